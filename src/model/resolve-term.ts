/** From a key term as written, in either spelling, to a term of the model. */
import { isDeepStrictEqual } from "node:util";
import { plainTerm } from "../ir/terms.js";
import type { Ordering, RecordDecl, Term } from "../ir/types.js";
import { parseKeyTerm } from "../schema/key-term.js";
import type { Mistake } from "../schema/problems.js";
import type { TermSyntax } from "../schema/shape.js";
import { placeIn, type Scalar } from "../schema/tree.js";
import { orderedType } from "../values/index.js";
import { ValueReader } from "./example-values.js";
import { collationNamed, resolveCollation } from "./resolve-collation.js";
import { findPath } from "./resolve-path.js";
import { isValue, resolveValue } from "./resolve-value.js";
import { resolveVia } from "./resolve-via.js";
import { localeNamesAParam } from "./rules/params.js";
import {
  collationNeedsText,
  needsText,
  pinFitsTerm,
  wholeRecordNeedsVia,
} from "./rules/terms.js";
import type { Scope } from "./scope.js";

/** What a term needs to know of the ordering that it is in. */
export type Owner = Pick<Ordering, "record" | "params">;

export function resolveTerm(
  syntax: Scalar | TermSyntax,
  owner: Owner,
  scope: Scope,
): Term | undefined {
  const term =
    syntax.kind === "scalar"
      ? fromText(syntax, owner.record, scope)
      : fromObject(syntax, owner, scope);
  const isSound =
    term &&
    wholeRecordNeedsVia(term, owner.record, scope.problems) &&
    localeNamesAParam(term, owner.params, scope.problems);
  return isSound ? term : undefined;
}

function fromText(
  source: Scalar,
  record: RecordDecl,
  scope: Scope,
): Term | undefined {
  const parsed = parseKeyTerm(source.text, (name) =>
    Array.isArray(findPath(name, record)),
  );
  if (parsed.kind === "mistake") return reported(parsed, source, 0, scope);
  const { field, direction = "asc", nulls = "last" } = parsed;
  const value = resolveValue(field.text, record);
  const base = isValue(value)
    ? { ...plainTerm([], source.place), value, direction, nulls }
    : reported(value, source, field.index, scope);
  if (parsed.collation === undefined) return base;

  const place = placeIn(source, parsed.collation.index);
  const collation = collationNamed(parsed.collation.text, place, scope);
  const term = base && collation && { ...base, collation };
  if (term) collationNeedsText(term, place, scope.problems);
  return term;
}

function fromObject(
  syntax: TermSyntax,
  owner: Owner,
  scope: Scope,
): Term | undefined {
  const { field, direction, nulls, normalize, via, pin } = syntax;
  const written = resolveValue(field.text, owner.record);
  const given = isValue(written) ? written : reported(written, field, 0, scope);
  const collation =
    syntax.collation && resolveCollation(syntax.collation, scope);
  const value = via ? resolveVia(via, given, owner, scope) : given;
  if (!value || (syntax.collation && !collation) || syntax.lost.length > 0)
    return undefined;

  const term: Term = {
    ...plainTerm([], field.place),
    value,
    ...(direction && { direction: direction.value }),
    ...(nulls && { nulls: nulls.value }),
    ...(collation && { collation }),
    ...(normalize && { normalize: normalize.value }),
  };
  if (syntax.collation) {
    collationNeedsText(term, syntax.collation.place, scope.problems);
  }
  if (normalize)
    needsText(term, '"normalize"', normalize.place, scope.problems);
  return pin ? { ...term, pin: resolvePin(pin, term, scope) } : term;
}

function resolvePin(
  syntax: NonNullable<TermSyntax["pin"]>,
  term: Term,
  { problems }: Scope,
): unknown[] {
  if (!pinFitsTerm(syntax, term, problems)) return [];
  const reader = new ValueReader(problems);
  const values = syntax.items.map((node) =>
    reader.value(node, orderedType(term)),
  );
  syntax.items.forEach(({ place }, i) => {
    const isTwin = (other: unknown): boolean =>
      other !== undefined && isDeepStrictEqual(other, values[i]);
    if (values.slice(0, i).some(isTwin))
      problems.report(
        place,
        "this value is pinned twice",
        "remove one of the two",
      );
  });
  return values;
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
