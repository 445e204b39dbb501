import { apply, call, type Code, type Operation } from "../code/code.js";
import type { RuntimeValue } from "../code/symbols.js";
import type { Type, TypeOf } from "../ir/types.js";
import { COMPOSITE, type Kind, type Site } from "./kind.js";

/** Whether a generated container could hold this type. */
function isKeyed(type: Type): boolean {
  return type.kind === "record" || type.kind === "union";
}

/** The code for a collection that orders as the sorted list of its distinct elements. */
export function asSortedList<T extends Type>(
  elementOf: (type: T) => Type,
  collect: (list: string, site: Site) => string,
  check: RuntimeValue,
): Kind<T>["code"] {
  const onList = (operation: Operation, type: T, site: Site): Code =>
    site.code(operation, { kind: "list", element: elementOf(type) });
  /** The collections are the last `count` arguments. */
  const sorting =
    (operation: Operation, count: number) =>
    (type: T, site: Site): Code =>
    (...args) => {
      const sort = site.file.runtime("sortedDistinct");
      const compare = site.named("compare", elementOf(type));
      const lists = args
        .slice(-count)
        .map((value) => call(sort, value, compare));
      return apply(
        onList(operation, type, site),
        ...args.slice(0, -count),
        ...lists,
      );
    };
  return {
    check: (type, site) => (value, field) =>
      call(
        site.file.runtime(check),
        value,
        field,
        site.named("check", elementOf(type)),
      ),
    compare: sorting("compare", 2),
    equals: sorting("equals", 2),
    mix: sorting("mix", 1),
    write: sorting("write", 1),
    read: (type, site) => (reader) =>
      collect(apply(onList("read", type, site), reader), site),
  };
}

export const set: Kind<TypeOf<"set">> = {
  ...COMPOSITE,
  sequence: true,
  declare: ({ element }, context) => {
    const { file } = context;
    const name = isKeyed(element)
      ? file.runtimeType("SetOf")
      : file.global("ReadonlySet");
    return `${name}<${context.declare(element)}>`;
  },
  label: ({ element }, site) => `${site.label(element)}Set`,
  layout: ({ element }, context) =>
    `set ${context.layout({ kind: "list", element })}`,
  code: asSortedList(
    ({ element }) => element,
    (list) => `new Set(${list})`,
    "checkSet",
  ),
  column: () => undefined,
  state: ({ element }, n, inner) => n.shape("set", [inner(element)]),
};
