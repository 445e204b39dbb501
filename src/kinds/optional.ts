import { apply, call } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import type { Term, TypeOf } from "../ir/types.js";
import { COMPOSITE, refused, type Kind } from "./kind.js";

/** The first byte of an optional value in a byte key. */
export const MARK = { first: "1", present: "2", last: "3" } as const;

/** Orders `a` and `b` by `present` where neither is missing. */
export function compareOptional(
  file: SourceFile,
  nulls: Term["nulls"],
  [a, b]: readonly [string, string],
  present: string,
): string {
  const missing = file.runtime(
    nulls === "first" ? "missingFirst" : "missingLast",
  );
  return `${a} == null || ${b} == null ? ${call(missing, a, b)} : ${present}`;
}

/** Writes the mark, and after it what `present` writes at the offset it is given. */
export function writeOptional(
  file: SourceFile,
  nulls: Term["nulls"],
  [bytes, at, value]: readonly [string, string, string],
  present: (at: string) => string,
): string {
  const mark = (byte: string): string =>
    call(file.runtime("writeByte"), bytes, at, byte);
  return `${value} == null ? ${mark(MARK[nulls])} : ${present(mark(MARK.present))}`;
}

export function readOptional(
  file: SourceFile,
  reader: string,
  present: string,
  rejectsNull = false,
): string {
  const isPresent = call(file.runtime("readPresence"), reader);
  return `${isPresent} ? ${present} : ${rejectsNull ? "undefined" : "null"}`;
}

/** Inside a list, tuple, set or map, where a missing element is the greatest. */
export const optional: Kind<TypeOf<"optional">> = {
  ...COMPOSITE,
  sequence: false,
  declare: ({ inner }, context) =>
    inner.kind === "unknown"
      ? "unknown"
      : `(${context.declare(inner)} | null | undefined)`,
  label: ({ inner }, site) => `Optional${site.label(inner)}`,
  layout: ({ inner }, context) => `${context.layout(inner)}?`,
  code: {
    check:
      ({ inner }, site) =>
      (value, field) =>
        `${value} == null || ${apply(site.code("check", inner), value, field)}`,
    compare:
      ({ inner }, site) =>
      (a, b) =>
        compareOptional(
          site.file,
          "last",
          [a, b],
          apply(site.code("compare", inner), a, b),
        ),
    equals:
      ({ inner }, site) =>
      (a, b) =>
        `${a} == null ? ${b} == null : ${b} != null && ${apply(site.code("equals", inner), a, b)}`,
    mix:
      ({ inner }, site) =>
      (hash, value) => {
        const missing = call(site.file.runtime("mixMissing"), hash);
        return `${value} == null ? ${missing} : ${apply(site.code("mix", inner), hash, value)}`;
      },
    write:
      ({ inner }, site) =>
      (bytes, at, value) =>
        writeOptional(site.file, "last", [bytes, at, value], (after) =>
          apply(site.code("write", inner), bytes, after, value),
        ),
    read:
      ({ inner, rejectsNull }, site) =>
      (reader) =>
        readOptional(
          site.file,
          reader,
          apply(site.code("read", inner), reader),
          rejectsNull,
        ),
  },
  column: refused,
  state: ({ inner, rejectsNull, rejectsUndefined }, n, shape) =>
    n.shape("optional", [
      shape(inner),
      ...(rejectsNull ? [n.value([undefined])] : []),
      ...(rejectsUndefined ? [n.value([null])] : []),
    ]),
};
