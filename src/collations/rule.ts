import type { Code, Operation } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";

/** Everything that generated code needs to know about one collation. */
export interface CollationRule {
  /** A piece of an identifier. */
  readonly label: string;
  /** How a doc comment puts it; empty for the default. */
  readonly words: string;
  /** Text that is the same for two collations exactly when their byte keys are. */
  readonly layout: string;
  /** Whether only identical strings are equal. */
  readonly lossless: boolean;
  /** `read` gives back the string only where the collation is lossless. */
  readonly code: Record<Operation, (file: SourceFile) => Code>;
  /** A function to a string whose `<` order is this collation's. */
  readonly sortKey?: (file: SourceFile) => Code;
}

/** A function from `src/runtime/MODULE.ts`. */
export function runtime(
  module: string,
  symbol: string,
): (file: SourceFile) => string {
  return (file) => file.runtime(module, symbol);
}
