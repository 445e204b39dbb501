/** Puts a key together again from the values of its terms. */
import { call } from "../../code/code.js";
import { propertyKey } from "../../code/escape.js";
import { coreNames } from "../../ir/names.js";
import { hasGap, required } from "../../ir/optional.js";
import type { Ordering, Term, Type } from "../../ir/types.js";
import type { FileTypes } from "../kind.js";
import { keyTree, readsBelow, type KeyNode } from "./key-tree.js";
import type { TermCode } from "./term.js";

export function decodeStatements(
  types: FileTypes,
  ordering: Ordering,
  codes: readonly TermCode[],
): string[] {
  const { record, terms } = ordering;
  const tree = keyTree(terms);
  // With one term to a field, the object literal itself reads them in order.
  const flat =
    tree.length === terms.length &&
    tree.every(({ children }) => children.length === 0);
  const reads = new Map(codes.map((code) => [code.term, code.decode()]));
  const valueOf = (term: Term): string =>
    flat ? (reads.get(term) ?? "") : `term${terms.indexOf(term) + 1}`;

  const object = (nodes: readonly KeyNode[], type?: Type): string => {
    const [first] = nodes;
    if (first?.field.self) return member(first);
    if (type?.kind !== "tuple") {
      return `{ ${nodes.map((node) => `${propertyKey(node.field.name)}: ${member(node)}`).join(", ")} }`;
    }
    const elements = type.elements.map((_, i) => {
      const node = nodes.find(({ field }) => field.name === String(i));
      return node ? member(node) : "undefined";
    });
    return `[${elements.join(", ")}]`;
  };

  const member = (node: KeyNode): string => {
    const parts = node.terms.map(valueOf);
    if (node.children.length > 0) parts.push(nested(node));
    return parts.reduce((a, b) => call(types.file.runtime("overlay"), a, b));
  };

  /** An optional record is missing if a value that it must have is. */
  const nested = ({ field, depth, children }: KeyNode): string => {
    const parts = object(children, required(field.type));
    if (field.type.kind !== "optional") return parts;
    const needed = children
      .flatMap(readsBelow)
      .filter(({ path }) => !hasGap(path.slice(depth + 1)));
    if (needed.length === 0) return parts;
    const missing = needed
      .map(({ term }) => `${valueOf(term)} == null`)
      .join(" || ");
    return `(${missing} ? ${field.type.rejectsNull ? "undefined" : "null"} : ${parts})`;
  };

  const keyType = (): string =>
    record.module
      ? types.file.exported(record.module, coreNames(ordering.name).key, true)
      : types.typeOf({ kind: "record", decl: record }, true);
  const cast = flat && !record.from ? "" : ` as unknown as ${keyType()}`;
  return [
    ...(flat
      ? []
      : [...reads].map(([term, read]) => `const ${valueOf(term)} = ${read};`)),
    `return ${object(tree)}${cast};`,
  ];
}
