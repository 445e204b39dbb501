/** What comes from a URL, from a caller or from a table that is not as the schema says. */
import { createHash } from "node:crypto";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { writeCursor } from "../../src/runtime/sql/cursor.js";
import { build, load, withGenerated, type Exports } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { EMBEDDED, openSqlite, walk, type Engine } from "./engines.js";
import { COLLATIONS } from "./random-table.js";

const SCHEMA = `
enums:
  Level: [junior, senior]
types:
  Person:
    fields: { id: int, name: string, level: Level, at: date?, big: bigint, tags: "string[]" }
    key: [name, id]
    orderings:
      byName: { by: [name], emit: [sql] }
      byLevel: { by: [level], ties: keep, emit: [sql] }
      byAll: { by: [level, at, big], emit: [sql] }
    emit: [orderBy, sql]
  Plain: { fields: { id: int }, emit: [sql] }
  Word: { of: string, emit: [sql] }
`;

let api: Exports;
let engine: Engine;
let order: Exports;
let cursor: string;

const from = "people";
const sqlite = { dialect: "sqlite" };

beforeAll(async () => {
  api = await build(SCHEMA);
  engine = await openSqlite();
  await engine.exec(
    "CREATE TABLE people (id, name); INSERT INTO people VALUES (1, 'Åsa?>'), (2, 'Bo'), (3, 'Éva')",
  );
  order = api.sqlPerson(sqlite);
  cursor = (await order.page(engine.run, { from, first: 2 })).endCursor;
});

async function refusal(subject: Exports, request: object) {
  const run = vi.fn();
  const error = await subject
    .page(run, { from, ...request })
    .catch((thrown) => thrown);
  expect(run).not.toHaveBeenCalled();
  return `${error.name}: ${error.message}`;
}

describe("a cursor", () => {
  test("fits in a URL, and serves any alias and either direction", async () => {
    expect(cursor).toMatch(/^[\w-]+$/);
    const aliased = api.sqlPerson({ ...sqlite, alias: "p" });
    const page = await aliased.page(engine.run, {
      from,
      last: 5,
      before: cursor,
    });
    expect(page).toMatchObject({
      rows: [{ id: 2, name: "Bo" }],
      hasNextPage: true,
      hasPreviousPage: false,
    });
  });

  test("is refused after any cut, or the change of any character", async () => {
    const damaged = [...cursor].flatMap((character, i) => [
      cursor.slice(0, i),
      ...["A", "B", "_", "%"]
        .filter((other) => other !== character)
        .map((other) => cursor.slice(0, i) + other + cursor.slice(i + 1)),
    ]);
    for (const after of [
      ...damaged,
      `${cursor}A`,
      `${cursor}=`,
      ` ${cursor}`,
      7,
      [cursor],
    ])
      expect(await refusal(order, { first: 1, after })).toMatch(/^CursorError/);
  });

  test("is refused by any other ordering", async () => {
    for (const other of [
      api.sqlPersonByName(sqlite),
      api.sqlPerson({ ...sqlite, orderBy: "id" }),
      api.sqlPerson({ dialect: "postgres" }),
    ])
      expect(await refusal(other, { last: 1, before: cursor })).toMatch(
        /^CursorError.*another ordering/,
      );
  });

  test("is limited in length", async () => {
    expect(
      await refusal(order, { first: 1, after: "A".repeat(65_537) }),
    ).toMatch(/^CursorError.*maxCursorLength is 65536/);
    const strict = api.sqlPerson({ ...sqlite, maxCursorLength: 8 });
    expect(await refusal(strict, { first: 1, after: cursor })).toMatch(
      /^CursorError/,
    );
  });

  test("goes through a codec, whose refusal is a CursorError", async () => {
    const codec = {
      encode: async (text) => `signed.${text}`,
      decode(text) {
        if (!text.startsWith("signed.")) throw new Error("No signature");
        return text.slice(7);
      },
    };
    const signed = api.sqlPerson({ ...sqlite, codec });
    const page = await signed.page(engine.run, { from, first: 2 });
    expect(page.cursors.at(-1)).toBe(`signed.${cursor}`);
    const next = await signed.page(engine.run, {
      from,
      first: 2,
      after: page.endCursor,
    });
    expect(next.rows).toEqual([{ id: 3, name: "Éva" }]);
    for (const before of [cursor, "signed.x"])
      expect(await refusal(signed, { first: 1, before })).toMatch(
        /^CursorError/,
      );
  });

  test("with a good checksum is still held to the types", async () => {
    const all = api.sqlPersonByAll({ dialect: "postgres" });
    const made = (cells) =>
      writeCursor(`PersonByAll postgres ${all.orderBy}`, cells);
    const good = ["2", null, "-5", "Bo", "1"];
    await all.page(() => [], { from, first: 1, after: made(good) });
    const bad = [
      ["3", "0", "1 OR 1", null],
      ["today", "9".repeat(16), "NaN"],
      ["1e+5", "", 5],
      ["\0", "\xff", null],
      ["1e+999", "0x10", "1;"],
    ];
    for (const [i, cells] of bad.entries()) {
      for (const cell of cells) {
        expect(
          await refusal(all, { first: 1, after: made(good.with(i, cell)) }),
        ).toMatch(/^CursorError/);
      }
    }
  });
});

describe("a page", () => {
  test.each([-1, 1.5, NaN, "5", 10_001])("has no size of %s", async (first) => {
    expect(await refusal(order, { first })).toMatch(
      /^RangeError.*from 0 to 10000/,
    );
  });

  test("may be given another limit", async () => {
    const small = api.sqlPerson({ ...sqlite, maxPageSize: 2 });
    expect(await refusal(small, { last: 3 })).toMatch(/from 0 to 2 /);
  });

  test("goes one way", async () => {
    for (const request of [{}, { first: 1, last: 1 }, { after: cursor }])
      expect(await refusal(order, request)).toMatch(/^TypeError: A page takes/);
  });

  test("may be empty, and still says what lies on each side", async () => {
    const empty = { rows: [], cursors: [], startCursor: null, endCursor: null };
    expect(
      await order.page(engine.run, { from, first: 0, after: cursor }),
    ).toEqual({ ...empty, hasNextPage: true, hasPreviousPage: true });
    const where = { strings: ["id > ", " -- none"], values: [5] };
    expect(
      await order.page(engine.run, { from, where, first: 2, after: cursor }),
    ).toEqual({ ...empty, hasNextPage: false, hasPreviousPage: false });
  });

  test("keeps an OR in its `where` apart from the cursor", async () => {
    const where = { strings: ["id = ", " OR id = ", ""], values: [2, 3] };
    const { rows } = await order.page(engine.run, {
      from,
      where,
      first: 5,
      after: cursor,
    });
    expect(rows).toEqual([{ id: 3, name: "Éva" }]);
  });

  test("takes a prefix's text with other values as it is given", async () => {
    const where = { ...order.prefix({ name: "Bo" }), values: ["Éva"] };
    const { rows } = await order.page(engine.run, { from, where, first: 5 });
    expect(rows).toEqual([{ id: 3, name: "Éva" }]);
  });

  test("needs a good table, columns, condition and `run`", async () => {
    expect(await refusal(order, { first: 1, from: "a\0" })).toMatch(
      /^TypeError: The name of a table/,
    );
    expect(await refusal(order, { first: 1, select: "id" })).toMatch(
      /^TypeError: `select`/,
    );
    for (const where of ["id = 1", "", { strings: ["a"], values: [1] }])
      expect(await refusal(order, { first: 1, where })).toMatch(
        /^TypeError: `where`/,
      );
    for (const result of [{ rows: [] }, [[1, "Bo"]], [{ id: 1 }]])
      await expect(
        order.page(() => result, { from, first: 1 }),
      ).rejects.toThrow("`run` must give");
  });

  test("needs an ordering without ties", async () => {
    expect(await refusal(api.sqlPersonByLevel(sqlite), { first: 1 })).toMatch(
      /^TypeError: PersonByLevel keeps ties/,
    );
  });
});

test("terms chosen at run time are checked and limited", () => {
  const choose = (orderBy) => () => api.sqlPerson({ ...sqlite, orderBy });
  expect(choose("name; DROP TABLE people")).toThrow(
    /"name;" is not a field\. The fields are id, name, level, at, big\.$/,
  );
  expect(choose("tags")).toThrow('"tags" is not a field');
  expect(choose("name collate decimal")).toThrow("the collation is one of");
  expect(choose("id,".repeat(400) + "id")).toThrow(
    "the limit is 1000 characters",
  );
  expect(choose(Array(1001).fill({ field: "id" }))).toThrow("the limit is");
  const many = [
    ...COLLATIONS.slice(0, 8).map((each) => `name collate ${each}`),
    "id",
  ];
  expect(choose(many)).toThrow("the limit is 8 terms");
  expect(choose("id desc, id, name")().orderBy.match(/`id`|`name`/g)).toEqual([
    "`id`",
    "`name`",
  ]);
  expect(() => api.sqlPlain({ ...sqlite, orderBy: "id" })).toThrow(
    "Plain must emit it",
  );
});

test("options are checked", () => {
  expect(() => api.sqlPerson({ dialect: "oracle" })).toThrow(
    'postgres or sqlite or mysql, not "oracle"',
  );
  expect(() => api.sqlPerson({ ...sqlite, columns: { nmae: "n" } })).toThrow(
    /"nmae", but the fields of Person are id, name/,
  );
  expect(() => api.sqlPerson({ ...sqlite, maxPageSize: NaN })).toThrow(
    "`maxPageSize`",
  );
});

test.each([
  [{ ordr: "column" }, 'no option "ordr". The options are dialect,'],
  [{ columns: { at: { alias: "m" } } }, 'no option "alias" for the column at'],
  [
    { columns: { at: { order: "own" } } },
    '`order` is column or exact, not "own"',
  ],
  [{ columns: { at: { type: 5 } } }, "is a name, or { name, type }"],
  [{ zone: "UTC+1" }, "`zone` is utc or local"],
  [{ codec: { encode: String } }, "two functions"],
  [
    { codec: { encode: String, decode: String, key: 1 } },
    'no option "key" in `codec`',
  ],
  [{ sort: "id" }, "must have `sortable`"],
])("the option %j is refused", (options, message) => {
  expect(() => api.sqlPerson({ ...sqlite, ...options })).toThrow(message);
});

test("a misspelled part of a record is refused, and one that no term reads is not", async () => {
  const { sqlUser } = await build(
    "types: { Home: { fields: { city: string, zip: int } }, User: { fields: { home: Home }, key: [home.city], emit: [sql] } }",
  );
  expect(() => sqlUser({ ...sqlite, columns: { "home.ctiy": "c" } })).toThrow(
    '"home.ctiy"',
  );
  expect(
    sqlUser({ ...sqlite, columns: { "home.city": "c", "home.zip": "z" } })
      .orderBy,
  ).toContain("`c`");
});

test("the output holds only the dialects that the config lists", async () => {
  await withGenerated(
    SCHEMA,
    (generated) => {
      expect(generated.files.get("_runtime.ts")).not.toMatch(
        /julianday|utf8mb4/,
      );
      expect(() => load(generated).sqlPlain(sqlite)).toThrow(
        'The dialect is postgres, not "sqlite"',
      );
    },
    { dialects: ["postgres"] },
  );
});

test("a key must be of its types, and one that the database can store", () => {
  const key = { id: 1, name: "Bo", level: "junior", big: 1n };
  const after = (dialect, change, columns?) => () =>
    api.sqlPersonByAll({ dialect, columns }).after({ ...key, ...change });
  expect(after("sqlite", { id: "1" })).toThrow("Person.id: expected a number");
  expect(after("sqlite", { level: "boss" })).toThrow('Person.level is "boss"');
  expect(() => order.prefix({ name: 5 })).toThrow(
    "Person.name: expected a string",
  );
  expect(() => order.prefix({ id: 5 })).toThrow("must also give name");
  for (const change of [
    { id: NaN },
    { big: 2n ** 63n },
    { name: "\ud800" },
    { at: new Date(NaN) },
  ])
    expect(after("sqlite", change)).toThrow(
      /^Person\.\w+: its column in SQLite cannot store/,
    );
  for (const change of [
    { name: "\0" },
    { name: "\ud800" },
    { at: new Date(-8e15) },
  ])
    expect(after("postgres", change)).toThrow("PostgreSQL cannot store");
  expect(after("postgres", {}, { name: { type: "uuid" } })).toThrow(
    'cannot store "Bo"',
  );
});

describe.each(EMBEDDED)(
  "on %s, a page says so rather than lose a row",
  (_, open) => {
    test.each([
      [
        "a value that is not declared",
        "('boss', 3)",
        /^Person\.level: a row holds something else/,
      ],
      [
        "a null in a required field",
        "('junior', NULL)",
        /^Person\.id: a row holds null/,
      ],
      ["two rows with one key", "('senior', 1)", /^Two rows tie under Person/],
    ])("with %s", async (_, row, message) => {
      const db = await open();
      await db.exec(`CREATE TABLE people (level text, id int, name text DEFAULT '');
      INSERT INTO people (level, id) VALUES ('junior', 2), ('senior', 1), ${row}`);
      const byLevel = api.sqlPerson({ dialect: db.dialect, orderBy: "level" });
      await expect(walk(db, byLevel, { from, first: 2 })).rejects.toThrow(
        message,
      );
    });
  },
);

test("what users' indexes hold does not change under its name", () => {
  const orderBy = ["nocase", "natural", "naturalNocase", "semver"].map(
    (each) => `name collate ${each}`,
  );
  const { setup } = api.sqlPerson({ dialect: "postgres", orderBy });
  const { functions } = api.sqlPerson({ ...sqlite, orderBy });
  const digest = (data) =>
    createHash("sha256").update(data).digest("hex").slice(0, 12);
  // A function that gives other results needs another name.
  expect([
    ...setup.map(
      (statement) => `${/keygen\w+/.exec(statement)} ${digest(statement)}`,
    ),
    ...Object.entries<Exports>(functions).map(
      ([name, body]) => `${name} ${digest(body(Buffer.from("1.02.3-ẞ")))}`,
    ),
  ]).toMatchInlineSnapshot(`
    [
      "keygen_nocase_v1 335d4016a39f",
      "keygen_natural_v1 89181f38bce2",
      "keygen_semver_v1 50f6090dd94e",
      "keygen_nocase_v1 4b788798f1ba",
      "keygen_natural_v1 d915abc8b518",
      "keygen_natural_nocase_v1 9647baafca38",
      "keygen_semver_v1 c102859e11cf",
    ]
  `);
});

test("the types hold a caller to the schema", async () => {
  const usage = `
    import { sqlPerson, sqlPlain, sqlWord } from "./generated/schema.js";
    const q = sqlPerson({ dialect: "postgres", orderBy: "at desc", columns: { at: "hired_at", id: { type: "integer" } } });
    const { rows } = await q.page(async () => [{ id: 1 }], { from: "people", where: q.prefix({ name: "Bo" }), first: 1, after: null });
    export const id: number | undefined = rows[0]?.id;
    const tag = (strings: TemplateStringsArray, ...values: unknown[]) => strings.length + values.length;
    const { strings, values } = sqlWord({ dialect: "sqlite", columns: { this: "word" } }).after("a");
    tag(strings, ...values);
    // @ts-expect-error
    sqlPerson({ dialect: "postgres", columns: { nmae: "n" } });
    // @ts-expect-error
    sqlPlain({ dialect: "postgres", orderBy: "id" });
    // @ts-expect-error
    q.after({ name: "Bo" });
    // @ts-expect-error
    q.prefix({ id: 1 });`;
  expect(
    await withGenerated(SCHEMA, (generated) => compileErrors(generated, usage)),
  ).toEqual([]);
});
