/** Bounds far above real use. Past them a schema is refused before it costs much. */
export const LIMITS = {
  /** Bytes in one schema file. */
  fileSize: 4 * 1024 * 1024,
  /** Lists and mappings inside one another; also levels of one type expression. */
  nesting: 64,
  /** Values that the YAML aliases of one file stand for, all told. */
  aliasedValues: 250_000,
  /** Characters in one type expression or key term. */
  expression: 2000,
  /** Levels in one collation. */
  levels: 16,
  /** Object types read from inside one `from` type. Further ones are `unknown`. */
  nestedTypes: 200,
  /** Files in one chain of imports. */
  importDepth: 200,
  /** Types, enums, unions, collations and named orderings in one file. */
  declarations: 2000,
  /** Fields and terms in one file. Each ordering also counts the key that it may append. */
  parts: 20_000,
  /** Fields in one record. */
  fields: 5000,
  /** Terms written in one key or ordering. */
  terms: 500,
  /** Named orderings of one record. */
  orderings: 200,
  /** Values in one enum. */
  enumValues: 20_000,
  /** Variants in one union. */
  variants: 1000,
  /** Pinned values in one term. */
  pins: 1000,
  /** Fields in one dotted path. */
  pathSteps: 64,
  /** Records, unions and collections inside one another. */
  depth: 400,
  /** Scalars in one record, with those of the records and tuples that it must hold. */
  values: 10_000,
  /** Mistakes reported by one run. Each hint may search every name. */
  mistakes: 200,
} as const;

export function pastLimit(
  owner: string,
  count: number,
  what: string,
  limit: number,
): string {
  const [has, most] = [count, limit].map((n) => n.toLocaleString("en-US"));
  return `${owner} has ${has} ${what}, past the limit of ${most}`;
}
