/**
 * Schemas as the reference interpreter sees them. Nothing in this folder
 * imports from src/, so that a fault there cannot be repeated here.
 */

export type Collation =
  | "codeunit"
  | "codepoint"
  | "nocase"
  | "asciiNocase"
  | "natural"
  | "naturalNocase"
  | "semver"
  | "shortlex"
  | "decimal"
  | "instant"
  | { readonly alphabet: string }
  | ({ readonly locale: string } & Intl.CollatorOptions)
  | Collation[];

export type Leaf =
  | "string"
  | "number"
  | "int"
  | "bigint"
  | "boolean"
  | "date"
  | "bytes"
  | "identity"
  | "unknown";

export type Type =
  | { readonly kind: Leaf }
  | Enum
  | RecordType
  | Union
  | { readonly kind: "list" | "set" | "optional"; readonly of: Type }
  | { readonly kind: "tuple"; readonly of: readonly Type[] }
  | { readonly kind: "map"; readonly key: Type; readonly value: Type };

export interface Enum {
  readonly kind: "enum";
  readonly name: string;
  readonly values: readonly string[];
}

export interface Union {
  readonly kind: "union";
  readonly name: string;
  readonly tag: string;
  readonly variants: readonly (readonly [string, RecordType])[];
}

export interface RecordType {
  readonly kind: "record";
  readonly name: string;
  readonly fields: Map<string, Type>;
  /** Left out: every field, as declared. */
  key?: readonly Term[];
  readonly orderings: Map<string, NamedOrdering>;
}

export interface NamedOrdering {
  readonly by: readonly Term[];
  readonly ties?: "keep";
}

export interface Term {
  readonly path: readonly string[];
  readonly direction?: "asc" | "desc";
  readonly nulls?: "first" | "last";
  readonly collation?: Collation;
  readonly normalize?: "NFC" | "NFKC";
  readonly via?: Via;
}

export interface Via {
  readonly name: string;
  readonly type: Type;
  readonly apply: (value: never) => unknown;
  /** `apply`, as TypeScript. */
  readonly source: string;
}

/** A record's value. */
export type Row = Readonly<Record<string, unknown>>;
