import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { readPage } from "../support/manual.js";

const { text: page, samples } = readPage("docs/collations.md");

type Compare = (a: object, b: object) => number;

test("the guide's schema generates", async () => {
  const exports = await build(samples("yaml")[0] ?? "");
  const compare = exports["compareUpload"] as Compare;
  expect(
    compare(
      { owner: "Åsa", folder: "Docs", file: "é9" },
      { owner: "åsa", folder: "docs", file: "e\u030110" },
    ),
  ).toBe(-1);
});

test("the guide's examples hold", async () => {
  const rows = [...page.matchAll(/^\| `([^`]+)` +\| `(.*` [<=] `.*)` +\|$/gm)];
  expect(rows).toHaveLength(14);
  const types = rows.map(
    ([, collation], i) =>
      `  T${i}: { fields: { it: string }, key: [{ field: it, collation: ${collation} }], emit: [] }`,
  );
  const exports = await build(["types:", ...types].join("\n"));
  rows.forEach(([, , chain = ""], i) => {
    const compare = exports[`compareT${i}`] as Compare;
    const [first, ...rest] = chain.split(/` [<=] `/).map((it) => ({ it }));
    const actual = rest.map((key, at) => {
      const sign = "<=>"[compare(rest[at - 1] ?? first ?? key, key) + 1];
      return `\` ${sign} \`${key.it}`;
    });
    expect(first?.it + actual.join("")).toBe(chain);
  });
});
