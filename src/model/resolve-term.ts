/** From a key term as written, in either spelling, to a term of the model. */
import { isDeepStrictEqual } from "node:util";
import type { Ordering, RecordDecl, Term } from "../ir/types.js";
import type { Token } from "../schema/conform.js";
import { parseKeyTerm } from "../schema/key-term.js";
import type { Problems } from "../schema/problems.js";
import type { TermSyntax } from "../schema/shape.js";
import { placeIn, type Scalar } from "../schema/tree.js";
import { orderedType } from "../values/index.js";
import type { Draft } from "./draft.js";
import { ValueReader } from "./example-values.js";
import { resolveCollation } from "./resolve-collation.js";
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
  written: Scalar | TermSyntax,
  owner: Owner,
  scope: Scope,
): Term | undefined {
  const { problems } = scope;
  const syntax =
    written.kind === "scalar"
      ? spelledOut(written, owner.record, problems)
      : written;
  if (syntax === undefined) return undefined;
  const { field, direction, nulls, normalize, via, pin } = syntax;
  const found = resolveValue(field.text, owner.record);
  const given = isValue(found)
    ? found
    : found && problems.reportIn(field, found);
  const collation =
    syntax.collation && resolveCollation(syntax.collation, scope);
  const value = via ? resolveVia(via, given, owner, scope) : given;
  if (!value || (syntax.collation && !collation) || syntax.lost.length > 0)
    return undefined;

  const term: Draft<Term> = {
    value,
    direction: direction?.value ?? "asc",
    nulls: nulls?.value ?? "last",
    collation: collation ?? { kind: "codeunit" },
    place: field.place,
    ...(normalize && { normalize: normalize.value }),
  };
  if (syntax.collation)
    collationNeedsText(term, syntax.collation.place, problems);
  if (normalize) needsText(term, '"normalize"', normalize.place, problems);
  if (pin) term.pin = resolvePin(pin, term, problems);
  const isSound =
    wholeRecordNeedsVia(term, owner.record, problems) &&
    localeNamesAParam(term, owner.params, problems);
  return isSound ? term : undefined;
}

/** The mapping that a term's text is short for. */
function spelledOut(
  source: Scalar,
  record: RecordDecl,
  problems: Problems,
): TermSyntax | undefined {
  const isField = (name: string): boolean =>
    Array.isArray(findPath(name, record));
  const parsed = parseKeyTerm(source.text, isField);
  if (parsed.kind === "mistake") return problems.reportIn(source, parsed);
  const { field, direction, nulls, collation } = parsed;
  const token = <T extends string>(text: T, index = 0): Token<T> => ({
    ...source,
    text,
    value: text,
    place: placeIn(source, index),
    ...(source.textPlace && { textPlace: placeIn(source, index) }),
  });
  return {
    kind: "object",
    place: source.place,
    lost: [],
    field: { ...token(field.text, field.index), place: source.place },
    ...(direction && { direction: token(direction) }),
    ...(nulls && { nulls: token(nulls) }),
    ...(collation && { collation: token(collation.text, collation.index) }),
  };
}

function resolvePin(
  syntax: NonNullable<TermSyntax["pin"]>,
  term: Term,
  problems: Problems,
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
