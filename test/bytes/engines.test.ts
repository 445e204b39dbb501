import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { buildSubjects, type Subject } from "../differential/generated.js";
import { Random } from "../reference/random.js";
import type { RecordType, Row, Type } from "../reference/schema.js";
import { Values } from "../reference/values.js";
import { openLmdb, openPostgres, type Store } from "./stores.js";

const EVENT: RecordType = {
  kind: "record",
  name: "Event",
  fields: new Map<string, Type>([
    ["topic", { kind: "string" }],
    ["score", { kind: "number" }],
    ["at", { kind: "optional", of: { kind: "date" } }],
    ["tags", { kind: "set", of: { kind: "string" } }],
    ["id", { kind: "bigint" }],
    ["digest", { kind: "bytes" }],
  ]),
  key: [
    { path: ["topic"], collation: "nocase" },
    { path: ["at"], direction: "desc", nulls: "first" },
    { path: ["tags"], collation: "natural" },
    { path: ["id"] },
  ],
  orderings: new Map([
    // A descending number often ends in 0xFF, and these keys can be decoded.
    [
      "byScore",
      {
        by: [
          { path: ["score"], direction: "desc" },
          { path: ["digest"], direction: "desc" },
          { path: ["topic"] },
        ],
        ties: "keep",
      },
    ],
  ]),
};

const rows = new Values(new Random(1)).family(EVENT, 400);

let subjects: Subject[];
beforeAll(async () => {
  subjects = await buildSubjects([EVENT], ["sortedMap", "bytes"]);
});

describe.each([
  ["LMDB", openLmdb],
  ["PostgreSQL", openPostgres],
])("%s", (_, openStore) => {
  let store: Store;
  beforeAll(async () => {
    store = await openStore();
  });
  afterAll(() => store.close());

  describe.each([0, 1])("with ordering %i", (index) => {
    let subject: Subject;
    let map: InstanceType<Subject["SortedMap"]>;
    beforeAll(async () => {
      subject = subjects[index] as Subject;
      map = new subject.SortedMap();
      rows.forEach((row, value) => map.set(row, value));
      await store.fill(
        rows.map((row, value) => ({ key: subject.encode(row), value })),
      );
    });

    /** The empty prefix, then some of one field and of two. */
    const prefixes = (): Row[] => [
      {},
      ...rows
        .slice(0, 40)
        .map((row, i) =>
          Object.fromEntries(
            subject.terms
              .slice(0, 1 + (i % 2))
              .map(({ path: [name = ""] }) => [name, row[name] ?? null]),
          ),
        ),
    ];
    const expected = (prefix: Row) =>
      Array.from(map.prefix(prefix), ([, value]) => value);

    test("a full scan matches the sorted map", async () => {
      const entries = await store.read();
      expect(entries.map(({ value }) => value)).toEqual([...map.values()]);
      expect(entries.length).toBeLessThan(rows.length);
      if (!subject.decode) return;
      for (const { key, value } of entries)
        expect(map.get(subject.decode(key))).toBe(value);
    });

    test("prefix scans match it", async () => {
      for (const prefix of prefixes()) {
        const entries = await store.read(subject.range(prefix));
        expect(entries.map(({ value }) => value)).toEqual(expected(prefix));
      }
    });

    test("page-by-page cursors match it", async () => {
      for (const prefix of prefixes().slice(0, 12)) {
        const values: number[] = [];
        let after: Uint8Array | undefined;
        do {
          const page = await store.read({
            ...subject.range(prefix),
            after,
            limit: 7,
          });
          values.push(...page.map(({ value }) => value));
          after = page.at(-1)?.key;
        } while (after && values.length <= rows.length);
        expect(values).toEqual(expected(prefix));
      }
    });
  });
});
