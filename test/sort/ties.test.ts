/** Strings after a term that leaves groups of every size, from two groups to none. */
import { describe, expect, test } from "vitest";
import { build, OPTIMIZE } from "../support/build.js";
import { expectPlainOrder, Random, type Row, times } from "./check.js";

const KEYS = {
  Plain: "score desc, name, nick",
  Last: "score, nick collate nocase, name desc",
  First: "score, nick nulls first collate natural",
  DownLast: "score, nick desc",
  DownFirst: "score, nick desc nulls first",
  Local: "score, { field: nick, collation: { locale: sv } }, name",
};

const generated = await build(
  `types:\n${Object.entries(KEYS)
    .map(
      ([name, key]) =>
        `  ${name}: { fields: { score: number, name: string, nick: string? }, key: [${key}], emit: [sort, orderBy] }\n`,
    )
    .join("")}`,
);

const SIZE = 4000;
const SCORES = [2, 15, 60, 400, 3000, 100_000];

function rowsWith(scores: number, scale = 1): Row[] {
  const random = new Random(scores);
  const text = () =>
    random.pick([
      "",
      "\0",
      "\uffff".repeat(9),
      "A",
      "ä",
      "a long shared start ",
    ]) + random.below(2000).toString(36).slice(random.below(2));
  return times(SIZE, () => ({
    score: random.below(scores) * scale,
    name: text(),
    nick: random.below(5) ? text() : null,
  }));
}

describe.each(SCORES)("with %i scores", (scores) => {
  test.each(Object.keys(KEYS))("%s sorts as its comparator does", (type) => {
    for (const scale of [1, 1e9 / 7])
      expectPlainOrder(generated, type, rowsWith(scores, scale));
  });

  test("a run-time order sorts as its comparator does", () => {
    const order = generated.orderLastBy("score desc, name collate natural");
    const chosen = { compareChosen: order, sortChosen: order.sort };
    expectPlainOrder(chosen, "Chosen", rowsWith(scores));
  });

  test.runIf(OPTIMIZE === "speed")("a string is read only a few times", () => {
    let reads = 0;
    const random = new Random(1);
    const rows = rowsWith(scores).map(({ score }) => {
      const name = random.below(1e9).toString(36);
      return Object.defineProperty({ score }, "name", {
        get: () => (reads++, name),
      });
    });
    for (const sort of [
      generated.sortPlain,
      generated.orderLastBy("score desc, name").sort,
    ]) {
      reads = 0;
      sort([...rows]);
      // One read checks it. Comparing 60 tied rows would take about ten more.
      expect(reads / SIZE).toBeLessThan(5);
    }
  });
});
