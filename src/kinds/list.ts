import { call, type Code, type Operation } from "../code/code.js";
import type { Type, TypeOf } from "../ir/types.js";
import type { Kind, Site } from "./kind.js";

/** A runtime function on lists, which takes the elements' own function last. */
function overElements(
  operation: Operation,
  module: string,
  plain: string,
  shortlex = plain,
): (type: { element: Type }, site: Site) => Code {
  return ({ element }, site) =>
    (...args) =>
      call(
        site.file.runtime(module, site.shortlex ? shortlex : plain),
        ...args,
        site.named(operation, element),
      );
}

export const list: Kind<TypeOf<"list">> = {
  declare: ({ element }, context) => `(readonly ${context.declare(element)}[])`,
  label: ({ element }, site) => `${site.label(element)}List`,
  parts: ({ element }) => [element],
  layout: ({ element }, context) =>
    `${context.shortlex ? "shortlex " : ""}list<${context.layout(element)}>`,
  code: {
    compare: overElements(
      "compare",
      "list",
      "compareLists",
      "compareListsShortlex",
    ),
    equals: overElements("equals", "list", "equalsLists"),
    mix: overElements("mix", "list", "mixList"),
    write: overElements(
      "write",
      "bytes/list",
      "writeList",
      "writeListShortlex",
    ),
    read: overElements("read", "bytes/list", "readList", "readListShortlex"),
  },
};
