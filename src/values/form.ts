import type { Expression } from "../code/code.js";
import type { Notation } from "../code/notation.js";
import type { SourceFile } from "../code/source-file.js";
import type { Path, Type, Value } from "../ir/types.js";

/** Everything that the generator needs to know about one form of value. */
export interface Form<V extends Value> {
  /** Whether it runs the user's code, which may throw or be slow. */
  readonly callsUser: boolean;
  /** Optional if the value can be missing. */
  type(value: V, typeOf: (arg: Value) => Type): Type;
  /** As a schema writes it, and as errors name it. */
  text(value: V, textOf: (arg: Value) => string): string;
  /** What a doc comment adds to that. */
  words(value: V): string;
  /** Text that is the same for two values exactly when their byte keys are. */
  layout(value: V, layoutOf: (arg: Value) => string): string;
  /** The types that it compares on the way to its result. */
  compares?(value: V, typeOf: (arg: Value) => Type): Type[];
  /** Plain data that tells it from another of its form with the same arguments and type. */
  identity(value: V): unknown;
  print(value: V, context: PrintContext): Expression;
  /** Its form in `src/runtime/sql/values.ts`, if a database can work it out. */
  sql?(value: V, context: SqlContext): string;
  /** The properties of a term of the oracle: `field` or `value`, and perhaps more. */
  state<N>(value: V, context: StateContext<N>): Record<string, N>;
}

/** Gives the code for the field at the end of a path. */
export type Source = (path: Path) => Expression;

export interface PrintContext {
  readonly file: SourceFile;
  readonly source: Source;
  print(arg: Value): Expression;
  typeOf(arg: Value): Type;
  /** The TypeScript type. */
  declare(type: Type): string;
  /** Code for the sorted list of a set's or a map's distinct elements. */
  distinct(type: Type, collection: string): string;
}

export interface SqlContext {
  readonly file: SourceFile;
  sql(arg: Value): string;
  /** Code for the SQL form of a value's type. */
  kind(value: Value): string;
}

export interface StateContext<N> {
  readonly n: Notation<N>;
  state(arg: Value): Record<string, N>;
  /** The same as one expression. */
  expression(arg: Value): N;
  typeOf(value: Value): Type;
  shape(type: Type): N;
  /** What the schema's examples give for a value. */
  examples(value: Value): unknown[];
}
