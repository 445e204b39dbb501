/** The TypeScript types of an ordering's key and of its prefixes. */
import { literal, literals, memberName } from "../../code/escape.js";
import { coreNames } from "../../ir/names.js";
import { required } from "../../ir/optional.js";
import { isWholeValue } from "../../ir/terms.js";
import type { Ordering, RecordDecl, Term, Type } from "../../ir/types.js";
import { pathsRead, storedPath } from "../../values/index.js";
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
  const self = tree.find(({ field }) => field.self);
  if (self) return `type ${name} = ${selfType(types, record, self)};`;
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

/** The key type of an ordering that reads `this`. */
function selfType(types: FileTypes, decl: RecordDecl, self: KeyNode): string {
  return decl.module && isWhole(types, self)
    ? types.typeOf({ kind: "record", decl }, false)
    : memberType(types, self, undefined);
}

/** The right-hand side of the prefix type. */
export function prefixType(
  types: FileTypes,
  { name, record, terms }: Ordering,
): string {
  const tree = keyTree(terms);
  const { key } = coreNames(name);
  const isPlain = ({ field, children }: KeyNode): boolean =>
    !field.self && children.length === 0;
  if (
    tree.every(isPlain) &&
    terms.every((term) => pathsRead(term).length === 1)
  ) {
    const fields = literals(tree.map(({ field }) => field.name));
    // A record in a field may be written whole.
    const whole = types.reachesRecord(terms) ? `${record.name} | ` : "";
    return `${types.file.runtimeType("Prefix")}<${whole}${key}, ${fields}>`;
  }
  const fields = tree.flatMap(withinSelf);
  const choices = Array.from({ length: terms.length + 1 }, (_, length) => {
    const given = terms.slice(0, length);
    if (given.flatMap(pathsRead).some(isWholeValue)) return [key];
    return fields.length > 0
      ? [objectType(types, fields, sourceOf(types, record), given)]
      : [];
  });
  return [...new Set(choices.flat())].join(" | ");
}

function withinSelf(node: KeyNode): KeyNode[] {
  return node.field.self ? node.children.flatMap(withinSelf) : [node];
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
  const own: Source = node.field.self
    ? source
    : source && (() => `${source()}[${literal(name)}]`);
  if (isWhole(types, node)) return own?.() ?? types.typeOf(type, false);

  const inner = required(type);
  const parts = node.terms.length > 0 ? [types.typeOf(inner, true)] : [];
  if (node.children.length > 0) {
    const nested: Source =
      own && inner !== type
        ? () => `${types.file.global("NonNullable")}<${own()}>`
        : own;
    const narrowed = parts.length > 0 ? undefined : given;
    parts.push(partsType(types, inner, node.children, nested, narrowed));
  }
  return parts.join(" & ") + (inner === type ? "" : " | null | undefined");
}

/** The type of as much of a value as paths into it read. */
function partsType(
  types: FileTypes,
  type: Type,
  children: readonly KeyNode[],
  source: Source,
  given?: readonly Term[],
): string {
  const [first] = children;
  if (first?.field.self) return `(${memberType(types, first, source, given)})`;
  if (type.kind !== "tuple" || given) {
    const own = type.kind === "record" ? sourceOf(types, type.decl) : undefined;
    return objectType(types, children, source ?? own, given);
  }
  const elements = type.elements.map((_, i) => {
    const child = children.find(({ field }) => field.name === String(i));
    return child ? memberType(types, child, source) : "unknown";
  });
  return `(readonly [${elements.join(", ")}])`;
}
