import { apply, call, type Operation } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import type { Term, TypeOf } from "../ir/types.js";
import { DEFAULTS, inLine, refused, type Kind } from "./kind.js";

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
  ...DEFAULTS,
  declare: ({ inner }, context) =>
    inner.kind === "unknown"
      ? "unknown"
      : `(${context.declare(inner)} | null | undefined)`,
  label: ({ inner }, site) => `Optional${site.label(inner)}`,
  layout: ({ inner }, context) => `${context.layout(inner)}?`,
  code: inLine(({ inner, rejectsNull }, { file, code }) => {
    const present = (operation: Operation, ...args: string[]): string =>
      apply(code(operation, inner), ...args);
    return {
      check: (value, field) =>
        `${value} == null || ${present("check", value, field)}`,
      compare: (a, b) =>
        compareOptional(file, "last", [a, b], present("compare", a, b)),
      equals: (a, b) =>
        `${a} == null ? ${b} == null : ${b} != null && ${present("equals", a, b)}`,
      mix: (hash, value) =>
        `${value} == null ? ${call(file.runtime("mixMissing"), hash)} : ${present("mix", hash, value)}`,
      write: (bytes, at, value) =>
        writeOptional(file, "last", [bytes, at, value], (after) =>
          present("write", bytes, after, value),
        ),
      read: (reader) =>
        readOptional(file, reader, present("read", reader), rejectsNull),
    };
  }),
  column: refused,
  state: ({ inner, rejectsNull, rejectsUndefined }, n, shape) =>
    n.shape("optional", [
      shape(inner),
      ...(rejectsNull ? [n.value([undefined])] : []),
      ...(rejectsUndefined ? [n.value([null])] : []),
    ]),
};
