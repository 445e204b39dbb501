import type { Field, Path, Term } from "../../ir/types.js";
import { pathsRead } from "../../values/index.js";

/** One use of a field by a term. */
export interface Read {
  readonly term: Term;
  readonly path: Path;
}

/** A field that an ordering uses: whole, through paths into it, or both. */
export interface KeyNode {
  readonly field: Field;
  /** The field's index in the paths of its terms. */
  readonly depth: number;
  /** The terms that read this field whole. */
  readonly terms: readonly Term[];
  /** Those reads, and the ones below. */
  readonly reads: readonly Read[];
  readonly children: readonly KeyNode[];
}

/** The fields behind `terms`, in order of first use. */
export function keyTree(terms: readonly Term[]): KeyNode[] {
  return branches(
    terms.flatMap((term) => pathsRead(term).map((path) => ({ term, path }))),
    0,
  );
}

function branches(all: readonly Read[], depth: number): KeyNode[] {
  const groups = new Map<string, { field: Field; reads: Read[] }>();
  for (const read of all) {
    const field = read.path[depth];
    if (field === undefined) continue;
    const group = groups.get(field.name) ?? { field, reads: [] };
    group.reads.push(read);
    groups.set(field.name, group);
  }
  return [...groups.values()].map(({ field, reads }) => ({
    field,
    depth,
    terms: reads
      .filter(({ path }) => path.length === depth + 1)
      .map(({ term }) => term),
    reads,
    children: branches(reads, depth + 1),
  }));
}

/** The reads that end at `node`, then those below it. */
export function readsBelow({ reads, depth, children }: KeyNode): Read[] {
  const own = reads.filter(({ path }) => path.length === depth + 1);
  return [...own, ...children.flatMap(readsBelow)];
}
