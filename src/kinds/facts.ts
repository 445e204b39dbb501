/** What holds for a whole ordering, from what its forms, kinds and collations say of themselves. */
import { textRule } from "../collations/index.js";
import { samePath } from "../ir/terms.js";
import type { Decl, Ordering, RecordDecl, Term, Type } from "../ir/types.js";
import { cached } from "../schema/cached.js";
import { callsUser, storedPath } from "../values/index.js";
import {
  kindOf,
  reachedTerms,
  reaches,
  recordsOf,
  typesWithin,
} from "./index.js";

/** Whether the bytes hold all of the key. */
export function isDecodable(terms: readonly Term[]): boolean {
  return !reaches(
    terms,
    (type, term) =>
      storedPath(term.value) === undefined ||
      !kindOf(type).isExact(textRule(term)),
  );
}

/** Whether the hash tells apart values that differ. */
export function isHashed(terms: readonly Term[]): boolean {
  return reachedTerms(terms).every((term) => textRule(term).hashed);
}

/** Why a term's own order holds only within one process, if that is so. */
export function whyProcessLocal(term: Term): string | undefined {
  return [textRule(term), ...typesWithin(term).map(kindOf)]
    .map(({ processLocal }) => processLocal)
    .find((reason) => reason !== false);
}

const recursive = new WeakMap<RecordDecl, boolean>();

/** Whether the record's key holds that record again. The model must be complete. */
export function isRecursive(record: RecordDecl): boolean {
  return cached(recursive, record, () =>
    reaches(record.key.terms, (type) => recordsOf(type).includes(record)),
  );
}

/** Whether a value for these terms can hold itself. */
export function mayBeCyclic(terms: readonly Term[]): boolean {
  return reaches(terms, (type) => recordsOf(type).some(isRecursive));
}

/**
 * The `unknown` that keeps a term from being ordered, if there is one. Every
 * term of a checked model can be ordered, but a payload field may not be.
 */
export function unorderedPart(term: Term): Type | undefined {
  // A declared record answers for its own key.
  return reachedTerms([term], (record) => !record.module)
    .flatMap((each) => typesWithin(each))
    .flatMap((type) => [
      ...recordsOf(type).flatMap((record) => record.unordered ?? []),
      type,
    ])
    .find(({ kind }) => kind === "unknown");
}

/** Whether a record holds anything, at any depth, that the ordering does not see in full. */
export function hasPayload(ordering: Ordering): boolean {
  const leavesOut = ({ record, terms }: Ordering): boolean =>
    record.from !== undefined ||
    record.fields.some(
      (field) =>
        !terms.some(({ value }) => samePath(storedPath(value) ?? [], [field])),
    );
  return (
    leavesOut(ordering) ||
    reaches(ordering.terms, (type) =>
      recordsOf(type).some(({ key }) => leavesOut(key)),
    )
  );
}

/** Whether ordering by `terms` runs the user's code, at any depth. */
export function reachesUser(terms: readonly Term[]): boolean {
  return reachedTerms(terms).some(callsUser);
}

/** An enum, or a union, with its values or tags in ascending order, and a term that compares it. */
export interface ListedOrder {
  readonly term: Term;
  readonly decl: Decl;
  readonly members: readonly (string | number | boolean)[];
}

/** Each one that the terms compare. A declared record or union answers for its own. */
export function listedOrders(terms: readonly Term[]): ListedOrder[] {
  const found = reachedTerms(terms, (record) => !record.module).flatMap(
    (term) =>
      typesWithin(term).flatMap((type): ListedOrder[] => {
        if (type.kind === "enum")
          return [{ term, decl: type.decl, members: type.decl.values }];
        if (type.kind !== "union" || type.decl.module) return [];
        const members = type.decl.variants.map(({ tag }) => tag);
        return [{ term, decl: type.decl, members }];
      }),
  );
  return found.filter(
    ({ decl }, i) => found.findIndex((each) => each.decl === decl) === i,
  );
}
