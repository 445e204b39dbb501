import { expect, it } from "vitest";
import { seeds } from "../differential/seeds.js";
import { RandomSchema } from "../reference/random-schema.js";
import { Random } from "../reference/random.js";
import { spellFiles } from "../reference/spell.js";
import { withGenerated } from "../support/build.js";
import { runInline } from "./run-inline.js";

const EMIT = [
  "sort",
  "hashMap",
  "sortedMap",
  "priorityQueue",
  "heap",
  "orderBy",
];

it.each(seeds(2))(
  "the tests of random schema %i raise no false alarm",
  (seed) => {
    const portable = seed % 2 === 1;
    const { records } = new RandomSchema(new Random(seed), portable, 4);
    return withGenerated(
      spellFiles(records, portable ? [...EMIT, "bytes"] : EMIT),
      (generated) => {
        const { passed, failed } = runInline(generated);
        expect(failed).toEqual({});
        expect(passed.length).toBeGreaterThan(records.length * EMIT.length);
      },
      { tests: "vitest" },
    );
  },
);
