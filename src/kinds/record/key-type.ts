/** The TypeScript types of an ordering's key and of its prefixes. */
import { literal, literals, memberName } from "../../emit/escape.js";
import { coreNames } from "../../model/names.js";
import type { Ordering, RecordDecl, Term, Type } from "../../model/types.js";
import type { Scope } from "../kind.js";
import { keyTree, termsBelow, type KeyNode } from "./key-tree.js";

/** The declaration of the key type, without `export`. */
export function declareKeyType(
  scope: Scope,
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
    !tree.every((node) => isWhole(scope, node))
  ) {
    return `interface ${name} ${objectType(scope, tree, sourceOf(scope, record))}`;
  }
  const fields = tree.map(({ field }) => literal(field.name)).join(" | ");
  const whole = scope.typeOf({ kind: "record", decl: record }, false);
  return `type ${name} = ${scope.file.global("Pick")}<${whole}, ${fields}>;`;
}

/** The right-hand side of the prefix type. */
export function prefixType(
  scope: Scope,
  { name, record, terms }: Ordering,
): string {
  const tree = keyTree(terms);
  if (tree.every((node) => node.children.length === 0)) {
    const fields = literals(tree.map(({ field }) => field.name));
    return `${scope.file.runtimeType("prefix", "Prefix")}<${coreNames(name).key}, ${fields}>`;
  }
  const choices = Array.from({ length: terms.length + 1 }, (_, length) =>
    objectType(scope, tree, sourceOf(scope, record), terms.slice(0, length)),
  );
  return [...new Set(choices)].join(" | ");
}

/** The user's own type, whose members carry brands and enums that the model does not. */
type Source = (() => string) | undefined;

function sourceOf(scope: Scope, decl: RecordDecl): Source {
  return decl.from && (() => scope.typeOf({ kind: "record", decl }, false));
}

/** Whether the key needs the field's type as it stands, with no payload to leave out. */
function isWhole(scope: Scope, { terms, children }: KeyNode): boolean {
  if (terms.some((term) => term.via !== undefined)) return true;
  return (
    children.length === 0 &&
    !scope.reaches(terms, ({ kind }) => kind === "record")
  );
}

function present(type: Type): Type {
  return type.kind === "optional" ? type.inner : type;
}

/** With `given`, the fields of those terms are required and all others are forbidden. */
function objectType(
  scope: Scope,
  nodes: readonly KeyNode[],
  source: Source,
  given?: readonly Term[],
): string {
  const members = nodes.map((node) => {
    const name = memberName(node.field.name);
    if (given && !termsBelow(node).some((term) => given.includes(term))) {
      return `readonly ${name}?: never;`;
    }
    const mark = !given && node.field.type.kind === "optional" ? "?" : "";
    return `readonly ${name}${mark}: ${memberType(scope, node, source, given)};`;
  });
  return `{ ${members.join(" ")} }`;
}

function memberType(
  scope: Scope,
  node: KeyNode,
  source: Source,
  given?: readonly Term[],
): string {
  const { name, type } = node.field;
  const own: Source = source && (() => `${source()}[${literal(name)}]`);
  if (isWhole(scope, node)) return own?.() ?? scope.typeOf(type, false);

  const inner = present(type);
  const parts = node.terms.length > 0 ? [scope.typeOf(inner, true)] : [];
  if (inner.kind === "record" && node.children.length > 0) {
    const nested: Source =
      own && inner !== type
        ? () => `${scope.file.global("NonNullable")}<${own()}>`
        : own;
    const narrowed = parts.length > 0 ? undefined : given;
    parts.push(
      objectType(
        scope,
        node.children,
        nested ?? sourceOf(scope, inner.decl),
        narrowed,
      ),
    );
  }
  return parts.join(" & ") + (inner === type ? "" : " | null | undefined");
}
