/** Statements that refuse a value outside its type, in every field that an ordering reads. */
import { call } from "../../code/code.js";
import { access, literal } from "../../code/escape.js";
import { bareType, underlying } from "../../ir/members.js";
import { hasGap, required } from "../../ir/optional.js";
import { isWholeValue, stepsOf } from "../../ir/terms.js";
import type { Field, Ordering, Path, Term, Type } from "../../ir/types.js";
import { fieldsOf } from "../../values/field.js";
import type { Source } from "../../values/form.js";
import {
  callsUser,
  comparedTypes,
  pathsRead,
  storedPath,
} from "../../values/index.js";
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

export interface CheckOptions {
  /** A variable: only that many leading terms are read. */
  readonly count?: string | undefined;
  /** The terms whose values the caller works out, and checks itself. */
  readonly isDeferred?: (term: Term) => boolean;
}

/** For the record in `key`, which errors call `name`. */
export function checkStatements(
  types: FileTypes,
  ordering: Ordering,
  name: string,
  { count, isDeferred = () => false }: CheckOptions = {},
): string[] {
  const isBare = bareType(ordering.record) !== undefined;
  const whole = isBare
    ? []
    : [`${call(types.file.runtime("checkObject"), "key", name)};`];
  const checks = termChecks(types, ordering, "key", isDeferred, (use, path) =>
    isBare || !isWholeValue(path) ? stepsTo({ ...use, whole: name }, path) : [],
  );
  return [...whole, ...print(checks, count)];
}

/** For fields that are given one by one. */
export function checkFieldStatements(
  types: FileTypes,
  ordering: Ordering,
  fields: Source,
): string[] {
  return print(
    termChecks(
      types,
      ordering,
      fields,
      () => false,
      (use, path) => {
        const value = fields(path).code;
        return checkOf(
          use,
          path,
          value,
          hasGap(path) ? [`${value} != null`] : [],
          true,
        );
      },
    ),
  );
}

/** For the object in `params`. */
export function checkParamStatements(
  types: FileTypes,
  { name, params = [] }: Ordering,
): string[] {
  const site = types.site({ collation: { kind: "codeunit" } }, name);
  const checks = params.flatMap((param) => {
    if (required(param.type).kind === "unknown") return [];
    const value = fieldsOf(types.file, "params")([param]).code;
    const check = site.named("check", outline(param.type));
    return `${call(check, value, literal(`${name} params.${param.name}`))};`;
  });
  return [
    `${call(types.file.runtime("checkObject"), "params", literal(`${name} params`))};`,
    ...checks,
  ];
}

/** A term, and how it uses its fields. */
interface Use {
  readonly code: TermCode;
  readonly owner: string;
  /** Code for what errors call the whole value. */
  readonly whole?: string;
  /** Whether a field of this type is ordered as it stands, and so is checked to any depth. */
  isCompared(type: Type): boolean;
}

function termChecks(
  types: FileTypes,
  { record, terms }: Ordering,
  subject: Subject,
  isDeferred: (term: Term) => boolean,
  ofField: (use: Use, path: Path) => Check[],
): TermCheck[] {
  const codes = terms.map((term) => new TermCode(types, record, term));
  const fields = codes.flatMap((code, index) => {
    const { term } = code;
    const isCompared = (type: Type): boolean =>
      !isDeferred(term) &&
      (storedPath(term.value) !== undefined ||
        comparedTypes(term).slice(1).includes(underlying(type)));
    return pathsRead(term)
      .flatMap((path) =>
        ofField({ code, owner: record.name, isCompared }, path),
      )
      .map((check) => ({ ...check, index }));
  });
  // The user's code can make a wrong value out of right ones. It runs last, on checked fields.
  const results = codes.flatMap((code, index) =>
    needsResultCheck(types, code.term) && !isDeferred(code.term)
      ? { guards: [], call: code.checkResult(code.read(subject)), index }
      : [],
  );
  return [...fields, ...results];
}

/** Whether the checks on its fields leave anything of a term's value unchecked. */
export function needsResultCheck(types: FileTypes, term: Term): boolean {
  return (
    callsUser(term) || (!storedPath(term.value) && types.reachesRecord([term]))
  );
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
function stepsTo(use: Use, path: Path): Check[] {
  const guards: string[] = [];
  let value = "key";
  return path.flatMap(({ name, type, self }, i) => {
    const optional = type.kind === "optional";
    if (optional && name in Object.prototype) {
      const own = use.code.site.file.runtime("ownField");
      guards.push(`${call(own, value, literal(name))} != null`);
    }
    if (!self) value = access(value, name);
    if (optional) guards.push(`${value} != null`);
    // A bare type is checked as what it is made of.
    if (path[i + 1]?.self) return [];
    return checkOf(
      use,
      path.slice(0, i + 1),
      value,
      [...guards],
      i === path.length - 1,
    );
  });
}

function checkOf(
  { code, owner, whole, isCompared }: Use,
  path: Path,
  value: string,
  guards: readonly string[],
  isLast: boolean,
): Check[] {
  const declared = required((path.at(-1) as Field).type);
  if (declared.kind === "unknown") return [];
  const type = !isLast
    ? OBJECT
    : isCompared(declared)
      ? declared
      : outline(declared);
  const names = [owner, ...stepsOf(path).map(({ name }) => name)];
  const field =
    (isWholeValue(path) ? whole : undefined) ?? literal(names.join("."));
  return [{ guards, call: call(code.site.named("check", type), value, field) }];
}

const OBJECT: Type = { kind: "identity" };

/** The type with no more said of its records than is sure where their keys are not read. */
function outline(type: Type, depth = 0): Type {
  const inner = (part: Type): Type => outline(part, depth + 1);
  switch (type.kind) {
    case "record": {
      const bare = bareType(type.decl);
      // A bare type may hold itself.
      return bare === undefined
        ? OBJECT
        : depth > 8
          ? { kind: "unknown" }
          : inner(bare);
    }
    case "union":
      return OBJECT;
    case "optional":
      return { ...type, inner: inner(type.inner) };
    case "list":
    case "set":
      return { ...type, element: inner(type.element) };
    case "tuple":
      return { ...type, elements: type.elements.map(inner) };
    case "map":
      return { ...type, key: inner(type.key), value: inner(type.value) };
    default:
      return type;
  }
}
