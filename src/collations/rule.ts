import { call, type Code, type TextOperation } from "../code/code.js";
import type { Notation } from "../code/notation.js";
import type { SourceFile } from "../code/source-file.js";
import type { RuntimeValue } from "../code/symbols.js";

/** Everything that the generator needs to know about one collation. */
export interface CollationRule {
  /** A piece of an identifier. */
  readonly label: string;
  /** How a doc comment puts it; empty for the default. */
  readonly words: string;
  /** Text that is the same for two collations exactly when their byte keys are. */
  readonly layout: string;
  /**
   * The differences between strings that it overlooks; none, if it is exact.
   * One collation is as fine as another if it overlooks no more.
   */
  readonly ignores: readonly string[];
  /** Set if the order holds only within one process: why it has no byte keys. */
  readonly processLocal: string | false;
  /** Whether the hash tells apart strings that differ. */
  readonly hashed: boolean;
  /** Whether lists, sets, maps and bytes go by length first. */
  readonly shorterFirst: boolean;
  /** `read` gives back the string only where the collation is exact. */
  code(operation: TextOperation, file: SourceFile): Code;
  /** A function to a string whose `<` order is this collation's. */
  readonly sortKey: ((file: SourceFile) => Code) | undefined;
  /** Its `WritePrefix`, for sorts and trees. Without one, they compare. */
  readonly writePrefix: ((file: SourceFile) => string) | undefined;
  /** Set if that writes ASCII as it is, whatever follows. */
  readonly keepsAscii?: boolean;
  /** A function to a number that never contradicts the order, NaN being the greatest. A sort prefers it. */
  readonly estimate?: ((file: SourceFile) => Code) | undefined;
  /** Its form in `src/runtime/sql/collations/`, if SQL can follow it. */
  readonly sql?: ((file: SourceFile) => string) | undefined;
  /** Its kind in `src/runtime/sql/kinds.ts`, if a column of another type holds such text in order. */
  readonly sqlKind?: ((file: SourceFile) => string) | undefined;
  /** Set if `<` on the strings themselves is the order. */
  readonly isCodeUnitOrder?: boolean;
  /** Where there are several levels. */
  readonly firstLevel?: CollationRule;
  /** The oracle's own definition of it. */
  state<N>(n: Notation<N>): N;
}

/** The facts of a collation that is a fixed function of the text alone. */
export const PORTABLE = {
  processLocal: false,
  hashed: true,
  shorterFirst: false,
} as const;

export function isExact({ ignores }: CollationRule): boolean {
  return ignores.length === 0;
}

export function runtime(symbol: RuntimeValue): (file: SourceFile) => string {
  return (file) => file.runtime(symbol);
}

/** For a collation with no quicker key prefix than its sort key. */
export function bySortKey(
  sortKey: (file: SourceFile) => Code,
): Pick<CollationRule, "sortKey" | "writePrefix"> {
  return {
    sortKey,
    writePrefix(file) {
      const code = sortKey(file);
      return call(
        file.runtime("sortKeyPrefix"),
        typeof code === "string" ? code : `(text) => ${code("text")}`,
      );
    },
  };
}
