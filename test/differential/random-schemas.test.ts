import { expect, test } from "vitest";
import { IDENTITIES } from "../reference/order.js";
import { RandomSchema } from "../reference/random-schema.js";
import { Random } from "../reference/random.js";
import type { RecordType } from "../reference/schema.js";
import { AWKWARD, TAME, Values } from "../reference/values.js";
import { checkCollections, checkPairs } from "./checks.js";
import { buildSubjects } from "./generated.js";
import { seeds } from "./seeds.js";

/** Through this, generated code first sees the identities, which fixes their order. */
const SIGHTING: RecordType = {
  kind: "record",
  name: "Sighting",
  fields: new Map([["it", { kind: "identity" }]]),
  orderings: new Map(),
};

/** Enough rows for the tuned sort, and for a tree of several nodes. */
const MANY = 300;

test.each(seeds(6))(
  "generated code agrees with the reference on random schema %i",
  async (seed) => {
    const random = new Random(seed);
    const { records } = new RandomSchema(random, false, 8);
    const [sighting, ...subjects] = await buildSubjects(
      [SIGHTING, ...records],
      ["sort", "hashMap", "sortedMap"],
    );
    for (const it of IDENTITIES) sighting?.hash({ it });

    let ties = 0;
    for (const subject of subjects) {
      for (const makers of [AWKWARD, TAME]) {
        const values = new Values(random, makers);
        const few = values.family(subject.record, 24);
        ties += checkPairs(subject, few);
        checkCollections(subject, few);
        checkCollections(
          subject,
          random.shuffled(values.family(subject.record, MANY)),
        );
      }
    }
    expect(ties).toBeGreaterThan(10 * subjects.length);
  },
);
