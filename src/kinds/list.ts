import { call, type Code, type Operation } from "../code/code.js";
import type { RuntimeValue } from "../code/symbols.js";
import type { Type, TypeOf } from "../ir/types.js";
import { COMPOSITE, type Kind, type Site } from "./kind.js";

/** A runtime function on lists, which takes the elements' own function last. */
function overElements(
  operation: Operation,
  plain: RuntimeValue,
  shorterFirst = plain,
): (type: { element: Type }, site: Site) => Code {
  return ({ element }, site) =>
    (...args) =>
      call(
        site.file.runtime(site.text.shorterFirst ? shorterFirst : plain),
        ...args,
        site.named(operation, element),
      );
}

export const list: Kind<TypeOf<"list">> = {
  ...COMPOSITE,
  sequence: true,
  declare: ({ element }, context) => `(readonly ${context.declare(element)}[])`,
  label: ({ element }, site) => `${site.label(element)}List`,
  layout: ({ element }, context) =>
    `${context.text.shorterFirst ? "shortlex " : ""}list<${context.layout(element)}>`,
  code: {
    check: overElements("check", "checkList"),
    compare: overElements("compare", "compareLists", "compareListsShortlex"),
    equals: overElements("equals", "equalsLists"),
    mix: overElements("mix", "mixList"),
    write: overElements("write", "writeList", "writeListShortlex"),
    read: overElements("read", "readList", "readListShortlex"),
  },
  column: () => undefined,
  state: ({ element }, n, inner) => n.shape("list", [inner(element)]),
};
