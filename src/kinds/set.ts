import { apply, call, converting, type Code } from "../code/code.js";
import type { RuntimeValue } from "../code/symbols.js";
import type { Type, TypeOf } from "../ir/types.js";
import { DEFAULTS, type Kind, type Site } from "./kind.js";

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
  return (operation, type, site) => {
    const { file, named } = site;
    const element = elementOf(type);
    const onList = (): Code => site.code(operation, { kind: "list", element });
    if (operation === "check")
      return (...args) =>
        call(file.runtime(check), ...args, named("check", element));
    if (operation === "read")
      return (reader) => collect(apply(onList(), reader), site);
    const sorted = (value: string): string =>
      call(file.runtime("sortedDistinct"), value, named("compare", element));
    return converting(operation, sorted, onList);
  };
}

export const set: Kind<TypeOf<"set">> = {
  ...DEFAULTS,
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
  state: ({ element }, n, inner) => n.shape("set", [inner(element)]),
};
