/**
 * The checked model: what schemas mean once every name is resolved and every
 * rule holds. Emitters see nothing else. Recursive types make it cyclic.
 */
import type { Note } from "../schema/diagnostics.js";
import type { Place } from "../schema/place.js";
import type {
  BuiltInCollation,
  Feature,
  Optimize,
} from "../schema/vocabulary.js";

export interface Model {
  /** The schemas asked for and all that they import, ordered by `stem`. */
  readonly modules: readonly Module[];
  /** Absolute paths of every file that the model depends on. */
  readonly inputs: readonly string[];
}

/** One schema file. Its lists hold what the file declares, in order. */
export interface Module {
  /** Absolute path of the schema. */
  readonly file: string;
  /** Output path below the output folder, with `/` and no extension. */
  readonly stem: string;
  readonly imports: readonly Module[];
  readonly enums: readonly EnumDecl[];
  /** Each has its `name`. */
  readonly collations: readonly Collation[];
  readonly unions: readonly UnionDecl[];
  readonly records: readonly RecordDecl[];
}

export type Type =
  | { readonly kind: "string" }
  | { readonly kind: "number" }
  | { readonly kind: "int" }
  | { readonly kind: "bigint" }
  | { readonly kind: "boolean" }
  | { readonly kind: "date" }
  | { readonly kind: "bytes" }
  | { readonly kind: "identity" }
  /** `why` is set where a user's TypeScript type became this. */
  | { readonly kind: "unknown"; readonly why?: Reason }
  | { readonly kind: "enum"; readonly decl: EnumDecl }
  | { readonly kind: "record"; readonly decl: RecordDecl }
  | { readonly kind: "union"; readonly decl: UnionDecl }
  | { readonly kind: "list"; readonly element: Type }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | { readonly kind: "set"; readonly element: Type }
  | { readonly kind: "map"; readonly key: Type; readonly value: Type }
  | {
      readonly kind: "optional";
      /** Never optional itself. */
      readonly inner: Type;
      /** Set when a `from` type admits `undefined` or absence here, but not `null`. */
      readonly rejectsNull?: boolean;
      /** Set when a `from` type admits `null` here, but neither `undefined` nor absence. */
      readonly rejectsUndefined?: boolean;
    };

/** Why a type has no order. With `refusal`, it says so in words of its own. */
export interface Reason extends Note {
  readonly refusal?: { readonly cause: string; readonly hint: string };
}

export type TypeOf<K extends Type["kind"]> = Extract<Type, { kind: K }>;

export interface Decl {
  /** A valid identifier: `typeName` of what the schema wrote. */
  readonly name: string;
  readonly doc?: string;
  readonly place: Place;
  /**
   * The schema that declares it. Absent for a type that was only found inside
   * a `from` type: such a type is not exported, and its name need not be unique.
   */
  readonly module?: Module;
  /** Set for an enum or a union in the user's code whose order that does not state. */
  readonly isGuessed?: boolean;
}

export interface EnumDecl extends Decl {
  /** Ascending and distinct. */
  readonly values: readonly (string | number)[];
}

export interface UnionDecl extends Decl {
  /** The field that tells variants apart. */
  readonly tag: string;
  readonly variants: readonly Variant[];
}

export interface Variant {
  readonly tag: string | number | boolean;
  readonly record: RecordDecl;
}

export interface RecordDecl extends Decl {
  /** The user's own type, for `from`. */
  readonly from?: Export;
  /** For one found in a `from` type that its fields may not order: the `unknown` that it counts as. */
  readonly unordered?: Type;
  /**
   * In a `from` type, a field with no supported type has the type `unknown`.
   * A bare type, one with `of`, has a single field, which is `self`.
   */
  readonly fields: readonly Field[];
  readonly key: Ordering;
  readonly orderings: readonly Ordering[];
  /** The sorts on offer by name, which is each one's `label`. They emit nothing of their own. */
  readonly sortable: readonly Ordering[];
  /** Set where the schema overrides the config. */
  readonly optimize?: Optimize;
}

/** A name exported by one of the user's files. */
export interface Export {
  /** Absolute path, or a package name to import as it stands. */
  readonly file: string;
  /** `default` for a default export. */
  readonly name: string;
}

export interface Field {
  /** Any text at all. */
  readonly name: string;
  readonly type: Type;
  /** Set for `this`, which stands for the whole value: to read it takes no step. */
  readonly self?: true;
  readonly doc?: string;
  readonly place: Place;
}

/** A record's key, or one of its named orderings. */
export interface Ordering {
  /** The stem of generated names: `Employee` or `EmployeeBySalary`. */
  readonly name: string;
  /** `bySalary`, as the schema wrote it. Absent for the key. */
  readonly label?: string;
  readonly doc?: string;
  readonly record: RecordDecl;
  /** What a caller supplies, if the order is not fixed. */
  readonly params?: readonly Field[];
  /** `ownTerms`, then the tie-break without the terms that could break no tie. */
  readonly terms: readonly Term[];
  readonly ownTerms: readonly Term[];
  /** Whether records with distinct keys may tie: `ties: keep`. */
  readonly keepsTies: boolean;
  /** Whether a table refuses two records that tie on `ownTerms`. */
  readonly unique: boolean;
  /** Without repeats, in the order of `FEATURES`. */
  readonly emit: readonly Feature[];
  readonly examples: readonly Example[];
  readonly place: Place;
}

/** From a record to a field. Each step but the last is a record, a union or a tuple, perhaps optional. */
export type Path = readonly Field[];

/** Where a term's value comes from. `src/values/` has a module for each form, and the queries. */
export type Value =
  | { readonly form: "field"; readonly path: Path }
  | {
      readonly form: "via";
      readonly args: readonly [Value];
      /** Never called on a missing value. */
      readonly function: Export;
      readonly result: Type;
      /** Whether the ordering's params are its second argument. */
      readonly takesParams?: boolean;
    }
  | {
      readonly form: "method";
      readonly args: readonly [Value];
      readonly name: string;
      readonly result: Type;
      /** Set if the value's TypeScript type does not show the method. */
      readonly untyped?: boolean;
    }
  | { readonly form: "literal"; readonly value: Literal; readonly type: Type }
  | { readonly form: "length"; readonly args: readonly [Value] }
  /** Two or more of one type. */
  | { readonly form: "coalesce"; readonly args: readonly Value[] }
  | { readonly form: "nullif"; readonly args: readonly [Value, Value] };

export type Literal = string | number | bigint | boolean;

export type ValueOf<F extends Value["form"]> = Extract<Value, { form: F }>;

/** How a term treats the strings that it reaches. */
export interface TextSettings {
  readonly collation: Collation;
  readonly normalize?: Normalization;
}

export interface Term extends TextSettings {
  readonly value: Value;
  readonly direction: "asc" | "desc";
  readonly nulls: "first" | "last";
  /** Run-time values of the term's type, which come first, in this order. */
  readonly pin?: readonly unknown[];
  readonly place: Place;
}

export type Normalization = "NFC" | "NFKC";

export interface LocaleOptions {
  readonly sensitivity?: "base" | "accent" | "case" | "variant";
  readonly numeric?: boolean;
  readonly caseFirst?: "upper" | "lower" | "false";
  readonly ignorePunctuation?: boolean;
}

/** `name` is the name under `collations`, as written, if it has one. */
export type Collation = { readonly name?: string } & (
  | { [K in BuiltInCollation]: { readonly kind: K } }[BuiltInCollation]
  /** No code point appears twice. */
  | { readonly kind: "alphabet"; readonly alphabet: string }
  | {
      readonly kind: "locale";
      /** A tag, or `$` and the name of the parameter that holds one. */
      readonly locale: string;
      readonly options: LocaleOptions;
    }
  /** Two or more, none of them `levels` itself. */
  | { readonly kind: "levels"; readonly levels: readonly Collation[] }
);

export type CollationOf<K extends Collation["kind"]> = Extract<
  Collation,
  { kind: K }
>;

/** Values that the schema's author says are strictly ascending, or all equal. */
export interface Example {
  readonly claim: "sorted" | "equal";
  /**
   * Run-time values: `Date`, `bigint`, `Uint8Array`, `Set`, `Map`, arrays and
   * plain objects. A field that an example leaves out is absent here, and
   * stands for one and the same value throughout that example.
   */
  readonly values: readonly unknown[];
  /** For an ordering that has them. */
  readonly params?: unknown;
  readonly place: Place;
}
