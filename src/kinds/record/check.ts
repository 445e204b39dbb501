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

/** A value on the way to a term's field, or that field. */
interface Step {
  readonly path: Path;
  readonly value: string;
  /** What must hold for there to be a value. */
  readonly guards: readonly string[];
  /** Code for what errors call it, if that is not its path. */
  readonly name?: string;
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
  options: CheckOptions = {},
): string[] {
  const isBare = bareType(ordering.record) !== undefined;
  const whole = isBare
    ? []
    : [`${call(types.file.runtime("checkObject"), "key", name)};`];
  const steps = (path: Path): Step[] =>
    isBare || !isWholeValue(path) ? stepsTo(path, name, types) : [];
  return [...whole, ...termChecks(types, ordering, "key", steps, options)];
}

/** For fields that are given one by one. */
export function checkFieldStatements(
  types: FileTypes,
  ordering: Ordering,
  fields: Source,
): string[] {
  return termChecks(types, ordering, fields, (path) => {
    const value = fields(path).code;
    return [{ path, value, guards: hasGap(path) ? [`${value} != null`] : [] }];
  });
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

function termChecks(
  types: FileTypes,
  { record, terms }: Ordering,
  subject: Subject,
  stepsAlong: (path: Path) => Step[],
  { count, isDeferred }: CheckOptions = {},
): string[] {
  const statements = new Map<string, string>();
  const add = (
    check: string,
    index: number,
    guards: readonly string[] = [],
  ): void => {
    const all =
      count === undefined ? guards : [`${count} > ${index}`, ...guards];
    const condition = all.length > 0 ? `if (${all.join(" && ")}) ` : "";
    if (!statements.has(check)) statements.set(check, `${condition}${check};`);
  };
  const codes = terms.map((term) => new TermCode(types, record, term));
  codes.forEach(({ term, site }, index) => {
    for (const whole of pathsRead(term)) {
      for (const { path, value, guards, name } of stepsAlong(whole)) {
        const declared = required((path.at(-1) as Field).type);
        if (declared.kind === "unknown") continue;
        const isDeep = !isDeferred?.(term) && isCompared(declared, term);
        const last = isDeep ? declared : outline(declared);
        const check = site.named(
          "check",
          path.length < whole.length ? OBJECT : last,
        );
        const names = [record, ...stepsOf(path)].map((each) => each.name);
        add(
          call(check, value, name ?? literal(names.join("."))),
          index,
          guards,
        );
      }
    }
  });
  // The user's code can make a wrong value out of right ones. It runs last, on checked fields.
  codes.forEach((code, index) => {
    if (needsResultCheck(types, code.term) && !isDeferred?.(code.term))
      add(code.checkResult(code.read(subject)), index);
  });
  return [...statements.values()];
}

/** Whether the term orders a field of this type as it stands, so that it is checked to any depth. */
function isCompared(type: Type, term: Term): boolean {
  return (
    storedPath(term.value) !== undefined ||
    comparedTypes(term).slice(1).includes(underlying(type))
  );
}

/** Whether the checks on its fields leave anything of a term's value unchecked. */
export function needsResultCheck(types: FileTypes, term: Term): boolean {
  return (
    callsUser(term) || (!storedPath(term.value) && types.reachesRecord([term]))
  );
}

/** Each step of a path from `key`, which errors call `whole`. */
function stepsTo(path: Path, whole: string, { file }: FileTypes): Step[] {
  const guards: string[] = [];
  let value = "key";
  return path.flatMap(({ name, type, self }, i) => {
    const optional = type.kind === "optional";
    if (optional && name in Object.prototype) {
      const own = file.runtime("ownField");
      guards.push(`${call(own, value, literal(name))} != null`);
    }
    if (!self) value = access(value, name);
    if (optional) guards.push(`${value} != null`);
    // A bare type is checked as what it is made of.
    if (path[i + 1]?.self) return [];
    const step = { path: path.slice(0, i + 1), value, guards: [...guards] };
    return isWholeValue(step.path) ? { ...step, name: whole } : step;
  });
}

const OBJECT: Type = { kind: "identity" };

/** The type with no more said of its records than is sure where their keys are not read. */
function outline(type: Type, depth = 0): Type {
  const inner = (part: Type): Type => outline(part, depth + 1);
  switch (type.kind) {
    case "record": {
      const bare = bareType(type.decl);
      if (bare === undefined) return OBJECT;
      // A bare type may hold itself.
      return depth > 8 ? { kind: "unknown" } : inner(bare);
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
