/** The way from a union of literals, as TypeScript writes it, to an enum. */

/** A name for the type of a field. */
export function typeNameFor(
  field: string | undefined,
  otherwise: string,
): string {
  return field !== undefined && /^[a-z]\w*$/i.test(field)
    ? field.charAt(0).toUpperCase() + field.slice(1)
    : otherwise;
}

/** Text as YAML takes it inside brackets. */
export function inFlow(text: string): string {
  return /^[\w$.][\w $.?/-]*(?<! )(?:#[\w$]+)?$/.test(text)
    ? text
    : JSON.stringify(text);
}

export function enumHint(values: readonly string[], field?: string): string {
  const name = typeNameFor(field, "Choice");
  const shown = values.map(inFlow);
  return `under "enums" add ${name}: [${shown.join(", ")}], in ascending order, and write ${name} here`;
}

const QUOTED = /"[^"\n]{0,99}"|'[^'\n]{0,99}'/g;
const UNION = new RegExp(
  `(?:(\\w{1,99})\\s?: {1,9})?((?:${QUOTED.source})(?: {0,9}\\| {0,9}(?:${QUOTED.source}))+)`,
  "g",
);

/** The hint for `"a" | "b"`, if `text` has such a union at `offset`. */
export function literalUnionHint(
  text: string,
  offset: number,
): string | undefined {
  const start = Math.max(text.lastIndexOf("\n", offset) + 1, offset - 300);
  for (const match of text.slice(start, offset + 1000).matchAll(UNION)) {
    const [whole, field, union = ""] = match;
    const at = offset - start - match.index;
    if (at < 0 || at >= whole.length) continue;
    const values = union.match(QUOTED) ?? [];
    return enumHint(
      values.map((each) => each.slice(1, -1)),
      field,
    );
  }
  return undefined;
}
