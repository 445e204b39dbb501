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
} as const;
