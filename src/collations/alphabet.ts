import { call } from "../code/code.js";
import { literal } from "../code/escape.js";
import type { SourceFile } from "../code/source-file.js";
import { nameSuffix } from "../ir/names.js";
import type { CollationOf } from "../ir/types.js";
import { codeunit } from "./built-in.js";
import { bySortKey, PORTABLE, type CollationRule } from "./rule.js";

export function alphabet(collation: CollationOf<"alphabet">): CollationRule {
  const layout = `alphabet ${JSON.stringify(collation.alphabet)}`;
  const label = nameSuffix(collation.name ?? "alphabet");

  const order = (file: SourceFile): string =>
    file.hoistConstant(layout, `by${label}`, () =>
      call(file.runtime("alphabetOrder"), literal(collation.alphabet)),
    );

  return {
    ...PORTABLE,
    label,
    words: `by the alphabet ${collation.name ?? JSON.stringify(collation.alphabet)}`,
    layout,
    ignores: [],
    code(operation, file) {
      if (operation === "compare") return `${order(file)}.compare`;
      if (operation === "equals" || operation === "mix")
        return codeunit.code(operation, file);
      return (...args) =>
        call(file.runtime(`${operation}Ranked`), ...args, order(file));
    },
    ...bySortKey((file) => `${order(file)}.sortKey`),
    sql: (file) =>
      file.hoistConstant(`sql ${layout}`, `sqlBy${label}`, () =>
        call(file.runtime("sqlAlphabet"), literal(collation.alphabet)),
      ),
    state: (n) => n.shape("alphabet", [n.value(collation.alphabet)]),
  };
}
