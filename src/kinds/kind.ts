import type { Code, Operation } from "../code/code.js";
import type { Notation } from "../code/notation.js";
import type { SourceFile } from "../code/source-file.js";
import type { RuntimeValue } from "../code/symbols.js";
import type { CollationRule } from "../collations/rule.js";
import type {
  Decl,
  RecordDecl,
  Term,
  TextSettings,
  Type,
} from "../ir/types.js";

/** Everything that the generator needs to know about one field type. */
export interface Kind<T extends Type> {
  /** The TypeScript type. */
  declare(type: T, context: TypeContext): string;
  /** A piece of an identifier, such as `IntList`. */
  label(type: T, site: Site): string;
  /** The records whose keys order it. */
  records(type: T): readonly RecordDecl[];
  /** Whether values that are equal are identical, leaving aside its parts and records. */
  isExact(text: CollationRule): boolean;
  /** Set if the order holds only within one process: why it has no byte keys. */
  readonly processLocal: string | false;
  /** Whether it has a length, by which a collation may order it first. */
  readonly sequence: boolean;
  /** Whether it lists its values, and throws on any other. */
  readonly closed: boolean;
  /** Text that is the same for two types exactly when their byte keys are. */
  layout(type: T, context: LayoutContext): string;
  code(operation: Operation, type: T, site: Site): Code;
  /** The value as one number or one string, where it can be that. */
  scalar(type: T, site: Site): Scalar | undefined;
  /** How a sort reads it. Without a column, the sort compares. */
  column(type: T, site: Site, term: Term): Column | undefined;
  /** Its form in `src/runtime/sql/kinds/`, if one column can hold it. */
  sql?(type: T, site: Site): string;
  /** Or the terms that order it, whose paths start at the value: each has a column. */
  sqlTerms?(type: T, term: Term): readonly Term[];
  /** The oracle's own definition of it. */
  state<N>(type: T, n: Notation<N>, inner: (type: Type) => N): N;
}

/** What holds for a type unless it says otherwise. */
export const DEFAULTS = {
  records: () => [],
  isExact: () => true,
  processLocal: false,
  sequence: false,
  closed: false,
  scalar: () => undefined,
  column: () => undefined,
} as const;

/** For a type whose every operation is written in line. */
export function inLine<T extends Type>(
  forms: (type: T, site: Site) => Record<Operation, Exclude<Code, string>>,
): Kind<T>["code"] {
  return (operation, type, site) => forms(type, site)[operation];
}

/** What trees and hash tables keep of a value. */
export type Scalar =
  | {
      readonly kind: "number";
      /** To a number that orders as `number` does: NaN is greatest. */
      readonly convert: Code;
      /** Whether equal numbers mean equal values. */
      readonly exact: boolean;
      /** What the numbers are expected, though not certain, to be. */
      readonly range: "small integers" | "integers" | "any";
    }
  | { readonly kind: "string"; readonly text: CollationRule };

export type Column =
  | {
      /** A function of `src/runtime/sort/`. */
      readonly create: RuntimeValue;
      /** From a value to what the column takes, where the two differ. */
      readonly convert?: Code;
      readonly options?: readonly string[];
      /** Set if values that tie in the column may still differ. */
      readonly leavesTies?: true;
    }
  /** A column for each of these terms, whose paths start at the value. */
  | { readonly terms: readonly Term[] };

/** For a type that is exactly a number, as it stands or after `convert`. */
export function numeric<T extends Type>(
  range: Extract<Scalar, { kind: "number" }>["range"],
  convert?: (type: T, site: Site) => Code,
): Pick<Kind<T>, "scalar" | "column"> {
  return {
    scalar: (type, site) => ({
      kind: "number",
      convert: convert?.(type, site) ?? ((value) => value),
      exact: true,
      range,
    }),
    column: (type, site) => ({
      create: "numberColumn",
      ...(convert && { convert: convert(type, site) }),
    }),
  };
}

/** The way from a file to the code of any type, for the kinds that contain others. */
export interface FileTypes {
  readonly file: SourceFile;
  /** The TypeScript type. With `keysOnly`, records stand for their keys alone. */
  typeOf(type: Type, keysOnly: boolean): string;
  site(settings: TextSettings, field: string): Site;
  /** Whether ordering by `terms` meets a record that passes `test`, at any depth. */
  reachesRecord(
    terms: readonly Term[],
    test?: (record: RecordDecl) => boolean,
  ): boolean;
}

export interface TypeContext {
  readonly file: SourceFile;
  readonly types: FileTypes;
  readonly keysOnly: boolean;
  declare(type: Type): string;
}

export interface LayoutContext {
  readonly text: CollationRule;
  layout(type: Type, settings?: TextSettings): string;
  /** `describe()` the first time that `decl` is met, and a reference to it afterwards. */
  once(decl: Decl, describe: () => string): string;
  /** Stands for a list that can grow at its end without changing any stored key. */
  growing(decl: Decl, members: readonly (() => string)[]): string;
}

/** One use of a type in generated code: the file, and the term that leads there. */
export interface Site {
  readonly file: SourceFile;
  readonly types: FileTypes;
  /** The field, for error messages: `Employee.level`. */
  readonly field: string;
  readonly text: CollationRule;
  label(type: Type): string;
  scalar(type: Type): Scalar | undefined;
  code(operation: Operation, type: Type): Code;
  /** As `code`, but always the name of a function. */
  named(operation: Operation, type: Type): string;
}

/** For what the model has refused before any code is written. */
export function refused(type: Type): never {
  throw new Error(`No such code exists for the type ${type.kind}.`);
}
