import {
  allOf,
  apply,
  call,
  firstDifference,
  nameOf,
  type Code,
  type TextOperation,
} from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import { nameSuffix } from "../ir/names.js";
import { codeunit } from "./built-in.js";
import { isExact, type CollationRule } from "./rule.js";

/** Each level breaks the ties of the one before. */
export function levels(
  all: readonly CollationRule[],
  name: string | undefined,
): CollationRule {
  // An exact level leaves no ties for those after it.
  const last = all.findIndex(isExact);
  const exact = last >= 0;
  const used = exact ? all.slice(0, last + 1) : all;

  const [firstLevel = codeunit] = all;
  const inSql = used.flatMap((level) => level.sql ?? []);

  const combined = (file: SourceFile): Record<TextOperation, Code> => {
    const each = (operation: TextOperation): Code[] =>
      used.map((level) => level.code(operation, file));
    const reader = (level: CollationRule): string =>
      nameOf(
        level.code("read", file),
        "read",
        file,
        level.label,
        () => "string",
      );
    return {
      compare: (a, b) =>
        firstDifference(each("compare").map((code) => apply(code, a, b))),
      equals: (a, b) => allOf(each("equals").map((code) => apply(code, a, b))),
      mix: (hash, text) =>
        each("mix").reduce<string>((h, code) => apply(code, h, text), hash),
      write: (bytes, at, text) =>
        each("write").reduce<string>(
          (before, code) => apply(code, bytes, before, text),
          at,
        ),
      read: (from) =>
        call(file.runtime("readLevels"), from, ...used.map(reader)),
    };
  };

  return {
    label: nameSuffix(name ?? used.map((level) => level.label).join("Then")),
    words: used.map((level) => level.words || "by code unit").join(", then "),
    layout: used.map((level) => level.layout).join(" then "),
    ignores: exact ? [] : used.flatMap((level) => level.ignores),
    processLocal:
      all.find((level) => level.processLocal)?.processLocal ?? false,
    hashed: all.every((level) => level.hashed),
    shorterFirst: false,
    sortKey: undefined,
    // Of the first level alone, since a key prefix may leave ties.
    writePrefix: firstLevel.writePrefix,
    estimate: firstLevel.estimate,
    firstLevel,
    sql:
      inSql.length < used.length
        ? undefined
        : (file) =>
            call(file.runtime("sqlLevels"), ...inSql.map((sql) => sql(file))),
    state: (n) =>
      n.shape(
        "levels",
        all.map((level) => level.state(n)),
      ),
    code: (operation, file) =>
      exact && (operation === "equals" || operation === "mix")
        ? codeunit.code(operation, file)
        : combined(file)[operation],
  };
}
