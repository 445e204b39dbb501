/** A table of every kind of term, for the cursors and indexes that a release made on it. */
import type { Engine } from "./engines.js";

const TERMS = [
  "n desc",
  "n nulls first",
  "at desc",
  "at, big desc",
  "text",
  "text collate codepoint desc",
  "text collate nocase, flag",
  "text collate natural nulls first",
  "text collate naturalNocase",
  "text collate semver",
  "text collate shortlex, text collate asciiNocase",
  "level desc, raw",
  "coalesce(n, 0.1), length(text)",
];

const orderings = [
  ...TERMS.map((terms) => terms.split(/, (?![^(]*\))/)),
  [{ field: "text", pin: ["b"], collation: { alphabet: "ba" } }],
].map((by, i) => [`by${i}`, { by, emit: ["sql"] }]);

export const RELEASED_SCHEMA = JSON.stringify({
  enums: { Level: ["low", "high"] },
  types: {
    Item: {
      fields: {
        id: "int",
        n: "number?",
        at: "date?",
        text: "string?",
        big: "bigint",
        flag: "boolean",
        level: "Level",
        raw: "bytes",
      },
      key: ["id"],
      orderings: Object.fromEntries(orderings),
      emit: ["orderBy", "sql"],
    },
  },
});

/** Each is a function's name, and its options but for the dialect. */
export const RELEASED_ORDERS = [
  ...orderings.map((_, i) => [`sqlItemBy${i}`, {}] as const),
  ["sqlItemBy2", { columns: { at: { type: "timestamptz(3) NOT NULL" } } }],
  [
    "sqlItemBy5",
    { alias: "i", columns: { text: { type: 'text COLLATE "C"' } } },
  ],
  ["sqlItemBy1", { orderBy: "n, level desc" }],
  ["sqlItemBy0", { orderBy: "n nulls first" }],
] as const;

export async function createReleasedTable({ dialect, exec }: Engine) {
  const isLite = dialect === "sqlite";
  const rows = [1, 2, 3, 4, 5, 6, 7].map((i) => [
    i,
    [0.1, "NULL", -2, 1e300][i % 4],
    i % 3 ? (isLite ? i * 1e11 : `to_timestamp(${i * 1e8})`) : "NULL",
    ["'b'", "'É10'", "NULL", "'1.2.0'", "'é9😀'"][i % 5],
    2n ** 62n + BigInt(i % 2),
    i % 2 === 0,
    i % 3 ? "'low'" : "'high'",
    isLite ? `x'0${i % 4}'` : `'\\x0${i % 4}'`,
  ]);
  await exec(`CREATE TABLE items (id int, n float, at ${isLite ? "int" : "timestamptz(3)"}, text text COLLATE ${isLite ? "BINARY" : '"C"'},
      big bigint, flag boolean, level text, raw ${isLite ? "blob" : "bytea"});
    INSERT INTO items VALUES ${rows.map((row) => `(${row})`)}`);
}
