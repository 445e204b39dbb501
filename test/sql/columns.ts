/** For each field type: the columns that can hold it, their values, and how a value gets into one. */
import type { Random } from "../reference/random.js";
import { nearbyText } from "../reference/texts.js";
import { AWKWARD } from "../reference/values.js";
import type { Exports } from "../support/build.js";
import { param, type Engine } from "./engines.js";

export interface Column {
  /** In a schema. */
  readonly type: string;
  readonly postgres: string;
  readonly sqlite: string;
  readonly mysql: string;
  /** Whether `columns` must give the type. */
  readonly declared?: true;
  /** As a schema's expressions spell them, and as its `pin` does. */
  readonly literals?: readonly string[];
  readonly pins: readonly unknown[];
  make(random: Random, earlier: readonly Exports[]): unknown;
}

export const LEVELS = ["low", "Low", 'it\'s \\ "$1" ?', "NULL", "{é,😀}", ""];

const TEXT_PINS = ["SS", "a1", "é", "", "1.0.0", "o'\\?", "a\0", "\u{10ffff}"];

const text = (postgres: string, sqlite: string, collation: string): Column => ({
  type: "string",
  postgres,
  sqlite,
  mysql: `varchar(60) COLLATE utf8mb4_${collation}`,
  literals: ["''", "'a'", "'É'", "'o''\\$1'"],
  pins: TEXT_PINS,
  make(random, earlier) {
    if (random.oneIn(5)) return random.pick([...TEXT_PINS, "A", "a", "É"]);
    if (random.oneIn(20)) return "\ufeffa";
    return earlier.length > 0 && random.below(3) > 0
      ? nearbyText(random, random.pick(earlier))
      : AWKWARD.string(random);
  },
});

const FRACTIONS = [0.1, 0.3, -2.5, 123456790, 1e20, 0, 7];

const number = (postgres: string, sqlite: string, wide: boolean): Column => ({
  type: "number",
  postgres,
  sqlite,
  mysql: wide ? "double" : "decimal(30, 5)",
  literals: ["0", "0.1", "-2.5"],
  pins: wide ? [...FRACTIONS, 5e-324, 1e300] : FRACTIONS,
  make: (random) =>
    wide && random.oneIn(2) ? AWKWARD.number(random) : random.pick(FRACTIONS),
});

const INSTANTS = [
  0,
  1,
  -1,
  1.7e12,
  1.7e12 + 1,
  -62135596800001,
  -2e14,
  8.64e15,
];

const date = (postgres: string, declared?: true): Column => ({
  type: "date",
  postgres,
  sqlite: "INTEGER",
  mysql: postgres.includes("(3)") ? "datetime(3)" : "datetime(6)",
  ...(declared && { declared }),
  pins: ["1970-01-01T00:00:00.001Z", "2023-11-14T22:13:20Z"],
  make: (random) => new Date(random.pick(INSTANTS)),
});

const bigint = (postgres: string): Column => ({
  type: "bigint",
  postgres,
  sqlite: "INTEGER",
  mysql: postgres === "bigint" ? "bigint" : "decimal(65)",
  literals: ["0", "9007199254740993"],
  pins: ["9007199254740993", "-1"],
  make(random) {
    const value = AWKWARD.bigint(random) as bigint;
    return postgres === "bigint" ? BigInt.asIntN(64, value) : value;
  },
});

const level = (postgres: string): Column => ({
  type: "Level",
  postgres,
  sqlite: "TEXT COLLATE NOCASE",
  mysql:
    postgres === "text"
      ? "varchar(20)"
      : `enum(${LEVELS.toReversed().map((each) => `'${each.replace(/['\\]/g, "$&$&")}'`)}) COLLATE utf8mb4_bin`,
  literals: ["'Low'", "''"],
  pins: LEVELS,
  make: (random) => random.pick(LEVELS),
});

const uuid = (random: Random) =>
  "xxxxxxxx-0000-0000-0000-00000000000x".replace(/x/g, () =>
    random.pick("09af"),
  );

export const COLUMNS: readonly Column[] = [
  text("text", "TEXT", "0900_ai_ci"),
  text("text", "TEXT", "general_ci"),
  text('text COLLATE "C"', "TEXT COLLATE NOCASE", "0900_bin"),
  text("varchar(200)", "TEXT COLLATE RTRIM", "bin"),
  {
    type: "string",
    postgres: "uuid",
    sqlite: "TEXT",
    mysql: "char(36)",
    pins: ["a"],
    make: uuid,
  },
  number("double precision", "REAL", true),
  number("numeric", "NUMERIC", true),
  number("real", "", false),
  {
    type: "int",
    postgres: "integer",
    sqlite: "INTEGER",
    mysql: "int",
    literals: ["0", "-1"],
    pins: [2, -1, 2 ** 40],
    make: (random) => random.pick([-1, 0, 1, 2, 10, 2 ** 31 - 1]),
  },
  bigint("bigint"),
  bigint("numeric"),
  {
    type: "boolean",
    postgres: "boolean",
    sqlite: "INTEGER",
    mysql: "boolean",
    literals: ["true", "false"],
    pins: [true],
    make: AWKWARD.boolean,
  },
  date("timestamptz"),
  date("timestamptz(3)"),
  date("timestamp", true),
  date("timestamp(3)", true),
  {
    type: "bytes",
    postgres: "bytea",
    sqlite: "BLOB",
    mysql: "varbinary(300)",
    pins: ["00", "ff"],
    make: AWKWARD.bytes,
  },
  level("text"),
  level("level"),
];

export function canStore({ dialect }: Engine, value: unknown): boolean {
  if (typeof value === "string") {
    if (dialect === "mysql" && value.length > 60) return false;
    return (
      !/\p{Cs}/u.test(value) &&
      (dialect !== "postgres" || !value.includes("\0"))
    );
  }
  if (dialect === "mysql") {
    if (value instanceof Date) return +value > -6e13 && +value < 2e14;
    if (typeof value === "bigint") return String(value).length < 65;
    return typeof value !== "number" || Number.isFinite(value);
  }
  if (dialect === "postgres") return true;
  return typeof value === "bigint"
    ? BigInt.asIntN(64, value) === value
    : !Number.isNaN(value);
}

/** Pieces for `compose` that give `value` to an `INSERT`. A timestamp gets microseconds where it has room. */
export function stored(
  { dialect }: Engine,
  { postgres }: Column,
  value: Exports,
  random: Random,
): Exports[] {
  if (value == null) return ["NULL"];
  if (dialect === "sqlite") {
    if (typeof value === "string")
      return ["CAST(", param(Buffer.from(value)), " AS TEXT)"];
    if (typeof value === "bigint") return [String(value)];
    return [param(value instanceof Uint8Array ? value : Number(value))];
  }
  if (dialect === "mysql") {
    if (value instanceof Date) {
      const finer = postgres.includes("(3)") ? 0 : random.below(1000);
      return [
        `'${value.toISOString().slice(0, -1)}${String(finer).padStart(3, "0")}'`,
      ];
    }
    if (typeof value === "number") return [value.toExponential()];
    if (typeof value !== "object" && typeof value !== "string")
      return [String(value)];
    const hex = `x'${Buffer.from(value).toString("hex")}'`;
    return [typeof value === "string" ? `_utf8mb4 ${hex}` : hex];
  }
  if (value instanceof Uint8Array)
    return [`decode('${Buffer.from(value).toString("hex")}', 'hex')`];
  if (value instanceof Date) {
    const days = Math.trunc(+value / 864e5);
    const finer =
      postgres.includes("(3)") || +value >= 8e15 ? 0 : random.below(1000);
    const utc = `(timestamp 'epoch' + interval '${days} days ${(+value % 864e5) * 1000 + finer} microseconds')`;
    return [postgres.includes("tz") ? `${utc} AT TIME ZONE 'UTC'` : utc];
  }
  const hex = Buffer.from(String(value)).toString("hex");
  return [`convert_from(decode('${hex}', 'hex'), 'UTF8')::${postgres}`];
}
