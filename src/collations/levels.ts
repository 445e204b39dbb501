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
import { codeunit } from "./codeunit.js";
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

  const each = (operation: TextOperation, file: SourceFile): Code[] =>
    used.map((level) => level.code[operation](file));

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
    // Of the first level alone, since a spelling may leave ties.
    spelling: firstLevel.spelling,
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
    code: {
      compare: (file) => (a, b) =>
        firstDifference(each("compare", file).map((code) => apply(code, a, b))),
      equals: exact
        ? codeunit.code.equals
        : (file) => (a, b) =>
            allOf(each("equals", file).map((code) => apply(code, a, b))),
      mix: exact
        ? codeunit.code.mix
        : (file) => (hash, text) =>
            each("mix", file).reduce<string>(
              (before, code) => apply(code, before, text),
              hash,
            ),
      write: (file) => (bytes, at, text) =>
        each("write", file).reduce<string>(
          (before, code) => apply(code, bytes, before, text),
          at,
        ),
      read: (file) => (reader) => {
        const readers = used.map(({ code, label }) =>
          nameOf(code.read(file), "read", {
            file,
            label,
            type: () => "string",
          }),
        );
        return call(file.runtime("readLevels"), reader, ...readers);
      },
    },
  };
}
