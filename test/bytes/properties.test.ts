import { test } from "vitest";
import { buildSubjects } from "../differential/generated.js";
import { seeds } from "../differential/seeds.js";
import {
  overlappingPaths,
  PORTABLE_COLLATIONS,
  RandomSchema,
} from "../reference/random-schema.js";
import { Random } from "../reference/random.js";
import type { RecordType, Term, Type } from "../reference/schema.js";
import { Values } from "../reference/values.js";
import { checkDamage, checkKeys, checkRanges } from "./checks.js";

async function check(
  records: readonly RecordType[],
  random: Random,
  count: number,
): Promise<void> {
  for (const subject of await buildSubjects(records, ["bytes"])) {
    const rows = new Values(random).family(subject.record, count);
    checkKeys(subject, rows);
    checkRanges(subject, rows);
    checkDamage(subject, rows.slice(0, 20), random);
  }
}

test.each(seeds(6))("byte keys hold on random schema %i", async (seed) => {
  const random = new Random(seed);
  await check(new RandomSchema(random, true, 8).records, random, 24);
});

test.each(seeds(3))("byte keys hold on overlapping paths %i", async (seed) => {
  const random = new Random(seed);
  await check(overlappingPaths(random, 12), random, 24);
});

const STRING: Type = { kind: "string" };

const FIELDS: readonly (readonly [Type, Partial<Term>])[] = [
  ...(["number", "int", "bigint", "boolean", "date", "bytes"] as const).map(
    (kind) => [{ kind }, {}] as const,
  ),
  [{ kind: "bytes" }, { collation: "shortlex" }],
  ...PORTABLE_COLLATIONS.map((collation) => [STRING, { collation }] as const),
  [STRING, { collation: ["semver", "naturalNocase", "codeunit"] }],
  [STRING, { collation: "nocase", normalize: "NFKC" }],
  [{ kind: "optional", of: STRING }, { nulls: "first" }],
  [{ kind: "list", of: { kind: "list", of: STRING } }, {}],
  [
    { kind: "set", of: { kind: "optional", of: STRING } },
    { collation: "shortlex" },
  ],
  [
    {
      kind: "map",
      key: { kind: "optional", of: { kind: "date" } },
      value: { kind: "boolean" },
    },
    {},
  ],
];

test.each(["asc", "desc"] as const)(
  "every type and collation holds, %s, with a term after it",
  async (direction) => {
    const records = FIELDS.map(([type, term], i): RecordType => ({
      kind: "record",
      name: `Type${i}`,
      fields: new Map([
        ["first", type],
        ["second", { kind: "bytes" }],
      ]),
      key: [{ ...term, path: ["first"], direction }, { path: ["second"] }],
      orderings: new Map(),
    }));
    await check(records, new Random(1), 120);
  },
);
