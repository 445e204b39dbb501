import { expect, test } from "vitest";
import { RandomSchema } from "../reference/random-schema.js";
import { Random } from "../reference/random.js";
import { spellFiles } from "../reference/spell.js";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { seeds } from "./seeds.js";

const EMIT = ["sort", "hashMap", "sortedMap", "order", "orderBy"];

test.each(seeds(2))(
  "the code for random schema %i compiles under the strictest flags",
  async (seed) => {
    const portable = seed % 2 === 1;
    const { records } = new RandomSchema(new Random(seed), portable, 12);
    const files = spellFiles(records, portable ? [...EMIT, "bytes"] : EMIT);
    expect(
      await withGenerated(files, (generated) => compileErrors(generated)),
    ).toEqual([]);
  },
);
