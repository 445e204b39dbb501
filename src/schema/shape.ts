/** The shape of a schema file. `keygen.schema.json` is derived from it. */
import { z } from "zod";
import { BUILT_IN_COLLATIONS, FEATURES, OPTIMIZE } from "./vocabulary.js";
import type { Located } from "./conform.js";
import { notEmpty, rule } from "./zod-shapes.js";

const text = z.string();
const doc = text.optional().describe("Becomes the doc comment.");

/** Mappings whose names the author chooses. */
const named = <T extends z.ZodType>(value: T): z.ZodRecord<z.ZodString, T> =>
  z.record(text, value);

export const SCALAR_TYPES = [
  "string",
  "number",
  "int",
  "bigint",
  "boolean",
  "date",
  "bytes",
  "identity",
  "unknown",
] as const;

const typeExpression = text.meta({
  id: "typeExpression",
  title: "a type",
  description:
    "A built-in or declared type, T?, T[], tuple<A, B>, set<T> or map<K, V>.",
  examples: [...SCALAR_TYPES],
});

const collationName = text.meta({
  title: "a collation's name",
  description: "A built-in collation, or one declared under collations.",
  examples: [...BUILT_IN_COLLATIONS],
});

const collationDefinition = z
  .strictObject({
    alphabet: text
      .check(
        notEmpty(
          "the alphabet is empty",
          "list its characters, or use the collation codepoint",
        ),
      )
      .optional()
      .describe("These characters in this order, then all others."),
    locale: text
      .optional()
      .describe(
        "A BCP 47 tag such as sv, or $name for a parameter: the order of Intl.Collator.",
      ),
    sensitivity: z
      .enum(["base", "accent", "case", "variant"])
      .optional()
      .describe("With locale: the differences that make strings unequal."),
    numeric: z
      .boolean()
      .optional()
      .describe("With locale: compare runs of digits by value."),
    caseFirst: z
      .enum(["upper", "lower", "false"])
      .optional()
      .describe("With locale: the case that sorts first."),
    ignorePunctuation: z
      .boolean()
      .optional()
      .describe("With locale: skip punctuation and spaces."),
  })
  .meta({ id: "collationDefinition" });

const level = z.union([collationName, collationDefinition]);

const collation = z
  .union([
    ...level.options,
    z
      .array(level)
      .describe("Levels: each breaks the ties that the one before leaves."),
  ])
  .meta({ id: "collation", description: "How strings are ordered." });

const termObject = z.strictObject({
  field: z
    .union([text, z.int().nonnegative()])
    .describe(
      "A field, a dotted path, this, or length(…), coalesce(…) or nullif(…) of those.",
    ),
  direction: z.enum(["asc", "desc"]).optional().describe("Default: asc."),
  nulls: z
    .enum(["first", "last"])
    .optional()
    .describe(
      "Where a missing value goes, in either direction. Default: last.",
    ),
  collation: collation.optional(),
  normalize: z
    .enum(["NFC", "NFKC"])
    .optional()
    .describe("The Unicode normalization applied before the collation."),
  via: z
    .strictObject({
      function: text.optional().describe("A pure function, as ./file.ts#name."),
      method: text
        .optional()
        .describe("A method of the value, called with no arguments."),
      type: typeExpression,
    })
    .check(
      rule(
        (via) => "function" in via !== "method" in via,
        '"via" takes either a "function" or a "method"',
        "write function: ./file.ts#name, or method: name",
      ),
    )
    .optional()
    .describe("Order by what a function of the field, or its method, returns."),
  pin: z
    .array(z.unknown())
    .check(notEmpty("nothing is pinned", 'list values, or remove "pin"'))
    .optional()
    .describe("Values that come first, in this order."),
});

const term = z.union([
  text.meta({
    title: "a key term",
    description: "FIELD [asc|desc] [nulls first|last] [collate NAME]",
  }),
  z.int().nonnegative().describe("An element of a tuple."),
  termObject,
]);

const terms = z
  .array(term)
  .check(
    notEmpty(
      "an empty list of terms would make all records equal",
      "list at least one field",
    ),
  )
  .meta({ id: "terms", description: "Key terms, the most significant first." });

const emit = z
  .array(z.enum(FEATURES))
  .meta({
    id: "emit",
    description: "What to generate besides compare, equals and hash.",
  })
  .optional();

const samples = z.array(z.unknown()).optional();

const example = z.strictObject({
  sorted: samples.describe("Records in strictly ascending order."),
  equal: samples.describe("Records that are all equal."),
  params: z.unknown().optional().describe("For an ordering that has them."),
});

const examples = z
  .array(example)
  .meta({ id: "examples", description: "Claims that become tests." })
  .optional();

const fields = named(
  z.union([typeExpression, z.strictObject({ type: typeExpression, doc })]),
).optional();

const orderingObject = z.strictObject({
  doc,
  params: fields.describe("What a caller supplies, and its types."),
  by: terms,
  ties: z
    .enum(["break", "keep"])
    .optional()
    .describe("break (the default) appends the type's key; keep does not."),
  unique: z
    .boolean()
    .optional()
    .describe("The table refuses two records that tie on these terms."),
  emit,
  examples,
});

const record = z.strictObject({
  doc,
  from: text
    .optional()
    .describe("An existing TypeScript type, as ./file.ts#Name."),
  of: typeExpression
    .optional()
    .describe("The type of a bare value, which is itself the key."),
  fields: fields.describe("The fields and their types."),
  key: terms
    .optional()
    .describe("Identity and natural order. Default: every field, as declared."),
  orderings: named(z.union([terms, orderingObject]))
    .optional()
    .describe("Further orders, by name."),
  sortable: named(z.union([...term.options, terms]))
    .optional()
    .describe("The sorts that users may choose, each with its term or terms."),
  emit,
  optimize: z
    .enum(OPTIMIZE)
    .optional()
    .describe(
      "Overrides the config. size leaves out the code that only speeds up large inputs.",
    ),
  examples,
});

const enumValues = z
  .array(z.union([text, z.number()]))
  .check(notEmpty("the enum has no values", "list at least one"))
  .describe("The values, in ascending order.");

const enumeration = z.union([
  enumValues,
  z.strictObject({ doc, values: enumValues }),
]);

const union = z.strictObject({
  doc,
  tag: text.describe("The field that tells the variants apart."),
  variants: named(text.meta({ title: "a record type's name" }))
    .check(notEmpty("the union has no variants", "list at least one"))
    .describe(
      "Each value of the tag with its record type, in ascending order.",
    ),
});

export const schemaShape = z
  .strictObject({
    $schema: text.optional().describe("For editors. keygen ignores it."),
    version: z.literal(1).optional().describe("The schema language's version."),
    imports: z
      .array(text.meta({ title: "a path" }))
      .optional()
      .describe("Schema files whose declarations this one uses."),
    enums: named(enumeration).optional().describe("Ordered sets of literals."),
    collations: named(collation).optional().describe("Named string orders."),
    unions: named(union).optional().describe("Tagged unions of record types."),
    types: named(record).optional().describe("Record types and their keys."),
  })
  .meta({ title: "keygen schema" });

export type SchemaSyntax = Located<z.infer<typeof schemaShape>>;
export type RecordSyntax = Located<z.infer<typeof record>>;
export type EnumSyntax = Located<z.infer<typeof enumeration>>;
export type UnionSyntax = Located<z.infer<typeof union>>;
export type CollationSyntax = Located<z.infer<typeof collation>>;
export type OrderingSyntax = Located<z.infer<typeof orderingObject>>;
export type TermsSyntax = Located<z.infer<typeof terms>>;
export type TermSyntax = Located<z.infer<typeof termObject>>;
export type ExampleSyntax = Located<z.infer<typeof example>>;

/** The content of `keygen.schema.json`. */
export function jsonSchema(): object {
  return z.toJSONSchema(schemaShape, { target: "draft-7" });
}
