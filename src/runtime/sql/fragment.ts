/** Pieces of SQL, in which names and values stay apart from the text until it is printed. */

export type Sql = readonly (
  string | { readonly column: string } | { readonly value: unknown }
)[];

/** SQL with parameters, in the shapes that drivers and query builders take. */
export interface SqlFragment {
  /** With the dialect's placeholders. */
  text: string;
  values: unknown[];
  /** `text`, split at the placeholders, for a tagged template: `tag(strings, ...values)`. */
  strings: TemplateStringsArray;
}

/** A tag that joins pieces. A string among them is taken as SQL. */
export function sql(
  texts: TemplateStringsArray,
  ...pieces: (Sql | string)[]
): Sql {
  return texts.flatMap((text, i) => [text, pieces[i] ?? []].flat());
}

export function joinSql(pieces: readonly Sql[], separator: string): Sql {
  return pieces.flatMap((piece, i) => (i > 0 ? [separator, ...piece] : piece));
}

export function quoteSqlName(name: unknown, mark = '"'): string {
  if (typeof name === "string" && name !== "" && !name.includes("\0"))
    return mark + name.replaceAll(mark, mark + mark) + mark;
  throw new TypeError(
    "The name of a table, an alias or a column must be a string that is not empty and holds no NUL.",
  );
}

/** How a database spells names and parameters. */
export interface SqlSpelling {
  readonly placeholder: (position: number) => string;
  readonly quote: (name: string) => string;
  /** For a column that no table's name qualifies, where that differs. */
  readonly quoteAlone?: (name: string) => string;
}

/** @param table What qualifies the columns, if anything. */
export function printFragment(
  parts: Sql,
  { placeholder, quote, quoteAlone = quote }: SqlSpelling,
  table?: string,
): SqlFragment {
  const columnText = (name: string): string =>
    table === undefined ? quoteAlone(name) : `${quote(table)}.${quote(name)}`;
  const strings: string[] = [];
  const values: unknown[] = [];
  let open = "";
  for (const part of parts) {
    if (typeof part === "string") open += part;
    else if ("column" in part) open += columnText(part.column);
    else {
      strings.push(open);
      values.push(part.value);
      open = "";
    }
  }
  strings.push(open);
  const text = strings.reduce((all, next, i) => all + placeholder(i) + next);
  // Some tags tell a template from a plain list by its `raw`.
  Object.defineProperty(strings, "raw", { value: [...strings] });
  return { text, values, strings: strings as unknown as TemplateStringsArray };
}

/** For SQL that has no parameters. Cursors and the names of indexes depend on the default quoting. */
export function printSql(
  parts: Sql,
  quote: SqlSpelling["quote"] = quoteSqlName,
): string {
  return printFragment(parts, { placeholder: String, quote }).text;
}

/** The name of the column that `parts` is, if it is no more than that. */
export function loneColumn(parts: Sql): string | undefined {
  const [only, ...rest] = parts.filter((part) => part !== "");
  return typeof only === "object" && "column" in only && rest.length === 0
    ? only.column
    : undefined;
}

export function allOfSql(conditions: readonly Sql[]): Sql {
  return conditions.length > 0 ? joinSql(conditions, " AND ") : ["1 = 1"];
}

/** A table's name, or a schema's and a table's. */
export type SqlTable = string | readonly [schema: string, table: string];

export function namesOfTable(table: SqlTable): [own: string, schema?: string] {
  return Array.isArray(table) && table.length === 2
    ? [table[1], table[0]]
    : [table as string];
}

export function quoteTable(table: SqlTable, { quote }: SqlSpelling): string {
  return namesOfTable(table)
    .map((name) => quote(name as string))
    .reverse()
    .join(".");
}
