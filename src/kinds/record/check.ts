/** Statements that refuse a value outside its type, in every field that an ordering reads. */
import { call } from "../../code/code.js";
import { access, literal } from "../../code/escape.js";
import { hasGap, required } from "../../ir/optional.js";
import { pathText } from "../../ir/terms.js";
import type { Ordering, Path, Term, Type } from "../../ir/types.js";
import type { Source } from "../../values/form.js";
import { callsUser, pathsRead, storedPath } from "../../values/index.js";
import type { FileTypes } from "../kind.js";
import { TermCode, type Subject } from "./term.js";

interface Check {
  /** What must hold for there to be a value. */
  readonly guards: readonly string[];
  readonly call: string;
}

interface TermCheck extends Check {
  /** Of the term. */
  readonly index: number;
}

/**
 * For the record in `key`, which errors call `name`. With `count`, a variable,
 * only that many leading terms are read.
 */
export function checkStatements(
  types: FileTypes,
  ordering: Ordering,
  name: string,
  count?: string,
): string[] {
  const whole = call(types.file.runtime("checkObject"), "key", name);
  const checks = termChecks(types, ordering, "key", (code, path) =>
    stepsTo(code, ordering, path),
  );
  return [`${whole};`, ...print(checks, count)];
}

/** For fields that are given one by one. */
export function checkFieldStatements(
  types: FileTypes,
  ordering: Ordering,
  fields: Source,
): string[] {
  return print(
    termChecks(types, ordering, fields, (code, path) => {
      const value = fields(path).code;
      const guards = hasGap(path) ? [`${value} != null`] : [];
      return checkOf(code, ordering, path, value, guards, true);
    }),
  );
}

function termChecks(
  types: FileTypes,
  { record, terms }: Ordering,
  subject: Subject,
  ofField: (code: TermCode, path: Path) => Check[],
): TermCheck[] {
  const codes = terms.map((term) => new TermCode(types, record, term));
  const fields = codes.flatMap((code, index) =>
    pathsRead(code.term)
      .flatMap((path) => ofField(code, path))
      .map((check) => ({ ...check, index })),
  );
  // Only the user's code can make a wrong value out of right ones. It runs last, on checked fields.
  const results = codes.flatMap((code, index) =>
    callsUser(code.term)
      ? { guards: [], call: code.checkResult(subject), index }
      : [],
  );
  return [...fields, ...results];
}

function print(checks: readonly TermCheck[], count?: string): string[] {
  const seen = new Set<string>();
  return checks.flatMap(({ guards, call: made, index }) => {
    if (seen.has(made)) return [];
    seen.add(made);
    const all =
      count === undefined ? guards : [`${count} > ${index}`, ...guards];
    return all.length > 0 ? `if (${all.join(" && ")}) ${made};` : `${made};`;
  });
}

/** A check for each step of a path, where the steps before it are there. */
function stepsTo(code: TermCode, ordering: Ordering, path: Path): Check[] {
  const guards: string[] = [];
  let value = "key";
  return path.flatMap(({ name, type }, i) => {
    const optional = type.kind === "optional";
    if (optional && name in Object.prototype) {
      const own = code.site.file.runtime("ownField");
      guards.push(`${call(own, value, literal(name))} != null`);
    }
    value = access(value, name);
    if (optional) guards.push(`${value} != null`);
    const isLast = i === path.length - 1;
    return checkOf(
      code,
      ordering,
      path.slice(0, i + 1),
      value,
      [...guards],
      isLast,
    );
  });
}

function checkOf(
  { site, term }: TermCode,
  { record }: Ordering,
  path: Path,
  value: string,
  guards: readonly string[],
  isLast: boolean,
): Check[] {
  const declared = path.at(-1)?.type;
  const type =
    declared && checkedAs(site.types, required(declared), term, isLast);
  if (type === undefined) return [];
  const field = literal(`${record.name}.${pathText(path)}`);
  return [{ guards, call: call(site.named("check", type), value, field) }];
}

/** Where a record is not ordered by its key, only its being an object is sure. */
function checkedAs(
  types: FileTypes,
  type: Type,
  term: Term,
  isLast: boolean,
): Type | undefined {
  if (isLast && storedPath(term.value)) return type;
  const isDeclared = (part: Type): boolean =>
    part.kind === "record" || part.kind === "union";
  if (isDeclared(type)) return { kind: "identity" };
  const isOpaque = types
    .flatten(type)
    .some((part) => part.kind === "unknown" || isDeclared(part));
  return isOpaque ? undefined : type;
}
