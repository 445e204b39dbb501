/** From a key term as written, in either spelling, to a term of the model. */
import { required } from "../ir/optional.js";
import { plainTerm } from "../ir/terms.js";
import type { Export, Field, RecordDecl, Term } from "../ir/types.js";
import { typeText } from "../kinds/type-text.js";
import type { Token } from "../schema/conform.js";
import { quote, suggest } from "../schema/diagnostics.js";
import { directionHint } from "../schema/direction-hint.js";
import { parseKeyTerm } from "../schema/key-term.js";
import { LIMITS } from "../schema/limits.js";
import { mistake, type Mistake } from "../schema/problems.js";
import type { TermSyntax } from "../schema/shape.js";
import { placeIn, type Scalar } from "../schema/tree.js";
import { BROKEN, whyUnsupported } from "./draft.js";
import { collationNamed, resolveCollation } from "./resolve-collation.js";
import { resolveType } from "./resolve-type.js";
import { collationNeedsText, normalizeNeedsText } from "./rules/terms.js";
import type { Scope } from "./scope.js";

export interface TermScope extends Scope {
  /** What each `via.function` names, unless a mistake in it was reported. */
  readonly functions: ReadonlyMap<Scalar, Export>;
  /** Records whose fields could not be read: no path into one is a mistake. */
  readonly unreadable: ReadonlySet<RecordDecl>;
}

export function resolveTerm(
  syntax: Token | TermSyntax,
  record: RecordDecl,
  scope: TermScope,
): Term | undefined {
  return syntax.kind === "scalar"
    ? fromText(syntax, record, scope)
    : fromObject(syntax, record, scope);
}

function fromText(
  source: Scalar,
  record: RecordDecl,
  scope: TermScope,
): Term | undefined {
  const parsed = parseKeyTerm(source.text, (name) =>
    Array.isArray(findPath(name, record, scope)),
  );
  if (parsed.kind === "mistake") return reported(parsed, source, 0, scope);
  const { field, direction = "asc", nulls = "last" } = parsed;
  const path = findPath(field.text, record, scope);
  const base = Array.isArray(path)
    ? { ...plainTerm(path, source.place), direction, nulls }
    : reported(path, source, field.index, scope);
  if (parsed.collation === undefined) return base;

  const place = placeIn(source, parsed.collation.index);
  const collation = collationNamed(parsed.collation.text, place, scope);
  const term = base && collation && { ...base, collation };
  if (term) collationNeedsText(term, place, scope.problems);
  return term;
}

function fromObject(
  syntax: TermSyntax,
  record: RecordDecl,
  scope: TermScope,
): Term | undefined {
  const { field, direction, nulls, normalize } = syntax;
  const path = findPath(field.text, record, scope);
  const base = Array.isArray(path)
    ? plainTerm(path, field.place)
    : reported(path, field, 0, scope);
  const collation =
    syntax.collation && resolveCollation(syntax.collation, scope);
  const via = syntax.via && scope.functions.get(syntax.via.function);
  const result = syntax.via && resolveType(syntax.via.type, scope);
  const failed = (syntax.collation && !collation) || (syntax.via && !via);
  if (!base || failed || syntax.lost.length > 0) return undefined;

  const term: Term = {
    ...base,
    ...(direction && { direction: direction.value }),
    ...(nulls && { nulls: nulls.value }),
    ...(collation && { collation }),
    ...(normalize && { normalize: normalize.value }),
    ...(via &&
      result && {
        value: { form: "via", args: [base.value], function: via, result },
      }),
  };
  if (syntax.collation) {
    collationNeedsText(term, syntax.collation.place, scope.problems);
  }
  if (normalize) normalizeNeedsText(term, normalize.place, scope.problems);
  return term;
}

function reported(
  found: Mistake | undefined,
  source: Scalar,
  offset: number,
  { problems }: Scope,
): undefined {
  if (found) {
    const place = placeIn(source, offset + found.index);
    problems.report(place, found.message, found.hint, found.related);
  }
  return undefined;
}

/**
 * At each step an exact name wins, then the longest name before a dot. Gives
 * `undefined` where the path runs into an earlier mistake.
 */
function findPath(
  text: string,
  root: RecordDecl,
  { unreadable }: TermScope,
): Field[] | Mistake | undefined {
  const path: Field[] = [];
  let index = 0;
  for (let record = root; !unreadable.has(record);) {
    if (path.length === LIMITS.pathSteps) {
      const message = `the path is longer than the limit of ${LIMITS.pathSteps} fields`;
      return mistake(index, message, 'order by a function of it with "via"');
    }
    const rest = text.slice(index);
    const exact = record.fields.find(({ name }) => name === rest);
    if (exact) return [...path, exact];
    const steps = record.fields
      .filter(({ name }) => rest.startsWith(`${name}.`))
      .sort((a, b) => b.name.length - a.name.length);
    const step =
      steps.find(({ type }) => required(type).kind === "record") ?? steps[0];
    if (step === undefined) return unknownField(text, index, record);
    const type = required(step.type);
    if (type === BROKEN) return undefined;
    if (type.kind !== "record") return notARecord(step, text, index);
    path.push(step);
    index += step.name.length + 1;
    record = type.decl;
  }
  return undefined;
}

function notARecord(
  { name, type }: Field,
  text: string,
  index: number,
): Mistake {
  const related = whyUnsupported(required(type));
  return {
    ...mistake(
      index,
      `a path can only lead through records, and ${quote(name)} is ${related ? "not one" : typeText(type)}`,
      directionHint(text.slice(0, index), text.slice(index), [name]) ??
        'order by the whole field, or by a function of it with "via"',
    ),
    ...(related && { related }),
  };
}

function unknownField(
  text: string,
  index: number,
  record: RecordDecl,
): Mistake {
  const rest = text.slice(index);
  const names = record.fields.map(({ name }) => name);
  const dotted = names.some((name) => name.includes("."));
  const name = dotted ? rest : rest.replace(/\..*/s, "");
  return mistake(
    index,
    `${record.name} has no field ${quote(name)}`,
    directionHint(text.slice(0, index), rest, names) ?? suggest(name, names),
  );
}
