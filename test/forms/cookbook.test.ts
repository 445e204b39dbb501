import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { Random } from "../reference/random.js";
import { build, type Exports } from "../support/build.js";
import { readPage } from "../support/manual.js";

const { text, samples } = readPage("docs/cookbook.md");
const recipes = Array.from(
  text.matchAll(
    /^### (.+)\n\n```js\n([^]*?)```\n\n```yaml\n((\w+):[^]*?)```/gm,
  ),
  ([, title, code, yaml = "", name = ""]) => ({
    title,
    code,
    yaml,
    name,
    isBare: !name.startsWith("by"),
  }),
);
const [helpers = ""] = samples("ts");

const random = new Random(1);
const word = () =>
  random.pick([
    "a",
    "B",
    "b",
    "å",
    "z",
    "a2",
    "a10",
    "inbox",
    "today",
    "Today",
  ]);
const small = () => random.below(7) - 3;
const maybe = (value) => random.pick([value, value, null, undefined]);
const VALUES = {
  Score: () => small() / 2,
  Tag: word,
  FileName: word,
  Tally: () => [word(), small()],
  Task: (id) => ({
    id,
    title: word(),
    alias: maybe(random.pick(["", word()])),
    list: word(),
    tags: random.list(0, 3, word),
    starred: random.oneIn(2),
    votes: maybe(small()),
    cost: random.pick(["9", "10", "10.00", "-1.5", "1e3", ".5"]),
    created: `2024-03-0${4 + small()}T${random.pick(["00", "23"])}:00:00${random.pick(["Z", "+02:00", "-08:00"])}`,
    due: maybe(new Date(small() * 4e9)),
    x: small(),
    y: small(),
  }),
};
const PARAMS = {
  locale: "sv",
  x: 1,
  y: -2,
  positions: new Map([
    [7, 0],
    [3, 1],
    [20, 2],
  ]),
};

let exports: Exports;
beforeAll(async () => {
  const under = (isBare, indent) =>
    recipes
      .filter((each) => each.isBare === isBare)
      .map(({ yaml }) => yaml.replace(/^(?=.)/gm, indent))
      .join("");
  const task = samples("yaml").find((each) => each.startsWith("types:"));
  exports = await build({
    "schema.yaml": `${task}    orderings:\n${under(false, "      ")}${under(true, "  ")}`,
    "order.ts": helpers,
  });
});

test("every recipe is read", () => {
  expect(recipes).toHaveLength(text.split("\n### ").length - 1);
  expect(recipes.length).toBeGreaterThanOrEqual(15);
});

test.each(recipes)("$title", ({ code, name, isBare }) => {
  const scope = transformSync(helpers.replaceAll("export ", ""), {
    loader: "ts",
  }).code;
  const written = new Function(`${scope}; return ${code}`)();
  const stem = isBare ? name : `TaskBy${name.slice(2)}`;
  const bound = exports[`create${stem}`]?.(PARAMS);
  const byHand = bound ? written(PARAMS) : written;
  const expected = (a, b) =>
    Math.sign(byHand(a, b) || (isBare ? 0 : a.id - b.id));
  const rows = random.shuffled(
    Array.from({ length: 120 }, (_, id) => VALUES[isBare ? name : "Task"](id)),
  );

  const signs = (compare) =>
    rows.map((a) => rows.map((b) => compare(a, b)).join());
  expect(signs(bound?.compare ?? exports[`compare${stem}`])).toEqual(
    signs(expected),
  );
  expect(rows.some((row) => byHand(row, rows[0]))).toBe(true);
  expect((bound?.sort ?? exports[`sort${stem}`])([...rows])).toEqual(
    rows.toSorted(expected),
  );
});
