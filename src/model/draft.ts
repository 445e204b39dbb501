/** The model while it is being built. */
import type {
  Decl,
  Field,
  Ordering,
  Reason,
  RecordDecl,
  Type,
} from "../ir/types.js";

/** Declarations refer to one another, so each is made first and filled in later. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };

/** Stands for a type whose mistake has been reported. No rule objects to it. */
export const BROKEN: Type = { kind: "unknown" };

/** Stands for the fields of a record that could not be read: no path into it is a mistake. */
export const UNREAD: readonly Field[] = [];

export function whyUnsupported(type: Type): Reason | undefined {
  return type.kind === "unknown" ? type.why : undefined;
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
