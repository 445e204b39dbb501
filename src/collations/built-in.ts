/** The collations that a schema can name without declaring them. */
import { call, strictlyEqual, type TextOperation } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import type { RuntimeValue } from "../code/symbols.js";
import { nameSuffix } from "../ir/names.js";
import type { BuiltInCollation } from "../schema/vocabulary.js";
import { bySortKey, PORTABLE, runtime, type CollationRule } from "./rule.js";

/** In the runtime. Without `equals` and `mix`, only identical strings are equal. */
type Functions = Record<"compare" | "write", RuntimeValue> &
  Partial<Record<TextOperation, RuntimeValue>>;

type Entry = Partial<CollationRule> &
  Pick<CollationRule, "words" | "sortKey" | "writePrefix"> & {
    readonly functions: Functions;
  };

const BUILT_IN: Record<BuiltInCollation, Entry> = {
  codeunit: {
    label: "String",
    words: "",
    isCodeUnitOrder: true,
    functions: { compare: "compareCodeunit", write: "writeCodeunits" },
    sortKey: () => (text) => text,
    writePrefix: runtime("writeUnits"),
    keepsAscii: true,
    sql: runtime("sqlCodeunit"),
  },
  codepoint: {
    words: "by code point",
    functions: { compare: "compareCodepoint", write: "writeCodepoints" },
    ...bySortKey(runtime("codepointSortKey")),
    keepsAscii: true,
    sql: runtime("sqlCodepoint"),
  },
  asciiNocase: {
    words: "ignoring ASCII case",
    ignores: ["ASCII case"],
    functions: inexact("AsciiNocase"),
    sortKey: runtime("asciiNocaseSortKey"),
    writePrefix: runtimeCall(
      "foldedPrefix",
      "lowerAscii",
      "asciiNocaseSortKey",
    ),
    sql: runtime("sqlAsciiNocase"),
  },
  nocase: {
    words: "ignoring case",
    ignores: ["ASCII case", "other case"],
    functions: inexact("Nocase"),
    sortKey: runtime("nocaseSortKey"),
    writePrefix: runtimeCall("foldedPrefix", "foldUnit", "nocaseSortKey"),
    sql: runtime("sqlNocase"),
  },
  natural: {
    words: "with numbers by value",
    functions: exact("Natural"),
    sortKey: runtime("naturalSortKey"),
    writePrefix: runtimeCall("naturalPrefix"),
    sql: runtime("sqlNatural"),
  },
  naturalNocase: {
    words: "ignoring case, with numbers by value",
    ignores: ["ASCII case", "other case"],
    functions: {
      ...inexact("Nocase"),
      compare: "compareNaturalNocase",
      write: "writeNaturalNocase",
      read: "readNatural",
    },
    sortKey: runtime("naturalNocaseSortKey"),
    writePrefix: runtimeCall("naturalPrefix", "foldCase"),
    sql: runtime("sqlNaturalNocase"),
  },
  semver: {
    words: "as a semantic version",
    ignores: ["a leading v and build metadata"],
    functions: inexact("Semver"),
    ...bySortKey(runtime("semverSortKey")),
    sql: runtime("sqlSemver"),
  },
  shortlex: {
    words: "shorter first",
    shorterFirst: true,
    functions: exact("Shortlex"),
    ...bySortKey(runtime("shortlexSortKey")),
    sql: runtime("sqlShortlex"),
  },
  decimal: {
    words: "as a decimal number",
    ignores: ["how a number is spelled"],
    functions: inexact("Decimal"),
    ...bySortKey(runtime("decimalSortKey")),
    estimate: runtime("estimateDecimal"),
    sqlKind: runtime("sqlDecimal"),
  },
  instant: {
    words: "as a moment in time",
    ignores: ["how a moment is spelled"],
    functions: inexact("Instant"),
    ...bySortKey(runtime("instantSortKey")),
    estimate: runtime("estimateInstant"),
    sqlKind: runtime("sqlInstant"),
  },
};

export function builtIn(name: BuiltInCollation): CollationRule {
  const { functions, ...facts } = BUILT_IN[name];
  const symbols = { mix: "mixText", read: "readText", ...functions } as const;
  return {
    ...PORTABLE,
    label: nameSuffix(name),
    layout: name,
    ignores: [],
    code(operation, file) {
      const symbol = symbols[operation];
      return symbol ? file.runtime(symbol) : strictlyEqual;
    },
    state: (n) => n.shape(name),
    ...facts,
  };
}

export const codeunit = builtIn("codeunit");

function exact(name: "Natural" | "Shortlex"): Functions {
  return {
    compare: `compare${name}`,
    write: `write${name}`,
    read: `read${name}`,
  };
}

function inexact(
  name: "AsciiNocase" | "Nocase" | "Semver" | "Decimal" | "Instant",
): Functions {
  return {
    compare: `compare${name}`,
    equals: `equals${name}`,
    mix: `mix${name}`,
    write: `write${name}`,
  };
}

/** A call that takes functions of the runtime. */
function runtimeCall(
  create: RuntimeValue,
  ...args: RuntimeValue[]
): (file: SourceFile) => string {
  return (file) =>
    call(file.runtime(create), ...args.map((arg) => file.runtime(arg)));
}
