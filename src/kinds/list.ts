import { call, type Operation } from "../code/code.js";
import type { RuntimeValue } from "../code/symbols.js";
import type { TypeOf } from "../ir/types.js";
import { DEFAULTS, type Kind } from "./kind.js";

/** Each takes the elements' own function last. The second is for a collation that puts the shorter first. */
const FUNCTIONS: Record<Operation, [RuntimeValue, RuntimeValue?]> = {
  check: ["checkList"],
  compare: ["compareLists", "compareListsShortlex"],
  equals: ["equalsLists"],
  mix: ["mixList"],
  write: ["writeList", "writeListShortlex"],
  read: ["readList", "readListShortlex"],
};

export const list: Kind<TypeOf<"list">> = {
  ...DEFAULTS,
  sequence: true,
  declare: ({ element }, context) => `(readonly ${context.declare(element)}[])`,
  label: ({ element }, site) => `${site.label(element)}List`,
  layout: ({ element }, context) =>
    `${context.text.shorterFirst ? "shortlex " : ""}list<${context.layout(element)}>`,
  code(operation, { element }, { file, text, named }) {
    const [plain, shortlex = plain] = FUNCTIONS[operation];
    const symbol = text.shorterFirst ? shortlex : plain;
    return (...args) =>
      call(file.runtime(symbol), ...args, named(operation, element));
  },
  state: ({ element }, n, inner) => n.shape("list", [inner(element)]),
};
