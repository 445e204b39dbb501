import { call, type Code } from "../code/code.js";
import { literal } from "../code/escape.js";
import type { SourceFile } from "../code/source-file.js";
import type { RuntimeValue } from "../code/symbols.js";
import { nameSuffix } from "../ir/names.js";
import type { CollationOf } from "../ir/types.js";
import { codeunit } from "./codeunit.js";
import { bySortKey, PORTABLE, type CollationRule } from "./rule.js";

export function alphabet(collation: CollationOf<"alphabet">): CollationRule {
  const layout = `alphabet ${JSON.stringify(collation.alphabet)}`;
  const label = nameSuffix(collation.name ?? "alphabet");

  const order = (file: SourceFile): string =>
    file.hoistConstant(layout, `by${label}`, () =>
      call(file.runtime("alphabetOrder"), literal(collation.alphabet)),
    );
  const withOrder =
    (symbol: RuntimeValue) =>
    (file: SourceFile): Code =>
    (...args) =>
      call(file.runtime(symbol), ...args, order(file));

  return {
    ...PORTABLE,
    label,
    words: `by the alphabet ${collation.name ?? JSON.stringify(collation.alphabet)}`,
    layout,
    ignores: [],
    code: {
      ...codeunit.code,
      compare: (file) => `${order(file)}.compare`,
      write: withOrder("writeRanked"),
      read: withOrder("readRanked"),
    },
    ...bySortKey((file) => `${order(file)}.sortKey`),
    sql: (file) =>
      file.hoistConstant(`sql ${layout}`, `sqlBy${label}`, () =>
        call(file.runtime("sqlAlphabet"), literal(collation.alphabet)),
      ),
    state: (n) => n.shape("alphabet", [n.value(collation.alphabet)]),
  };
}
