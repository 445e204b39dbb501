/** The TypeScript types of an ordering's key and of its prefixes. */
import { literal, literals, memberName } from "../../code/escape.js";
import { coreNames } from "../../ir/names.js";
import { required } from "../../ir/optional.js";
import type { Ordering, RecordDecl, Term } from "../../ir/types.js";
import { storedPath } from "../../values/index.js";
import type { FileTypes } from "../kind.js";
import { keyTree, type KeyNode } from "./key-tree.js";

/** The declaration of the key type, without `export`. */
export function declareKeyType(
  types: FileTypes,
  { record, terms }: Ordering,
  name: string,
): string {
  const tree = keyTree(terms);
  if (tree.length === 0) return `type ${name} = object;`;
  // `Pick` would need to know whether the user's type spells such a name as a number.
  const numeric = tree.some(
    ({ field }) => String(Number(field.name)) === field.name,
  );
  if (
    numeric ||
    record.module === undefined ||
    !tree.every((node) => isWhole(types, node))
  ) {
    return `interface ${name} ${objectType(types, tree, sourceOf(types, record))}`;
  }
  const fields = tree.map(({ field }) => literal(field.name)).join(" | ");
  const whole = types.typeOf({ kind: "record", decl: record }, false);
  return `type ${name} = ${types.file.global("Pick")}<${whole}, ${fields}>;`;
}

/** The right-hand side of the prefix type. */
export function prefixType(
  types: FileTypes,
  { name, record, terms }: Ordering,
): string {
  const tree = keyTree(terms);
  if (tree.every((node) => node.children.length === 0)) {
    const fields = literals(tree.map(({ field }) => field.name));
    return `${types.file.runtimeType("Prefix")}<${coreNames(name).key}, ${fields}>`;
  }
  const choices = Array.from({ length: terms.length + 1 }, (_, length) =>
    objectType(types, tree, sourceOf(types, record), terms.slice(0, length)),
  );
  return [...new Set(choices)].join(" | ");
}

/** The user's own type, whose members carry brands and enums that the model does not. */
type Source = (() => string) | undefined;

function sourceOf(types: FileTypes, decl: RecordDecl): Source {
  return decl.from && (() => types.typeOf({ kind: "record", decl }, false));
}

/** Whether the key needs the field's type as it stands, with no payload to leave out. */
function isWhole(types: FileTypes, { terms, children }: KeyNode): boolean {
  if (terms.some((term) => storedPath(term.value) === undefined)) return true;
  return children.length === 0 && !types.reachesRecord(terms);
}

/** With `given`, the fields of those terms are required and all others are forbidden. */
function objectType(
  types: FileTypes,
  nodes: readonly KeyNode[],
  source: Source,
  given?: readonly Term[],
): string {
  const members = nodes.map((node) => {
    const name = memberName(node.field.name);
    if (given && !node.reads.some(({ term }) => given.includes(term))) {
      return `readonly ${name}?: never;`;
    }
    const mark = !given && node.field.type.kind === "optional" ? "?" : "";
    return `readonly ${name}${mark}: ${memberType(types, node, source, given)};`;
  });
  return `{ ${members.join(" ")} }`;
}

function memberType(
  types: FileTypes,
  node: KeyNode,
  source: Source,
  given?: readonly Term[],
): string {
  const { name, type } = node.field;
  const own: Source = source && (() => `${source()}[${literal(name)}]`);
  if (isWhole(types, node)) return own?.() ?? types.typeOf(type, false);

  const inner = required(type);
  const parts = node.terms.length > 0 ? [types.typeOf(inner, true)] : [];
  if (inner.kind === "record" && node.children.length > 0) {
    const nested: Source =
      own && inner !== type
        ? () => `${types.file.global("NonNullable")}<${own()}>`
        : own;
    const narrowed = parts.length > 0 ? undefined : given;
    parts.push(
      objectType(
        types,
        node.children,
        nested ?? sourceOf(types, inner.decl),
        narrowed,
      ),
    );
  }
  return parts.join(" & ") + (inner === type ? "" : " | null | undefined");
}
