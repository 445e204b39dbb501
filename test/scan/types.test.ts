/** Verdicts that depend on declared types. Each statement ends with the one that it must get. */
import { expect, test } from "vitest";
import { scan } from "../../src/scan/index.js";
import { project } from "../cli/project.js";

const MODEL = `
export enum Size { Small = 5, Large = 20 }
export type Id = string & { __brand: "id" };
export interface Row {
  id: Id; n: number; name: string; at: Date; createdAt: string; open: boolean; owner: { name: string };
  seq?: number; due?: Date; alias?: string; day?: string; pinned?: boolean; closedAt?: number; meta?: { n: number };
  votes: number | null; note: string | null; rank?: number | null; code: string | number;
  kind: "dir" | "file"; role: "owner" | "admin" | "guest"; ranks: Record<string, number>; cells: number[];
}`;

const PRELUDE = `import type { Id, Row, Size } from "@/index";
declare const rows: Row[], others: Row[];`;

/** Each line runs in a function of its own. */
async function expectVerdicts(text, files = {}, options = {}) {
  const lines = text.trim().split("\n");
  const body = lines.map((line, i) => `function f${i}() { ${line}\n}`);
  const app = project({
    "tsconfig.json":
      '{ "compilerOptions": { "paths": { "@/*": ["./model/*"] } } }',
    "model/index.ts": 'export * from "./row.js";',
    "model/row.ts": MODEL,
    "main.ts": [PRELUDE, ...body].join("\n"),
    ...files,
  });
  const { findings, problems } = await scan({
    cwd: app.root,
    paths: ["main.ts"],
    ...options,
  });
  expect(problems).toEqual([]);
  const verdictOf = (i) =>
    findings.find(({ line }) => line === 3 + 2 * i)?.verdict ?? "nothing";
  expect(lines.map((line, i) => line.replace(/\w+$/, verdictOf(i)))).toEqual(
    lines,
  );
  return findings;
}

test("an optional or mixed field that nothing guards is a fault", async () => {
  const findings = await expectVerdicts(`
    rows.sort((p, q) => p.seq! - q.seq!); // broken
    rows.sort((p, q) => p.alias.localeCompare(q.alias)); // broken
    rows.sort((p, q) => p.due?.getTime()! - q.due?.getTime()!); // broken
    rows.sort((p, q) => p.meta?.n! - q.meta?.n!); // broken
    rows.sort(({ seq: x }, { seq: y }) => y! - x! || 0); // broken
    rows.sort((p, q) => +new Date(p.day!) - +new Date(q.day!)); // broken
    rows.sort((p, q) => (p.note! < q.note! ? -1 : p.note! > q.note! ? 1 : 0)); // broken
    rows.sort((p, q) => (p.code < q.code ? -1 : p.code > q.code ? 1 : 0)); // broken
    rows.sort((p, q) => (p.name as any) - (q.name as any)); // broken
    rows.sort((p, q) => (p.pinned === q.pinned ? p.n - q.n : p.pinned ? -1 : 1)); // broken
    rows.sort((p, q) => (p.role === q.role ? 0 : p.role === "owner" ? -1 : 1)); // broken
    rows.sort((p, q) => (p.rank === null || q.rank === null ? +(p.rank === null) - +(q.rank === null) : p.rank! - q.rank!)); // broken
    rows.sort((p, q) => (p.seq ?? 0) - (q.seq ?? 0)); // lawful
    rows.sort((p, q) => p.votes! - q.votes!); // lawful
    <T extends string | number>(all: T[]) => all.sort((p, q) => (p < q ? -1 : p > q ? 1 : 0)); // lawful
    (all: \`\${number}\`[]) => all.sort((p, q) => (p as any) - (q as any)); // lawful
    (byId: Record<number, Row>) => Object.keys(byId).sort((p: any, q: any) => p - q); // lawful
    rows.sort((p, q) => p.due!.getTime() - q.due!.getTime()); // lawful
    rows.sort((p, q) => dayjs(p.day).diff(q.day)); // lawful
    rows.sort((p, q) => String(p.code).localeCompare(String(q.code))); // lawful
    rows.sort((p, q) => Number(p.code) - Number(q.code) || +p.name - +q.name); // lawful
    rows.sort((p, q) => (p.at as any) - (q.at as any)); // lawful
    rows.sort((p, q) => (p.kind === q.kind ? 0 : p.kind === "dir" ? -1 : 1)); // lawful
    rows.sort((p, q) => (p.open === q.open ? p.n - q.n : p.open ? -1 : 1)); // lawful
    rows.sort((p, q) => typeof p.code === "number" && typeof q.code === "number" ? p.code - q.code : p.code < q.code ? -1 : +(p.code > q.code)); // lawful
  `);
  expect(findings[0].fault.counterexample.join()).toMatch(/\.seq = undefined/);
  expect(findings[1].fault).toMatchObject({
    law: "throws",
    counterexample: ["p.alias = undefined"],
  });
});

test("a guard on a value that cannot be missing is no fault", () =>
  expectVerdicts(`
    rows.sort((p, q) => { if (!p.at || !q.at) return 0; return +p.at - +q.at; }); // lawful
    rows.sort((p, q) => (p.n == null || q.n == null ? 0 : p.n - q.n)); // lawful
    rows.sort((p, q) => p.name?.localeCompare(q.name) ?? 0); // lawful
    rows.sort((p, q) => p.owner?.name.localeCompare(q.owner?.name)); // lawful
    rows.sort((p, q) => (p.createdAt && q.createdAt ? p.createdAt.localeCompare(q.createdAt) : 0)); // lawful
    rows.map((r) => r.name).sort((p, q) => (p == null || q == null ? 0 : p.localeCompare(q))); // lawful
    (rows as (Row | null)[]).sort((p, q) => (p && q ? p.n - q.n : 0)); // broken
    rows.sort((p, q) => (p.n && q.n ? p.n - q.n : 0)); // broken
    rows.sort((p, q) => (p.due && q.due ? +p.due - +q.due : 0)); // broken
    rows.sort((p, q) => (p.ranks.x == null || q.ranks.x == null ? 0 : p.ranks.x - q.ranks.x)); // broken
    rows.sort((p, q) => (p.cells[0] == null || q.cells[0] == null ? 0 : p.cells[0] - q.cells[0])); // broken
  `));

test("a[key] has the types of the fields that the key's type lists", () => {
  const guarded =
    "(p[k] == null || q[k] == null ? 0 : p[k] < q[k] ? -1 : +(p[k] > q[k]))";
  return expectVerdicts(`
    (k: "n" | "seq") => rows.sort((p, q) => p[k]! - q[k]!); // broken
    (by: { key: keyof Row }) => rows.sort((p, q) => (p[by.key]! < q[by.key]! ? -1 : +(p[by.key]! > q[by.key]!))); // broken
    (k: "n" | "seq") => rows.sort((p, q) => ${guarded}); // broken
    (k: string) => rows.sort((p, q) => ${guarded}); // broken
    (k: "n" | "name") => rows.sort((p, q) => ${guarded}); // lawful
    (k: "n" | "name") => rows.sort((p, q) => (p[k] < q[k] ? -1 : +(p[k] > q[k]))); // lawful
    (k: "n" | "seq") => rows.sort((p, q) => (p[k] ?? 0) - (q[k] ?? 0)); // lawful
    (k: "n" | "seq") => k !== "seq" && rows.sort((p, q) => p[k] - q[k]); // lawful
    (k: "n" | "seq") => rows.filter((r) => r[k] != null).sort((p, q) => p[k]! - q[k]!); // lawful
    (k: "n" | "seq") => rows.sort((p, q) => (k === "seq" ? (p.seq ?? 0) - (q.seq ?? 0) : p[k] - q[k])); // lawful
  `);
});

test("an a[key] that may be missing is fixed", async () => {
  const app = project({
    "a.ts": `export const f = (rows: { n: number; seq?: number }[], k: "n" | "seq") =>
  rows.sort((p, q) => p[k]! - q[k]!);`,
  });
  const result = await scan({ cwd: app.root, paths: [], fix: true });
  expect(result.fixed).toHaveLength(1);
  expect(result.findings).toMatchObject([{ verdict: "lawful" }]);
  expect(app.read("a.ts")).toContain("if (p[k] == null) return 1;");
});

test("with strictNullChecks off, any value can be missing", () =>
  expectVerdicts(
    "rows.sort((p, q) => (p.at && q.at ? +p.at - +q.at : 0)); // broken",
    {
      "tsconfig.json":
        '{ "compilerOptions": { "strict": false, "paths": { "@/*": ["./model/*"] } } }',
    },
  ));

test("an earlier filter or check is respected", () => {
  const sort = "sort((p, q) => p.seq! - q.seq!);";
  return expectVerdicts(`
    rows.filter((r) => r.seq !== undefined).${sort} // lawful
    const some = rows.filter((r) => typeof r.seq === "number"); Array.from(some).${sort} // lawful
    rows.filter(hasSeq).${sort} // lawful
    rows.filter((r) => r.open).sort((p, q) => p.closedAt! - q.closedAt!); // lawful
    if (rows.every((r) => r.seq != null)) rows.${sort} // lawful
    if (rows.some(({ seq }) => seq === undefined)) return; rows.${sort} // lawful
    for (const r of rows) if (!r.seq) throw new Error(); [...rows].${sort} // lawful
    rows.forEach((r, i) => { r.seq ??= i; }); rows.${sort} // lawful
    const out: Row[] = []; for (const r of rows) if (r.seq) out.push(r); out.${sort} // lawful
    const made: { seq?: number }[] = []; for (const r of rows) made.push({ seq: r.n }); made.${sort} // lawful
    let list = rows; list = list.filter((r) => r.seq); list.${sort} // lawful
    rows.sort((p, q) => (isSet(p.seq) && isSet(q.seq) ? p.seq! - q.seq! : +isSet(q.seq) - +isSet(p.seq))); // lawful
    const ranked = (all: Row[]) => all.filter((r) => r.seq !== undefined); ranked(rows).${sort} // lawful
    class A { get ranked() { return rows.filter((r) => r.seq); } f() { this.ranked.${sort} } } // lawful
    rows.flatMap((r) => (r.seq ? [r] : [])).${sort} // lawful
    rows.map((r, i): Row => ({ ...r, seq: r.seq ?? i })).${sort} // lawful
    rows.map((r) => ({ seq: r.seq })).${sort} // broken
    function open(all: Row[]) { return all.filter((r) => r.open); } open(rows).${sort} // broken
    rows.filter((r) => r.open).${sort} // broken
    rows.filter((r) => r.name.includes("x")).${sort} // broken
    rows.filter((r) => r.open || r.seq).${sort} // broken
    rows.filter((r) => r.rank !== null).sort((p, q) => p.rank! - q.rank!); // broken
    if (others.every((r) => r.seq != null)) rows.${sort} // broken
    for (const r of rows) console.log(r.seq); rows.${sort} // broken
    rows.${sort} rows.every((r) => r.seq); // broken
  `);
});

test("a sort with no comparator is judged by its elements", () =>
  expectVerdicts(`
    rows.map((r) => r.n).sort(); // broken
    [...new Set(rows.map((r) => r.at))].toSorted(); // broken
    rows.sort(); // broken
    ([] as Size[]).sort(); // broken
    [1n, 20n].sort(); // broken
    rows.map((r) => r.name).sort(); // nothing
    ([] as Id[]).sort(); // nothing
    ([] as (1 | 2 | 3)[]).sort(); // nothing
    Object.entries(rows[0].ranks).sort(); // nothing
    new Float64Array(3).sort(); // nothing
    [{ toString: () => "a" }].sort(); // nothing
    unknown.sort(); // nothing
    [10, 9].sort().join() === [9, 10].sort().join(); // nothing
    expect([10, 9].sort()).toEqual([9, 10].sort()); // nothing
  `));

test("with no types, the forgiving assumptions hold", () =>
  expectVerdicts(
    `
    rows.sort((p, q) => p.seq! - q.seq!); // lawful
    rows.map((r) => r.n).sort(); // nothing
    rows.sort((p, q) => (p.at && q.at ? +p.at - +q.at : 0)); // broken
  `,
    {},
    { types: false },
  ));

test("types are read wherever they come from", async () => {
  const sort = "sort((p, q) => p.seq - q.seq)";
  const uses = {
    "jsdoc.js": `/** @typedef {{ seq?: number }} Item */\n/** @param {Item[]} items */\nfunction f(items) { items.${sort}; }\nmodule.exports = f;`,
    "import.js": `/** @type {import("./lib/row").Row[]} */\nconst rows = load();\nrows.${sort};`,
    "tag.mjs": `/** @import { Row } from "./lib/row" */\n/** @param {Row} p\n@param {Row} q */\nconst by = (p, q) => p.seq - q.seq;\nrows.sort(by);`,
    "global.ts": `declare const all: Ambient[]; all.${sort};`,
    "default.ts": `import load from "./lib/api"; (await load()).rows.${sort};`,
    "namespace.ts": `import * as lib from "./lib"; new lib.Store().all().${sort};`,
    "this.ts": `import { Store } from "./lib"; class A extends Store { f() { for (const x of [this.all()]) x.${sort}; } }`,
    "package.tsx": `import { type FC, useList } from "kit"; import type { Row } from "./lib/row";
      const List: FC<{ rows: Row[] }> = ({ rows }) => <ul>{useList(rows).${sort}}</ul>;`,
    "parts.ts": `import { uniq } from "parts"; import type { Row } from "./lib/row"; uniq([] as Row[]).${sort};`,
    "old.ts": `import { all } from "old"; all.${sort};`,
    "generic.ts": `function f<T extends { seq?: number }>(rows: T[]) { rows.${sort}; }`,
    "component.vue": `<script setup lang="ts">import type { Row } from "./lib/row"; const rows: Row[] = []; rows.${sort};</script>`,
    "props.vue": `<script setup lang="ts">const props = defineProps<{ rows: { seq?: number }[] }>(); [...props.rows].${sort};</script>`,
    "faulty/a.ts": `interface Item { seq?: number } declare const items: Item[]; items.${sort};`,
  };
  const app = project({
    ...uses,
    "tsconfig.json": "{}",
    "faulty/tsconfig.json": '{ "extends": "not-installed" ',
    "ambient.d.ts": "interface Ambient { seq?: number }",
    "lib/row.ts": MODEL,
    "lib/index.ts": 'export { Base as Store } from "./store";',
    "lib/store.ts":
      'import { rows } from "./api"; export class Base { all() { return rows; } }',
    "lib/api.ts": `import type { Row } from "./row"; export const rows: Row[] = [];
      export default async function load() { const found = rows; return { rows: found }; }`,
    // As lodash's types are written.
    "node_modules/parts/index.d.ts": `/// <reference path="./array.d.ts" />
export = _; declare const _: _.Static; declare namespace _ { interface Static {} }`,
    "node_modules/parts/array.d.ts": `import _ = require("./index");
declare module "./index" { interface Static { uniq<T>(list: T[]): T[] } }`,
    "node_modules/old/index.d.ts":
      'declare module "old" { const all: { seq?: number }[]; }',
    "node_modules/kit/index.d.ts": `export = Kit; declare namespace Kit {
      type FC<P> = (props: P) => unknown; function useList<T>(list: T[]): T[]; }`,
  });
  const verdicts = async (...flags) => {
    const { stdout } = await app.keygen("scan", "--format", "json", ...flags);
    return Object.fromEntries(
      JSON.parse(stdout).map(({ file, verdict }) => [file, verdict]),
    );
  };
  const all = (verdict) =>
    Object.fromEntries(Object.keys(uses).map((name) => [name, verdict]));
  expect(await verdicts()).toEqual(all("broken"));
  expect(await verdicts("--no-types")).toEqual(all("lawful"));
});
