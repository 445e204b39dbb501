import type { Field, Term } from "../../ir/types.js";

/** A field that an ordering uses: whole, through paths into it, or both. */
export interface KeyNode {
  readonly field: Field;
  /** The field's index in the paths of its terms. */
  readonly depth: number;
  /** The terms that end at this field. */
  readonly terms: readonly Term[];
  readonly children: readonly KeyNode[];
}

/** The fields behind `terms`, in order of first use. */
export function keyTree(terms: readonly Term[], depth = 0): KeyNode[] {
  const groups = new Map<string, { field: Field; members: Term[] }>();
  for (const term of terms) {
    const field = term.path[depth];
    if (field === undefined) continue;
    const group = groups.get(field.name) ?? { field, members: [] };
    group.members.push(term);
    groups.set(field.name, group);
  }
  return [...groups.values()].map(({ field, members }) => ({
    field,
    depth,
    terms: members.filter((term) => term.path.length === depth + 1),
    children: keyTree(members, depth + 1),
  }));
}

/** The terms that end at `node` or below it. */
export function termsBelow(node: KeyNode): Term[] {
  return [...node.terms, ...node.children.flatMap(termsBelow)];
}
