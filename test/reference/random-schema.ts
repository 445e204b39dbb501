/** Random schemas that use every part of the schema language. */
import { required, termType } from "./order.js";
import type { Random } from "./random.js";
import type {
  Collation,
  Enum,
  Leaf,
  RecordType,
  Term,
  Type,
  Union,
  Via,
} from "./schema.js";
import { partsOf } from "./spell.js";

export const PORTABLE_COLLATIONS: readonly Collation[] = [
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
  { alphabet: "ZzBbAa10" },
  { alphabet: "😀é\u{10400}s" },
];

const LOCALES: readonly Collation[] = [
  { locale: "en" },
  { locale: "da", sensitivity: "base" },
  { locale: "sv", sensitivity: "accent", numeric: true },
  { locale: "de", caseFirst: "upper", ignorePunctuation: true },
];

const LEAVES: readonly Leaf[] = [
  "string",
  "string",
  "string",
  "number",
  "int",
  "bigint",
  "boolean",
  "date",
  "bytes",
];

/** Some are names that generated code might use itself. */
const FIELD_NAMES = [
  "a",
  "b",
  "key",
  "hash",
  "value",
  "class",
  "first-name",
  "größe",
  "length",
  "x",
];

const LEVEL: Enum = {
  kind: "enum",
  name: "Level",
  values: ["low", "mid", "high", "10", ""],
};

const optional = (of: Type): Type => ({ kind: "optional", of: required(of) });

const VIAS: Partial<Record<Type["kind"], readonly Via[]>> = {
  string: [
    {
      name: "lengthOf",
      type: { kind: "int" },
      apply: (text: string) => text.length,
      source: "(text: string) => text.length",
    },
    {
      name: "initial",
      type: optional({ kind: "string" }),
      apply: (text: string) => text[0],
      source: "(text: string) => text[0]",
    },
    {
      name: "words",
      type: { kind: "list", of: { kind: "string" } },
      apply: (text: string) => text.split("."),
      source: '(text: string) => text.split(".")',
    },
  ],
  number: [
    {
      name: "rounded",
      type: { kind: "number" },
      apply: (value: number) => Math.round(value),
      source: "(value: number) => Math.round(value)",
    },
  ],
  bigint: [
    {
      name: "decimal",
      type: { kind: "string" },
      apply: (value: bigint) => String(value),
      source: "(value: bigint) => String(value)",
    },
  ],
  date: [
    {
      name: "year",
      type: { kind: "int" },
      apply: (date: Date) => date.getUTCFullYear(),
      source: "(date: Date) => date.getUTCFullYear()",
    },
  ],
  list: [
    {
      name: "isEmpty",
      type: { kind: "boolean" },
      apply: (list: readonly unknown[]) => list.length === 0,
      source: "(list: readonly unknown[]) => list.length === 0",
    },
  ],
};

/** Whether a term's collation reaches a value of this kind within the type. */
function reaches(type: Type, ...kinds: Type["kind"][]): boolean {
  if (type.kind === "record" || type.kind === "union") return false;
  return (
    kinds.includes(type.kind) ||
    partsOf(type).some((part) => reaches(part, ...kinds))
  );
}

export class RandomSchema {
  readonly records: RecordType[] = [];
  private readonly unions: Union[] = [];

  /** A `portable` schema has no locale and no identity, so it can have byte keys. */
  constructor(
    private readonly random: Random,
    private readonly portable: boolean,
    size: number,
  ) {
    for (let i = 0; i < size; i++) {
      this.records.push(this.record(`Type${i}`));
      if (i % 3 === 1) this.unions.push(this.union(`Union${i}`));
    }
  }

  private record(name: string): RecordType {
    const { random } = this;
    const record: RecordType = {
      kind: "record",
      name,
      fields: new Map(),
      orderings: new Map(),
    };
    // Flat records are the usual case, and have the most fast paths.
    const depth = random.pick([0, 0, 1, 2, 3]);
    for (const field of random
      .shuffled(FIELD_NAMES)
      .slice(0, 1 + random.below(4))) {
      record.fields.set(field, this.type(depth));
    }
    if (depth > 0 && random.oneIn(3)) {
      record.fields.set("next", {
        kind: random.pick(["optional", "list", "set"] as const),
        of: record,
      });
    }
    if (!random.oneIn(5)) record.key = this.terms(record);
    for (const label of ["byOne", "byTwo"].slice(random.below(3))) {
      const by = this.terms(record);
      record.orderings.set(
        label,
        random.oneIn(3) ? { by, ties: "keep" } : { by },
      );
    }
    if (record.key && random.oneIn(2))
      record.fields.set("payload", { kind: "unknown" });
    return record;
  }

  private union(name: string): Union {
    const variants = this.random
      .shuffled(this.records)
      .slice(0, 3)
      .map((record, i) => [`v${9 - i}`, record] as const);
    return { kind: "union", name, tag: "kind", variants };
  }

  private type(depth: number): Type {
    const type =
      depth > 0 && this.random.below(3) > 0
        ? this.composite(depth - 1)
        : this.leaf();
    return this.random.oneIn(4) ? optional(type) : type;
  }

  private leaf(): Type {
    if (!this.portable && this.random.oneIn(10)) return { kind: "identity" };
    return this.random.oneIn(10) ? LEVEL : { kind: this.random.pick(LEAVES) };
  }

  private composite(depth: number): Type {
    const { random } = this;
    const kind = random.pick([
      "list",
      "set",
      "tuple",
      "map",
      "record",
      "record",
      "union",
    ] as const);
    if (kind === "list" || kind === "set")
      return { kind, of: this.type(depth) };
    if (kind === "tuple")
      return { kind, of: random.list(2, 3, () => this.type(depth)) };
    if (kind === "map")
      return { kind, key: this.type(0), value: this.type(depth) };
    const declared: readonly Type[] =
      kind === "union" ? this.unions : this.records;
    return declared.length > 0 ? random.pick(declared) : this.leaf();
  }

  private terms(record: RecordType): Term[] {
    const names = this.random.shuffled(record.fields.keys());
    return names
      .slice(this.random.below(names.length))
      .map((name) => this.term(record, [name]));
  }

  private term(record: RecordType, path: readonly string[]): Term {
    const { random } = this;
    const field = required(termType(record, { path }));
    if (field.kind === "record" && path.length < 3 && random.oneIn(2)) {
      const names = [...field.fields.keys()].filter(
        (name) => name !== "payload",
      );
      return this.term(record, [...path, random.pick(names)]);
    }
    const via = random.oneIn(6)
      ? random.pick(VIAS[field.kind] ?? [])
      : undefined;
    const read: Term = via ? { path, via } : { path };
    const type = termType(record, read);
    const hasText = reaches(type, "string");
    return {
      ...read,
      ...(random.oneIn(2) && {
        direction: random.pick(["asc", "desc", "desc"] as const),
      }),
      ...(type.kind === "optional" &&
        random.oneIn(2) && {
          nulls: random.pick(["first", "first", "last"] as const),
        }),
      ...(hasText && !random.oneIn(5) && { collation: this.collation() }),
      ...(hasText &&
        random.oneIn(6) && {
          normalize: random.pick(["NFC", "NFKC"] as const),
        }),
      ...(reaches(type, "list", "set", "map", "bytes") &&
        random.oneIn(5) && { collation: "shortlex" }),
    };
  }

  private collation(): Collation {
    const { random } = this;
    const choices = [...PORTABLE_COLLATIONS, ...(this.portable ? [] : LOCALES)];
    if (!random.oneIn(4)) return random.pick(choices);
    // Only a collation that leaves ties can have a level after it.
    const coarse: Collation[] = [
      "nocase",
      "asciiNocase",
      "naturalNocase",
      "semver",
      ...(this.portable ? [] : LOCALES),
    ];
    const first = random.shuffled(coarse).slice(0, 1 + random.below(2));
    return [
      ...first,
      random.pick(choices.filter((choice) => !first.includes(choice))),
    ];
  }
}

/** Records nested in each other and themselves, whose keys reach one field by several terms. */
export function overlappingPaths(random: Random, size: number): RecordType[] {
  const records: RecordType[] = [];
  while (records.length < size) {
    const fields = new Map<string, Type>([
      ["id", { kind: "boolean" }],
      ["mark", optional({ kind: "boolean" })],
    ]);
    const record: RecordType = {
      kind: "record",
      name: `Type${records.length}`,
      fields,
      orderings: new Map(),
    };
    fields.set("next", optional(record));
    if (records.length > 0) {
      const inner = random.pick(records.slice(0, 4));
      fields.set("inner", random.oneIn(2) ? optional(inner) : inner);
    }
    const pathFrom = (type: Type, depth: number): string[] => {
      const owner = required(type);
      if (
        owner.kind !== "record" ||
        depth === 3 ||
        (depth > 0 && random.oneIn(3))
      )
        return [];
      const [name, field] = random.pick([...owner.fields]);
      return [name, ...pathFrom(field, depth + 1)];
    };
    const paths = new Set(
      random.list(2, 5, () => pathFrom(record, 0).join(".")),
    );
    record.key = Array.from(paths, (path) => ({
      path: path.split("."),
      direction: random.pick(["asc", "desc"] as const),
    }));
    records.push(record);
  }
  return records;
}
