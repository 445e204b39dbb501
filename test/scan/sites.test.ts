/** Comparators that reach `sort` through a helper or a library. */
import { expect, test } from "vitest";
import { scan } from "../../src/scan/index.js";
import { formatText } from "../../src/scan/report/text.js";
import { project } from "../cli/project.js";
import { findingsIn } from "./support.js";

const BAD = "(p, q) => (p.n > q.n ? 1 : 0)";
const verdicts = (code, via) =>
  findingsIn(code, "/nowhere/a.tsx").flatMap((each) =>
    each.via === via ? each.verdict : [],
  );

test.each([
  "function f(rows, cmp) { return [...rows].sort(cmp); }",
  "const f = (rows, cmp = ascending) => rows.toSorted(cmp);",
  "const f = (rows, cmp) => rows.map((v, i) => [v, i]).sort((a, b) => cmp(a[0], b[0]) || a[1] - b[1]);",
  "function f(this: X, rows, cmp) { const stable = (a, b) => { const r = cmp(a.v, b.v); return r ? r : a.i - b.i; }; rows.sort(stable); }",
  "function f(rows, cmp, desc) { rows.sort(desc ? (a, b) => cmp(b, a) : cmp ?? other); }",
  "function g(cmp, rows) { rows.sort(cmp); } function f(rows, cmp) { return g(cmp, rows).slice(0, 3); }",
])("a helper's comparator is judged at each caller: %s", (helper) => {
  const code = `${helper} const mine = ${BAD}; f(rows, mine); f(rows, (p, q) => p.n - q.n);`;
  expect(verdicts(code, "helper").slice(-2)).toEqual(["broken", "lawful"]);
});

test("a helper may be a method, or take its comparator as an option", () => {
  const code = `
    class List { orderBy(cmp) { this.items.sort(cmp); } }
    const list = new List();
    list.orderBy(${BAD});
    const top = ({ rows, compare }) => rows.sort(compare);
    top({ rows, compare: ${BAD} });`;
  expect(verdicts(code, "helper")).toEqual(["broken", "broken"]);
});

test.each([
  "const sortBy = (rows, f) => rows.sort((a, b) => f(a) - f(b));",
  "const sortBy = (rows, less) => rows.sort((a, b) => (less(a, b) ? -1 : 1));",
  "const sortBy = (rows, more) => rows.sort((a, b) => more(a, b) - more(b, a));",
  "const sortBy = (rows, same) => rows.sort(other).filter((x, i) => !same(x, rows[i - 1]));",
])("a callback that is no comparator is not judged as one: %s", (helper) => {
  expect(
    verdicts(`${helper} sortBy(rows, (p, q) => p.n > q.n);`, "helper"),
  ).toEqual([]);
});

test("a helper in a file that is not scanned is followed", async () => {
  const { root } = project({
    "a.js": `const { sorted, newest } = require("./z");\nsorted(rows, newest);\nrows.sort((m, n) => m - n);`,
    "z.js": `exports.sorted = (rows, cmp) => rows.sort(cmp);\nexports.newest = ${BAD};`,
  });
  const { findings } = await scan({ cwd: root, paths: ["a.js"] });
  expect(findings.map(({ verdict }) => verdict)).toEqual(["broken", "lawful"]);
});

test("a helper is found in another file, whatever its name", async () => {
  const { root } = project({
    "a.js": `const { top } = require("./z");\nconst mine = (m, n) => m > n;\ntop(rows, 3, mine);`,
    "b.ts": `import { top as best } from "./z";\nimport * as lists from "./z";\nbest(rows, 3, ${BAD});\nlists.top(rows, 3, ${BAD});`,
    "z.ts": "export const top = (rows, n, cmp) => rows.sort(cmp).slice(0, n);",
  });
  const result = await scan({ cwd: root, paths: [] });
  expect(result.findings).toMatchObject([
    { verdict: "broken", line: 3, column: 1 },
    { verdict: "broken", line: 3, column: 1 },
    { verdict: "broken", line: 4, column: 7 },
    { verdict: "unknown" },
  ]);
  expect(formatText(result, root)).toContain(
    "Looked at 1 sort call, 3 helper calls; 0 had types.",
  );
  const alone = await scan({ cwd: root, paths: ["b.ts"] });
  expect(alone.findings).toHaveLength(2);
});

test.each([
  [`{ title: "Qty", sorter: (p, q) => p.qty > q.qty }`, "broken"],
  [`{ sorter: { compare: ${BAD}, multiple: 2 } }`, "broken"],
  [`{ sorter(p, q) { return p.qty > q.qty; } }`, "broken"],
  [`<Column sorter={${BAD}} />`, "broken"],
  [
    `{ sorter: (p, q, order) => (order === "ascend" ? p.n - q.n : q.n - p.n) }`,
    "lawful",
  ],
  [
    `{ sortingFn: (p, q, id) => (p.getValue(id) > q.getValue(id) ? 1 : -1) }`,
    "ties",
  ],
  [`{ sortFn: (p, q) => p.original.n - q.original.n }`, "lawful"],
  [`{ sortingFns: { mine: ${BAD} } }`, "broken"],
  [`{ sortComparator: (v1, v2) => v1 > v2 }`, "broken"],
  [`{ sortComparator: (v1, v2, p, q) => v1 - v2 || p.id - q.id }`, "lawful"],
  [
    `{ field: "n", comparator: (x, y, p, q, isDescending) => p.data.n > q.data.n }`,
    "broken",
  ],
  [
    `{ getSortComparator: (way) => (p, q) => (way === "asc" ? p - q : p < q) }`,
    "broken",
  ],
  [
    `{ getSortComparator: (way) => (way === "asc" ? (p, q) => p - q : undefined) }`,
    "lawful",
  ],
  [
    `{ field: "n", comparator: { default: (p, q) => p - q, absolute: ${BAD} } }`,
    "lawful",
    "broken",
  ],
  [`{ sortComparator: (v1, v2, p, q) => v1 - v2 || +(p.n > q.n) }`, "broken"],
  [`createEntityAdapter({ sortComparer })`, "broken"],
  [`{ sorter: true, sortingFn: "text", sortMethod: method }`],
  [`{ sorter: (items) => items.reverse() }`],
  [`{ comparator: (p, q) => p.id === q.id }`],
  [`{ field: "n", comparator: (p, q) => p.id === q.id && p.n >= q.n }`],
  [`{ field: "n", comparator: (p, q) => Math.abs(p - q) < 0.1 }`],
  [
    `{ field: "at", filterParams: { comparator: (day, cell) => (cell.at < day ? -1 : 1) } }`,
  ],
  [`new Heap({ comparator: (p, q) => p.n < q.n })`],
])("the option in %s is %s", (code, ...expected) => {
  expect(
    verdicts(`const sortComparer = ${BAD}; use(${code});`, "option"),
  ).toEqual(expected);
});

test("copies of a comparator are one finding in the text report", async () => {
  const names = ["a", "b", "c", "d", "e"];
  const { root } = project(
    Object.fromEntries(
      names.map((name) => [
        `${name}.js`,
        `const by = ${BAD};\n${name}s.sort(by);`,
      ]),
    ),
  );
  const text = formatText(await scan({ cwd: root, paths: [] }), root);
  expect(text.match(/Law /g)).toHaveLength(1);
  expect(text.match(/\w(?=\.js:2:4)/g)).toEqual(names);
  expect(text).toContain("5 broken");
});
