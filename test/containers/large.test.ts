import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { familyOf, MAPS } from "./support/family.js";
import { assertSame, checkInvariants } from "./support/internals.js";
import { Random, times } from "./support/random.js";

const Visit = familyOf(
  await build(`
types:
  Visit:
    fields: { site: string, at: int }
    key: [site, at desc]
`),
  "Visit",
);

// Enough keys to fill many pages, and to cross the sizes at which a tree takes up its heads.
test.each(MAPS)(
  "a %s with nodes of the usual size grows and shrinks",
  (kind) => {
    const random = new Random(1);
    const sites = ["a", "b.example", "shop.example.org"];
    const keys = random.shuffle(
      times(40_000, (at) => ({ site: random.pick(sites), at: at * 97 })),
    );
    const map = new Visit[kind](keys.map((key) => [key, key.at]));
    for (let left = keys.length; left > 0; left >>= 2) {
      for (const key of keys.splice(left))
        assertSame(map.delete({ ...key }), true);
      for (const { site, at } of keys) {
        assertSame(
          [
            map.get({ site, at }),
            map.getByFields(site, at),
            map.has({ site, at: at + 1 }),
          ],
          [at, at, false],
        );
      }
      assertSame(
        [...map.keys()],
        kind === "HashMap" ? keys : keys.toSorted(Visit.compare),
      );
      checkInvariants(map);
    }
    expect(map.size).toBe(keys.length);
  },
);
