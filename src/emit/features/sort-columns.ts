/** Turns the leading terms of an ordering into the columns of `src/runtime/sort/`. */
import { apply, call, type Code } from "../../code/code.js";
import type { SourceFile } from "../../code/source-file.js";
import { textRule } from "../../collations/index.js";
import type { Collation, Term } from "../../ir/types.js";
import type { Scalar } from "../../kinds/kind.js";
import { TermCode } from "../../kinds/record/term.js";
import type { OrderingView } from "../view.js";

/** Ties after this many columns are rare, and nested records can multiply without end. */
const MAX_COLUMNS = 12;

/** `complete` says whether they cover every term. What they leave tied is compared. */
export function sortColumns({ types, ordering }: OrderingView): {
  columns: string[];
  complete: boolean;
} {
  const columns: string[] = [];
  for (const term of flattened(ordering.terms)) {
    if (columns.length === MAX_COLUMNS) return { columns, complete: false };
    const code = new TermCode(types, ordering.record, term);
    const { scalar } = code;
    if (scalar === undefined) {
      return { columns: [...columns, ...hintColumns(code)], complete: false };
    }
    columns.push(scalarColumn(code, scalar));
  }
  return { columns, complete: true };
}

/** The terms, with each record and tuple that is always there replaced by its parts. */
function* flattened(terms: readonly Term[]): Generator<Term> {
  for (const outer of terms) {
    const parts = partsOf(outer);
    if (parts === undefined) yield outer;
    for (const inner of flattened(parts ?? [])) {
      const path = [...outer.path, ...inner.path];
      yield outer.direction === "asc"
        ? { ...inner, path }
        : {
            ...inner,
            path,
            direction: inner.direction === "asc" ? "desc" : "asc",
            nulls: inner.nulls === "first" ? "last" : "first",
          };
    }
  }
}

/** Ascending, with paths that start at the term's value. */
function partsOf(term: Term): readonly Term[] | undefined {
  const { type, place } = term;
  if (term.optional || term.via) return undefined;
  if (type.kind === "record") return type.decl.key.terms;
  if (type.kind !== "tuple") return undefined;
  return type.elements.map((element, i) => ({
    ...term,
    path: [{ name: String(i), type: element, place }],
    type: element.kind === "optional" ? element.inner : element,
    optional: element.kind === "optional",
    direction: "asc",
    nulls: "last",
  }));
}

function scalarColumn(code: TermCode, scalar: Scalar): string {
  if (scalar.kind === "string") return textColumn(code);
  if (scalar.exact) return numberColumn(code, scalar.convert);
  // Only a bigint can be too exact for a number.
  const create = code.site.file.runtime("sort/bigint-column", "bigintColumn");
  return column(create, code.read("key"), code.term);
}

/** A column that tells most values of a composite term apart, where there is one. */
function hintColumns(code: TermCode): string[] {
  const { type, collation } = code.term;
  if (type.kind !== "bytes" || collation.kind === "shortlex") return [];
  const leading = code.site.file.runtime("sort/number-column", "leadingBytes");
  return [numberColumn(code, leading)];
}

function numberColumn(code: TermCode, convert: Code): string {
  const { file } = code.site;
  const value = code.read("key");
  const converted = apply(convert, "value");
  let read = value;
  if (converted !== "(value)") {
    read = code.term.optional
      ? call(
          file.runtime("missing", "ifPresent"),
          value,
          `(value) => ${converted}`,
        )
      : apply(convert, value);
  }
  const create = file.runtime("sort/number-column", "numberColumn");
  return column(create, read, code.term);
}

function textColumn(code: TermCode): string {
  const { term, site } = code;
  const compare = `compare: ${site.named("compare", term.type)}`;
  const spelling = spellingOf(term, site.file);
  const read = code.read("key");
  if (spelling === undefined) {
    const create = site.file.runtime("sort/locale-column", "localeColumn");
    return column(create, read, term, [compare]);
  }
  const create = site.file.runtime("sort/text-column", "textColumn");
  return column(create, read, term, [compare, `spelling: ${spelling}`]);
}

function column(
  create: string,
  read: string,
  { direction, optional, nulls }: Term,
  given: readonly string[] = [],
): string {
  const options = [
    ...given,
    ...(direction === "desc" ? ["descending: true"] : []),
    ...(optional ? [`nulls: "${nulls}"`] : []),
  ];
  const rest = options.length > 0 ? [`{ ${options.join(", ")} }`] : [];
  return call(create, `(key) => ${read}`, ...rest);
}

type Speller = (file: SourceFile) => string;

/** Spellings that are quicker than building the collation's sort key. */
const DIRECT_SPELLINGS: Partial<Record<Collation["kind"], Speller>> = {
  codeunit: (file) => file.runtime("sort/spelling", "codeunitSpelling"),
  codepoint: (file) =>
    call(
      file.runtime("sort/spelling", "sortKeySpelling"),
      file.runtime("text/codepoint", "codepointSortKey"),
      "{ plain: true, skipsPrefix: true }",
    ),
  nocase: (file) =>
    call(
      file.runtime("sort/folded-spelling", "foldedSpelling"),
      file.runtime("text/folding", "foldUnit"),
      file.runtime("text/nocase", "nocaseSortKey"),
    ),
  asciiNocase: (file) =>
    call(
      file.runtime("sort/folded-spelling", "foldedSpelling"),
      file.runtime("text/units", "lowerAscii"),
      file.runtime("text/ascii-nocase", "asciiNocaseSortKey"),
    ),
  natural: (file) =>
    call(file.runtime("sort/natural-spelling", "naturalSpelling")),
  naturalNocase: (file) =>
    call(
      file.runtime("sort/natural-spelling", "naturalSpelling"),
      file.runtime("text/nocase", "foldCase"),
    ),
};

/** Of the first level alone, since a spelling may leave ties. A locale has none. */
function spellingOf(term: Term, file: SourceFile): string | undefined {
  const [collation = term.collation] =
    term.collation.kind === "levels" ? term.collation.levels : [];
  const direct = DIRECT_SPELLINGS[collation.kind];
  if (direct && term.normalize === undefined) return direct(file);
  const sortKey = textRule({ ...term, collation }).sortKey?.(file);
  if (sortKey === undefined) return undefined;
  return call(
    file.runtime("sort/spelling", "sortKeySpelling"),
    typeof sortKey === "string" ? sortKey : `(text) => ${sortKey("text")}`,
  );
}
