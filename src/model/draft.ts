/** The model while it is being built. */
import type { Decl, Ordering, RecordDecl, Type } from "../ir/types.js";
import type { Note } from "../schema/diagnostics.js";

/** Declarations refer to one another, so each is made first and filled in later. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** Stands for a type whose mistake has been reported. No rule objects to it. */
export const BROKEN: Type = { kind: "unknown" };

/** Why a type has no order. With `refusal`, it says so in words of its own. */
export interface Reason extends Note {
  readonly refusal?: { readonly cause: string; readonly hint: string };
}

const reasons = new WeakMap<Type, Reason>();

/** The `unknown` that a user's TypeScript type became, with the reason. */
export function unsupported(why: Reason): Type {
  const type: Type = { kind: "unknown" };
  reasons.set(type, why);
  return type;
}

export function whyUnsupported(type: Type): Reason | undefined {
  return reasons.get(type);
}

/** For spreading: a declaration has a `doc` only if there is text in it. */
export function withDoc(text: string | undefined): { doc?: string } {
  const doc = text?.trim();
  return doc ? { doc } : {};
}

export type DraftRecord = Draft<Omit<RecordDecl, "key">> & {
  key: Draft<Ordering>;
};

/** A record with no fields yet, and a key with no terms. */
export function draftRecord(
  head: Decl & Pick<RecordDecl, "optimize">,
): DraftRecord {
  const record: DraftRecord = {
    ...head,
    fields: [],
    orderings: [],
    sortable: [],
    key: {
      name: head.name,
      get record() {
        return record;
      },
      terms: [],
      ownTerms: [],
      keepsTies: false,
      unique: false,
      emit: [],
      examples: [],
      place: head.place,
    },
  };
  return record;
}
