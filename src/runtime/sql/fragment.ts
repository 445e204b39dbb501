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

export function quoteSqlName(name: unknown): string {
  if (typeof name === "string" && name !== "" && !name.includes("\0"))
    return `"${name.replaceAll('"', '""')}"`;
  throw new TypeError(
    "The name of a table, an alias or a column must be a string that is not empty and holds no NUL.",
  );
}

/** @param table What qualifies the columns, if anything. */
export function printFragment(
  parts: Sql,
  placeholder: (position: number) => string,
  table?: string,
): SqlFragment {
  const qualifier = table === undefined ? "" : `${quoteSqlName(table)}.`;
  const strings: string[] = [];
  const values: unknown[] = [];
  let open = "";
  for (const part of parts) {
    if (typeof part === "string") open += part;
    else if ("column" in part) open += qualifier + quoteSqlName(part.column);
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

/** For SQL that has no parameters. */
export function printSql(parts: Sql, table?: string): string {
  return printFragment(parts, String, table).text;
}
