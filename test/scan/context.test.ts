/** Finding the calls, and the code that a comparator refers to. */
import { expect, test } from "vitest";
import { scan } from "../../src/scan/index.js";
import { Modules } from "../../src/scan/source/modules.js";
import { project } from "../cli/project.js";
import { findingsIn } from "./support.js";

const BAD = "(a, b) => a.n > b.n";
const verdicts = (code, file?) =>
  findingsIn(code, file).map((each) => each.verdict);

test.each([
  ["a.ts", `rows?.toSorted<Row>?.(<Compare>(${BAD}))`],
  ["a.mts", `rows\n  .sort\n  ((${BAD}) satisfies Compare)`],
  ["a.cts", `rows["sort"](${BAD})`],
  ["a.cjs", `Array.prototype.sort.call(rows, ${BAD}); const mode = 0755;`],
  [
    "a.tsx",
    `const list = <ul>{rows.sort(${BAD}).map((r) => <li>{r.n}</li>)}</ul>`,
  ],
  ["a.js", `const list = <ul>{rows.sort(${BAD})}</ul>`],
  [
    "a.vue",
    `<template><p>sort(it)</p></template>\n<script setup lang="ts" generic="T extends A<B>">\nrows.sort(${BAD})\n</script>`,
  ],
  [
    "a.ts",
    `class A { #by(a, b) { return a.n > b.n } f() { rows.sort(this.#by.bind(this)) } }`,
  ],
  [
    "a.ts",
    `class A { by = ${BAD}; f() { rows.sort((p, q) => this.by(p, q)) } }`,
  ],
  ["a.ts", `class A { static by(a, b) { return a.n > b.n } } rows.sort(A.by)`],
  [
    "a.ts",
    `rows.sort(by); function by(a: A, b: A): number; function by(a, b) { return a.n > b.n }`,
  ],
  [
    "a.ts",
    `const all = { good: (a, b) => a - b, bad: ${BAD} }; rows.sort(all[column])`,
  ],
  ["a.ts", `const { bad } = { bad: ${BAD} }; rows.sort(bad)`],
  ["a.ts", `namespace By { export const n = ${BAD}; } rows.sort(By.n)`],
  [
    "a.ts",
    `class A { c = new Intl.Collator(); f() { rows.sort((p, q) => this.c.compare("#" + p.x, q.x)) } }`,
  ],
  ["a.js", `function f() { if (x) { var by = ${BAD}; } rows.sort(by) }`],
])("%s: %s", (name, code) => {
  expect(verdicts(code, `/nowhere/${name}`)).toEqual(["broken"]);
});

test("what is no comparator is passed over", () => {
  expect(
    verdicts(`
      rows.sort(); query.sort({ at: -1 }); query.sort("-at"); R.sort(${BAD}, rows);
      sort(${BAD}); rows.resort(${BAD}); "rows.sort(${BAD})"; // rows.sort(${BAD})
    `),
  ).toEqual([]);
});

test.each([
  `const by = ${BAD}; function f(by) { rows.sort(by) }`,
  `let by = ${BAD}; if (x) by = other; rows.sort(by)`,
  `const all = { by: ${BAD} }; all.by = other; rows.sort(all.by)`,
  `class A { by = ${BAD}; set(f) { this.by = f } f() { rows.sort(this.by) } }`,
  `{ const by = ${BAD}; } rows.sort(by)`,
])("a name is not taken for what it may no longer be: %s", (code) => {
  expect(verdicts(code)).toEqual(["unknown"]);
});

test("a helper that is too much to read is the same unknown on both sides", () => {
  const table = `[${Array.from({ length: 2000 }, (_, i) => i)}]`;
  expect(
    verdicts(`
      const table = ${table};
      const isListed = (row) => table.includes(row.id);
      rows.sort((a, b) => Number(isListed(a)) - Number(isListed(b)));
      const sign = flag ? 1 : ${"0 + ".repeat(700)} 1;
      const rank = (row) => row.n * sign;
      rows.sort((a, b) => rank(a) - rank(b));
    `),
  ).toEqual(["lawful", "lawful"]);
});

test("a guard for what a filter has removed is no fault", () => {
  const guarded = ".sort((a, b) => (a.at && b.at ? a.at - b.at : 0))";
  expect(
    verdicts(`
      rows.filter((row) => row.open && row.at)${guarded};
      const dated = rows.filter(({ at }) => at != null);
      [...dated]${guarded};
      rows.filter((row) => row.open)${guarded};
      rows.filter((row) => row.open || row.at)${guarded};
    `),
  ).toEqual(["lawful", "lawful", "broken", "broken"]);
});

test("a filter is seen through map, and its bounds leave samples", () => {
  expect(
    verdicts(`
      rows.filter((r) => r.at).map((r) => ({ ...r })).sort((a, b) => (a.at && b.at ? a.at - b.at : 0));
      rows.filter((r) => r.n > 0).sort((a, b) => (a.n && b.n ? a.n - b.n : 0));
      rows.filter((r) => r.n > 9).sort((a, b) => (a.n > 9 && b.n > 9 ? a.n - b.n : 0));
      rows.filter((r) => r.n >= 80).sort((a, b) => a.n - b.n);
      rows.filter((r) => r.n >= 80).sort(${BAD});
    `),
  ).toEqual(["lawful", "lawful", "lawful", "lawful", "broken"]);
});

test("imports are followed, however they are written", async () => {
  const { root } = project({
    "tsconfig.json":
      '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    "lib/order.ts": `export const bad = ${BAD}; export default function (a, b) { return bad(a, b); }`,
    "lib/index.ts": `export * from "./index"; export * from "./order.js"; export { bad as worse } from "./order";`,
    "lib/old.cjs": `function bad(a, b) { return a > b; } module.exports = { bad };`,
    "main.ts": `
      import byDefault, * as order from "./lib/order.js";
      import { bad, worse as renamed, absent } from "./lib";
      import { bad as aliased } from "@/order";
      import { external } from "a-package";
      const old = require("./lib/old.cjs");
      ${["byDefault", "order.bad", "bad", "renamed", "aliased", "old.bad", "absent", "external"].map((name) => `rows.sort(${name});`).join("\n")}`,
  });
  const { findings } = await scan({ paths: [], cwd: root });
  expect(findings.map((each) => each.verdict)).toEqual([
    ...Array(6).fill("broken"),
    "unknown",
    "unknown",
  ]);
  expect(findings[2].excerpts[1].file).toMatch(/order\.ts$/);
});

test("a failure of scan's own is told as a problem with that file", () => {
  const modules = new Modules();
  modules.open = () => {
    throw new TypeError("a bug");
  };
  const code = 'import by from "./by"; rows.sort(by);';
  expect(() => findingsIn(code, "/nowhere/a.ts", modules)).toThrow(
    "keygen failed on it: TypeError: a bug",
  );
});

test("a comment silences one finding", () => {
  const findings = findingsIn(`
    // keygen-ignore: the keys are distinct
    rows.sort(${BAD});
    rows.sort(${BAD}); // keygen-ignore
    rows.sort(${BAD});
    /* keygen-ignore */
    const top = rows
      .sort(${BAD})
      .sort(${BAD});
    // keygen-ignored
    rows.sort(${BAD});
  `);
  expect(findings.map((each) => each.isSilenced)).toEqual([
    true,
    true,
    false,
    true,
    false,
    false,
  ]);
});
