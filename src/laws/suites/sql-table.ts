/** Sampled rows as a database holds them. */
import { rank, type Order } from "../order.js";
import { Place } from "../shapes/place.js";
import { thin, type Row } from "../shapes/shape.js";
import type { Engine } from "./sql-engines.js";

/** In PostgreSQL, and in SQLite. */
const COLUMN_TYPES = {
  string: ["text", "TEXT"],
  locale: ["text", "TEXT"],
  enum: ["text", "TEXT"],
  ordinal: ["text", "NUMERIC"],
  decimal: ["numeric", "NUMERIC"],
  instant: ["timestamptz", "TEXT"],
  number: ["float8", "REAL"],
  int: ["float8", "NUMERIC"],
  bigint: ["numeric", "INTEGER"],
  boolean: ["boolean", "INTEGER"],
  date: ["timestamptz", "INTEGER"],
  bytes: ["bytea", "BLOB"],
} as const;

export type ColumnType = keyof typeof COLUMN_TYPES;

/** With its path in the schema, unless that is its name. */
export type Column = readonly [
  name: string,
  type: ColumnType,
  ...path: string[],
];

/** For text that goes by its column: values on which a database and `compare` agree. */
const PLAIN_TEXTS: Partial<Record<ColumnType, readonly string[]>> = {
  locale: ["a", "ab", "b", "ba", "d"],
  decimal: ["10.25", "9.5", "-3", "9.50", "0"],
  instant: [
    "2024-02-29T23:59:59.999Z",
    "1969-12-31T00:00:00.000Z",
    "2024-03-01T00:00:00.000Z",
  ],
};

function canStore(value: unknown, dialect: Engine["dialect"]): boolean {
  if (typeof value === "string")
    return value.length < 500 && !/^\ufeff|[\0\p{Cs}]/u.test(value);
  if (value instanceof Date) return value.getFullYear() > 999 && +value < 2e14;
  if (dialect === "postgres") return true;
  return typeof value === "bigint"
    ? BigInt.asIntN(64, value) === value
    : !Number.isNaN(value);
}

function parameter(value: unknown, dialect: Engine["dialect"]): unknown {
  if (value == null) return null;
  if (value instanceof Uint8Array) {
    const hex = Array.from(value, (byte) => (256 + byte).toString(16).slice(1));
    return dialect === "postgres" ? `\\x${hex.join("")}` : value;
  }
  if (dialect === "postgres")
    return value instanceof Date ? value.toISOString() : String(value);
  return value instanceof Date || typeof value === "boolean" ? +value : value;
}

/** Makes a table of those rows that the database can store and that do not tie. Gives them sorted: a row's `keygen_row` is its index. */
export async function createTable(
  { dialect, exec, run }: Engine,
  table: string,
  columns: readonly Column[],
  { shape, oracle, ranked }: Order,
): Promise<Row[]> {
  const isPostgres = dialect === "postgres";
  const places = columns.map(
    ([name, , ...path]) => new Place(shape, path.length > 0 ? path : [name]),
  );
  const samples = thin(ranked(), 120).map(({ row: start }, i) =>
    places.reduce((row, place, j) => {
      const texts = PLAIN_TEXTS[columns[j]?.[1] ?? "string"];
      if (!texts || place.get(row) == null) return row;
      return place.put(row, texts[Math.floor(i / (j + 1)) % texts.length]);
    }, start),
  );
  const storable = samples.filter((row) =>
    places.every((place) => canStore(place.get(row), dialect)),
  );
  const byRank = new Map(
    rank(oracle(), storable).map((each) => [each.rank, each.row]),
  );

  const types = columns.map(([, type]) => COLUMN_TYPES[type][+!isPostgres]);
  const list = columns.map(
    ([name], i) => `, "${name.replaceAll('"', '""')}" ${types[i]}`,
  );
  await exec(`CREATE TABLE ${table} (keygen_row int${list.join("")})`);
  const marks = types.map((type, i) =>
    isPostgres ? `, $${i + 1}::text::${type}` : ", ?",
  );
  for (const [position, row] of byRank) {
    await run({
      text: `INSERT INTO ${table} VALUES (${position}${marks.join("")}) RETURNING 1`,
      values: places.map((place) => parameter(place.get(row), dialect)),
    });
  }
  return Array.from(byRank.values(), (_, i) => byRank.get(i) as Row);
}
