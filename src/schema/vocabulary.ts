/** The names that a schema may use without declaring them. */

export const BUILT_IN_COLLATIONS = [
  "codeunit",
  "codepoint",
  "nocase",
  "asciiNocase",
  "natural",
  "naturalNocase",
  "semver",
  "shortlex",
  "decimal",
  "instant",
] as const;

export type BuiltInCollation = (typeof BUILT_IN_COLLATIONS)[number];

export const LOCALE_OPTIONS = [
  "sensitivity",
  "numeric",
  "caseFirst",
  "ignorePunctuation",
] as const;

/** What `emit` may list. */
export const FEATURES = [
  "sort",
  "hashMap",
  "hashSet",
  "sortedMap",
  "sortedSet",
  "hashMultiSet",
  "sortedMultiSet",
  "hashMultiMap",
  "sortedMultiMap",
  "priorityQueue",
  "heap",
  "table",
  "order",
  "orderBy",
  "bytes",
  "sql",
  "page",
] as const;

export type Feature = (typeof FEATURES)[number];

/** What `optimize` may be, in the config or on a type. */
export const OPTIMIZE = ["speed", "size"] as const;

export type Optimize = (typeof OPTIMIZE)[number];

/** What `emit: [page]` can be written for. */
export const ORMS = ["drizzle", "kysely", "prisma"] as const;

export type Orm = (typeof ORMS)[number];

export const DIALECTS = ["postgres", "sqlite", "mysql"] as const;

export type Dialect = (typeof DIALECTS)[number];
