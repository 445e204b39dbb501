/** Random types that emit `sql`, with a table and rows for each. */
import type { Random } from "../reference/random.js";
import type { Exports } from "../support/build.js";
import { canStore, COLUMNS, LEVELS, stored, type Column } from "./columns.js";
import { compose, type Engine, type Row } from "./engines.js";

export const COLLATIONS: readonly unknown[] = [
  "codeunit",
  "codepoint",
  "asciiNocase",
  "nocase",
  "natural",
  "naturalNocase",
  "semver",
  "shortlex",
  { alphabet: "zZ9\u00010aé😀\0" },
  ["nocase", "shortlex"],
  ["asciiNocase", "semver"],
];

/** Those that need no stored function. */
const IN_MYSQL = [
  "codeunit",
  "codepoint",
  "asciiNocase",
  "shortlex",
  ["asciiNocase", "shortlex"],
];

interface Leaf {
  /** Also the path, which has a dot if the field is in the nested record. */
  readonly name: string;
  readonly column: Column;
  readonly optional: boolean;
}

const quote = (name: string) => `"${name.replaceAll('"', '""')}"`;

export class RandomTable {
  readonly leaves: Leaf[];
  /** The schema's `types` for it. */
  readonly types: Row;

  constructor(
    readonly random: Random,
    readonly name: string,
    readonly dialect: Engine["dialect"],
  ) {
    const nested = random.list(2, 2, (i) => this.leaf(`at.g${i}`, i > 0));
    const own = random.list(4, 4, (i) => this.leaf(`f${i}`, true));
    // So that `coalesce` has two fields to take.
    own.push({ ...own[0], name: "twin", optional: true });
    this.leaves = [...own, ...nested];
    const fields = (leaves: Leaf[]) =>
      Object.fromEntries(
        leaves.map(({ name, column, optional }) => [
          name.replace("at.", ""),
          column.type + (optional ? "?" : ""),
        ]),
      );
    const terms = random
      .shuffled([
        ...this.leaves.filter(({ name }) => name !== "twin"),
        undefined,
      ])
      .slice(0, 1 + random.below(4))
      .map((leaf) =>
        leaf ? this.term(leaf, true) : this.placed({ field: "at" }),
      );
    const inner = nested.map((leaf) =>
      this.term({ ...leaf, name: leaf.name.slice(3) }, false),
    );
    this.types = {
      [`${name}Place`]: { fields: fields(nested), key: inner, emit: [] },
      [name]: {
        fields: { id: "int", ...fields(own), at: `${name}Place?` },
        key: random.oneIn(3) ? terms : [...terms, this.placed({ field: "id" })],
        emit: ["sort", "orderBy", "sql"],
      },
    };
  }

  private leaf(name: string, mayBeOptional: boolean): Leaf {
    const optional = mayBeOptional && this.random.oneIn(2);
    return { name, column: this.random.pick(COLUMNS), optional };
  }

  placed(term: Row): Row {
    const { random } = this;
    return {
      ...term,
      direction: random.pick(["asc", "desc"]),
      ...(term.field !== "id" && { nulls: random.pick(["first", "last"]) }),
    };
  }

  private term({ name, column, optional }: Leaf, computes: boolean): Row {
    const { random } = this;
    const { type, literals, pins } = column;
    const forms = [name];
    if (literals) {
      const literal = () => random.pick(literals);
      forms.push(`nullif(${name}, ${literal()})`);
      forms.push(`coalesce(nullif(${name}, ${literal()}), ${literal()})`);
    }
    if (name === "f0" && optional)
      forms.push("coalesce(f0, twin)", "coalesce(twin, f0)");
    const field = computes && random.oneIn(2) ? random.pick(forms) : name;
    if (computes && (type === "string" || type === "bytes") && random.oneIn(5))
      return this.placed({ field: `length(${field})` });
    return this.placed({
      field,
      ...(type === "string" && {
        collation: random.pick(
          this.dialect === "mysql" ? IN_MYSQL : COLLATIONS,
        ),
      }),
      ...(type === "bytes" && random.oneIn(2) && { collation: "shortlex" }),
      ...(random.oneIn(4) && { pin: random.shuffled(pins).slice(0, 3) }),
    });
  }

  /** The options of the generated function. */
  options({ dialect }: Engine, typed = false): Row {
    const columns = this.leaves.map(({ name, column }) => [
      name,
      {
        name: `${name} "x"`,
        ...((typed || column.declared || this.random.oneIn(2)) && {
          type: column[dialect === "mysql" ? dialect : "postgres"],
        }),
      },
    ]);
    return { dialect, zone: "utc", columns: Object.fromEntries(columns) };
  }

  /** Each field has a few values, so that later terms have ties to break. */
  rows(engine: Engine, count: number): Row[] {
    const { random } = this;
    const pools = this.leaves.map(({ column, optional }) => {
      const pool: unknown[] = [];
      for (const size = 2 + random.below(12); pool.length < size;) {
        const value = column.make(random, pool);
        if (canStore(engine, value)) pool.push(value);
      }
      return () => (optional && random.oneIn(4) ? null : random.pick(pool));
    });
    return Array.from({ length: count }, (_, id) => {
      const row: Row = { id, at: random.oneIn(5) ? null : {} };
      this.leaves.forEach(({ name }, i) => {
        const owner = name.includes(".") ? row.at : row;
        if (owner) owner[name.replace("at.", "")] = pools[i]();
      });
      return row;
    });
  }

  async create(engine: Engine): Promise<void> {
    const columns = this.leaves.map(
      ({ name, column }) => `${quote(`${name} "x"`)} ${column[engine.dialect]}`,
    );
    await engine.exec(`CREATE TABLE "${this.name}" (id integer, ${columns})`);
  }

  async insert(engine: Engine, rows: readonly Row[]): Promise<void> {
    const tuples = rows.flatMap((row, i): Exports[] => [
      `${i > 0 ? "," : ""} (${row.id}`,
      ...this.leaves.flatMap(({ name, column }) => {
        const value = name.split(".").reduce((at, step) => at?.[step], row);
        return [", ", ...stored(engine, column, value, this.random)];
      }),
      ")",
    ]);
    await engine.run(
      compose(engine, `INSERT INTO "${this.name}" VALUES`, ...tuples),
    );
  }
}

export function schemaOf(tables: readonly RandomTable[]): string {
  const types = Object.assign({}, ...tables.map((table) => table.types));
  return JSON.stringify({ enums: { Level: LEVELS }, types });
}

export async function createLevels(engine: Engine): Promise<void> {
  if (engine.dialect !== "postgres") return;
  // In another order than the schema's, which must not matter.
  const labels = LEVELS.toReversed().map((level) => `$q$${level}$q$`);
  await engine.exec(`CREATE TYPE level AS ENUM (${labels})`);
}
