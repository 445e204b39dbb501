import type { Code, Operation } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import type { TextSettings } from "../collations/index.js";
import type { CollationRule } from "../collations/rule.js";
import type { Decl, Export, Type } from "../ir/types.js";

/** Everything that generated code needs to know about one field type. */
export interface Kind<T extends Type> {
  /** The TypeScript type. */
  declare(type: T, context: TypeContext): string;
  /** A piece of an identifier, such as `IntList`. */
  label(type: T, site: Site): string;
  /** The types whose values take part in ordering one of this type. */
  parts?(type: T): readonly Type[];
  /** As `parts`, for those that have collations of their own. */
  terms?(type: T): readonly Part[];
  /** Text that is the same for two types exactly when their byte keys are. */
  layout(type: T, context: LayoutContext): string;
  readonly code: Record<Operation, (type: T, site: Site) => Code>;
  /** The value as one number or one string, where it can be that. */
  scalar?(type: T, site: Site): Scalar;
}

/** What sorts and trees keep of a value in their columns. */
export type Scalar =
  | {
      readonly kind: "number";
      /** To a number that orders as `number` does: NaN is greatest. */
      readonly convert: Code;
      /** Whether equal numbers mean equal values. */
      readonly exact: boolean;
      /** Whether the numbers are expected, though not certain, to be whole. */
      readonly integer: boolean;
    }
  | { readonly kind: "string"; readonly text: CollationRule };

/** The way from a file to the code of any type, for the kinds that contain others. */
export interface FileTypes {
  readonly file: SourceFile;
  /** The TypeScript type. With `keysOnly`, records stand for their keys alone. */
  typeOf(type: Type, keysOnly: boolean): string;
  site(settings: TextSettings, field: string): Site;
  /** Whether ordering by `terms` meets a type that passes `test`, at any depth. */
  reaches(terms: readonly Part[], test: (type: Type) => boolean): boolean;
}

/** A type that takes part in an order. A `Term` is one. */
export interface Part extends TextSettings {
  readonly type: Type;
  readonly via?: Export;
}

export interface TypeContext {
  readonly file: SourceFile;
  readonly types: FileTypes;
  readonly keysOnly: boolean;
  declare(type: Type): string;
}

export interface LayoutContext {
  readonly text: CollationRule;
  readonly shortlex: boolean;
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
  /** Whether shorter lists come first. */
  readonly shortlex: boolean;
  label(type: Type): string;
  scalar(type: Type): Scalar | undefined;
  code(operation: Operation, type: Type): Code;
  /** As `code`, but always the name of a function. */
  named(operation: Operation, type: Type): string;
}

/** A function from `src/runtime/MODULE.ts`. */
export function runtime(
  module: string,
  symbol: string,
): (type: Type, site: Site) => string {
  return (_, site) => site.file.runtime(module, symbol);
}

/** For what the model has refused before any code is written. */
export function refused(type: Type): never {
  throw new Error(`No such code exists for the type ${type.kind}.`);
}
