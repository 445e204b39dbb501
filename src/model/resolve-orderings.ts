/** A record's key and named orderings. */
import { nameSuffix } from "../ir/names.js";
import { plainTerm } from "../ir/terms.js";
import type { Ordering, RecordDecl, Term } from "../ir/types.js";
import type { Named } from "../schema/conform.js";
import { quote } from "../schema/diagnostics.js";
import type { Problems } from "../schema/problems.js";
import type {
  OrderingSyntax,
  RecordSyntax,
  TermsSyntax,
} from "../schema/shape.js";
import { sortableTerms } from "../schema/sortable.js";
import type { Scalar } from "../schema/tree.js";
import { FEATURES, type Feature } from "../schema/vocabulary.js";
import { resolveFields } from "./declare.js";
import { withDoc, type Draft, type DraftRecord } from "./draft.js";
import { type Owner, resolveTerm } from "./resolve-term.js";
import { labelIsNoTableMember, uniqueNeedsTable } from "./rules/tables.js";
import { termIsOrdered, termsAreDistinct } from "./rules/terms.js";
import type { Scope } from "./scope.js";
import { withTieBreak } from "./tie-break.js";

const TYPE_DEFAULT: readonly Feature[] = [
  "sort",
  "hashMap",
  "hashSet",
  "sortedMap",
  "sortedSet",
];

/** An ordering with what was written for it, for the checks that come later. */
export interface WrittenOrdering {
  readonly ordering: Draft<Ordering>;
  readonly syntax: Pick<OrderingSyntax, "emit" | "examples" | "unique">;
}

/** Fills in the record's key and orderings. Every record must have its fields. */
export function resolveOrderings(
  record: DraftRecord,
  syntax: RecordSyntax,
  scope: Scope,
): WrittenOrdering[] {
  const { key } = record;
  key.emit = features(syntax.emit, TYPE_DEFAULT);
  if (syntax.key) key.terms = resolveTerms(syntax.key, { record }, scope);
  else if (!syntax.lost.includes("key")) key.terms = defaultKey(record, scope);
  key.ownTerms = key.terms;

  const named = (syntax.orderings?.entries ?? []).flatMap(
    (entry) => namedOrdering(entry, record, syntax, scope) ?? [],
  );
  record.orderings = named.map(({ ordering }) => ordering);
  record.sortable = sortableTerms(syntax).map(({ name, value }) => {
    sortNameIsPlain(name, scope.problems);
    const ownTerms = resolveTerms(value, { record }, scope);
    const terms = withTieBreak(ownTerms, key.terms);
    return {
      ...key,
      label: name.text,
      terms,
      ownTerms,
      emit: [],
      place: name.place,
    };
  });
  return [{ ordering: key, syntax }, ...named];
}

/** A name must not be mistaken for a direction or for two names, in a text such as `-due,title:asc`. */
function sortNameIsPlain({ text, place }: Scalar, problems: Problems): void {
  if (/^(?![+-])[^\s,:]+$/.test(text)) return;
  problems.report(
    place,
    `the sortable name ${quote(text)} could not be read back from a URL`,
    'leave out spaces, commas and colons, and a leading "+" or "-"',
  );
}

function defaultKey(record: RecordDecl, { problems }: Scope): Term[] {
  const terms = record.fields.map((field) =>
    plainTerm([field], record.from ? record.place : field.place),
  );
  for (const term of terms) termIsOrdered(term, "default", problems);
  return terms;
}

function namedOrdering(
  { name, value }: Named<TermsSyntax | OrderingSyntax>,
  record: RecordDecl,
  parent: RecordSyntax,
  scope: Scope,
): WrittenOrdering | undefined {
  if (value === undefined) return undefined;
  const syntax: OrderingSyntax =
    value.kind === "list"
      ? { kind: "object", by: value, place: value.place, lost: [] }
      : value;
  if (syntax.lost.includes("params")) return undefined;
  const owner: Owner = {
    record,
    ...(syntax.params && { params: resolveFields(syntax.params, scope) }),
  };
  const ownTerms = resolveTerms(syntax.by, owner, scope);
  const keepsTies = syntax.ties?.value === "keep";
  const ordering: Ordering = {
    name: record.name + nameSuffix(name.text),
    label: name.text,
    ...withDoc(syntax.doc?.text),
    ...owner,
    terms: keepsTies ? ownTerms : withTieBreak(ownTerms, record.key.terms),
    ownTerms,
    keepsTies,
    unique: syntax.unique?.value ?? false,
    emit: features(syntax.emit, ["sort"]).filter((each) => each !== "table"),
    examples: [],
    place: name.place,
  };
  uniqueNeedsTable(syntax, record, parent, scope.problems);
  if (!owner.params) labelIsNoTableMember(name, record, scope.problems);
  return { ordering, syntax };
}

function resolveTerms(syntax: TermsSyntax, owner: Owner, scope: Scope): Term[] {
  const terms = syntax.items.flatMap(
    (item) => resolveTerm(item, owner, scope) ?? [],
  );
  termsAreDistinct(terms, scope.problems);
  for (const term of terms) termIsOrdered(term, "written", scope.problems);
  return terms;
}

function features(
  syntax: RecordSyntax["emit"],
  fallback: readonly Feature[],
): Feature[] {
  const chosen = syntax?.items.map(({ value }) => value) ?? fallback;
  const brought = chosen.includes("page") ? [...chosen, "sql"] : chosen;
  return FEATURES.filter((feature) => brought.includes(feature));
}
