import {
  chmodSync,
  lstatSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { checkLaws } from "../../src/laws/check.js";
import { scan } from "../../src/scan/index.js";
import { project } from "../cli/project.js";
import { createProgram, describeErrors } from "../support/compile.js";

const ROW = `export interface Row {
  n: number; s: string; at: Date; on: boolean; seq?: number; due?: Date; alias: string | null; flag?: boolean;
}
export declare const rows: Row[];
`;

const DOMAINS = {
  n: [0, 1, 2.25, 2.5],
  s: ["", "a", "B"],
  at: [0, 1, 1e11].map((time) => new Date(time)),
  on: [true, false],
  seq: [undefined, -1, 1, Infinity],
  due: [undefined, new Date(0), new Date(1)],
  alias: [null, "a", "z"],
  flag: [undefined, true, false],
};

/** Each comparator, and what it becomes. */
const CASES = [
  ["(p, q) => (p.n > q.n) as any", "(p, q) => p.n - q.n"],
  ["(p, q) => (p.n <= q.n ? 1 : -1)", "(p, q) => q.n - p.n"],
  ["(p, q) => +(p.s > q.s)", "(p, q) => (p.s > q.s ? 1 : p.s < q.s ? -1 : 0)"],
  [
    "(p, q) => (p.at < q.at ? -1 : 0)",
    "(p, q) => (p.at < q.at ? -1 : p.at > q.at ? 1 : 0)",
  ],
  [
    "(p, q) => (p.s.localeCompare(q.s) > 0 ? -1 : 1)",
    "(p, q) => q.s.localeCompare(p.s)",
  ],
  [
    "(p, q) => (p.s < q.s ? -1 : q.s > p.s ? 1 : 0)",
    "(p, q) => (p.s < q.s ? -1 : q.s < p.s ? 1 : 0)",
  ],
  ["(p, q) => Math.round((p.n - q.n) / 2)", "(p, q) => p.n - q.n"],
  ["(p, q) => (p.n && q.n ? p.n - q.n : 0)", "(p, q) => p.n - q.n"],
  [
    "(p, q) => { if (!p.n || !q.n) return 0; return p.n - q.n; }",
    "(p, q) => { return p.n - q.n; }",
  ],
  [
    "(p, q) => (p.seq && q.seq ? p.seq - q.seq : 0)",
    `(p, q) => {
  if (p.seq != null && q.seq != null) return p.seq - q.seq;
  if (p.seq != null) return -1;
  if (q.seq != null) return 1;
  return 0;
}`,
  ],
  [
    "(p, q) => (p.due ? (q.due ? +p.due - +q.due : -1) : 1)",
    `(p, q) => {
  if (p.due) return q.due ? +p.due - +q.due : -1;
  if (q.due) return 1;
  return 0;
}`,
  ],
  [
    "(p, q) => { if (p.seq == null || q.seq == null) return -1; return p.seq - q.seq; }",
    "(p, q) => { if (p.seq == null && q.seq == null) return 0; if (p.seq == null) return 1; if (q.seq == null) return -1; return p.seq - q.seq; }",
  ],
  [
    "(p, q) => { if (p.n < q.n) return -1; if (p.s < q.s) return -1; if (p.n > q.n) return 1; if (p.s > q.s) return 1; return 0; }",
    "(p, q) => { if (p.n < q.n) return -1; if (p.n > q.n) return 1; if (p.s < q.s) return -1; if (p.s > q.s) return 1; return 0; }",
  ],
  ["(p, q): any => { p.n - q.n; }", "(p, q): any => { return p.n - q.n; }"],
  [
    "(a) => (a.on ? -1 : 1)",
    "(a, b) => (a.on && !b.on ? -1 : !a.on && b.on ? 1 : 0)",
  ],
  [
    "({ s: x }, { s: y }) => { if (x < y) return -1; else return 1; }",
    "({ s: x }, { s: y }) => { if (x < y) return -1; else if (x > y) return 1; else return 0; }",
  ],
  [
    "(p, q) => { if (p.on) return -1; return p.n > q.n ? 1 : -1; }",
    "(p, q) => { if (p.on && !q.on) return -1; if (!p.on && q.on) return 1; return p.n - q.n; }",
  ],
  [
    "(p, q) => (p.flag === q.flag ? p.n - q.n : p.flag ? -1 : 1)",
    "(p, q) => (!p.flag === !q.flag ? p.n - q.n : p.flag ? -1 : 1)",
  ],
  [
    "(p, q) => (p.due && q.due ? +q.due - +p.due : 0)",
    `(p, q) => {
  if (p.due && q.due) return +q.due - +p.due;
  if (p.due) return -1;
  if (q.due) return 1;
  return 0;
}`,
  ],
  [
    "(p, q) => { if (!p.due) return 1; if (!q.due) return -1; return p.due.getTime() - q.due.getTime(); }",
  ],
  [
    "(p, q) => { if (!q.alias || !p.alias) return 0; return q.alias.localeCompare(p.alias); }",
  ],
  ["(p, q) => q.seq! - p.seq!"],
  ["(p, q) => { if (!(p.due && q.due)) return 0; return +p.due - +q.due; }"],
  [
    "(p, q) => { if (!q.due) return 0; if (!p.due) return 0; return +p.due - +q.due; }",
  ],
  ["(p, q) => (p.alias && q.alias && p.alias.localeCompare(q.alias)) || 0"],
  [
    "(p, q) => p.n - q.n || (p.seq as number) - (q.seq as number)",
    `(p, q) => {
  const order = p.n - q.n;
  if (order) return order;
  if (p.seq === undefined && q.seq === undefined) return 0;
  if (p.seq === undefined) return 1;
  if (q.seq === undefined) return -1;
  return p.seq - q.seq;
}`,
  ],
  ["(p, q) => p.n - q.n || p.seq! - q.seq!"],
  [
    "(p, q) => ((p.seq ?? 0) < (q.seq ?? 0) ? -1 : 1)",
    "(p, q) => (p.seq ?? 0) - (q.seq ?? 0)",
  ],
  ["(p, q) => p.due?.getTime()! - q.due?.getTime()!"],
  ["(p, q) => q.alias?.localeCompare(p.alias!) ?? 0"],
  [
    "(p, q) => { const x = p.seq!, y = q.seq!; return x < y ? -1 : x > y ? 1 : 0; }",
  ],
  ["(p, q) => { let r = 0; if (p.s > q.s) r = 1; else r = -1; return -r; }"],
];

async function fix(files, options = {}) {
  const app = project(files);
  const result = await scan({
    cwd: app.root,
    paths: [],
    fix: true,
    ...options,
  });
  return { app, ...result };
}

test("a fix compiles, is lawful, keeps every order and puts a missing value last", async () => {
  const calls = CASES.map(([code]) => `rows.sort(${code});\n`);
  const { app, fixed, findings } = await fix({ "a.ts": ROW + calls.join("") });
  expect(findings.map(({ verdict }) => verdict)).toEqual(
    CASES.map(() => "lawful"),
  );
  expect(fixed).toHaveLength(CASES.length);
  const program = createProgram([app.path("a.ts")], {
    verbatimModuleSyntax: false,
  });
  expect(describeErrors(app.root, program)).toEqual([]);

  const results = app
    .read("a.ts")
    .split("rows.sort(")
    .slice(1)
    .map((text) => text.slice(0, -3));
  CASES.forEach(([code, expected], i) => {
    if (expected) expect(results[i]).toBe(expected);
    const [before, after] = [code, results[i]].map((text) => {
      const run = new Function(
        transformSync(`return ${text}`, { loader: "ts" }).code,
      )();
      return (a, b) => Math.sign(Number(run(a, b))) || 0;
    });
    const fields = Object.keys(DOMAINS).filter((name) =>
      new RegExp(`(\\.|{ )${name}\\b`).test(code),
    );
    const rows = fields.reduce(
      (some, name) =>
        DOMAINS[name].flatMap((value) =>
          some.map((row) => ({ ...row, [name]: value })),
        ),
      [{}],
    );
    expect(checkLaws({ compare: after }, [rows]).violations, code).toEqual([]);
    for (const a of rows) {
      for (const b of rows) {
        const lacks = (row) =>
          fields.some((name) => name !== "flag" && row[name] == null);
        if (before(a, b) && before(a, b) === -before(b, a))
          expect(after(a, b), code).toBe(before(a, b));
        else if (lacks(a) && !lacks(b)) expect(after(a, b), code).toBe(1);
      }
    }
  });

  const stamps = app.stamps();
  expect((await scan({ cwd: app.root, paths: [], fix: true })).fixed).toEqual(
    [],
  );
  expect(app.stamps()).toEqual(stamps);
});

test("where the intent is unclear, nothing changes, and the reason is given", async () => {
  const reasons = {
    "rows.sort((p, q) => p.n - q.seq!);": "unclear",
    "rows.sort((p, q) => (p.s === q.s ? 0 : 1));": "unclear",
    "rows.sort((p, q) => (p.n < q.n || p.s < q.s ? -1 : 1));": "unclear",
    "rows.sort((p, q) => (p.seq && q.seq ? p.seq - q.seq : p.n - q.n));":
      "unclear",
    "rows.sort((p, q) => (Math.abs(p.n - q.n) < 5 ? 0 : p.n - q.n));":
      "unclear",
    "rows.sort((p, q) => (p.s as any) - (q.s as any));":
      "holds numbers, dates or words",
    "([] as { id: string | number }[]).sort((p, q) => (p.id < q.id ? -1 : p.id > q.id ? 1 : 0));":
      "numbers or text come first",
    "const isLater = (p, q) => p.n > q.n; rows.sort(isLater); if (isLater(x, y)) go();":
      "a.ts:12 uses the result of isLater",
    "rows.sort(() => Math.random() - 0.5);": "shuffle",
    "rows.sort();": "which field",
    "rows.sort((p, q): 1 | -1 => (p.s > q.s ? 1 : -1));": "would not compile",
    "// @ts-expect-error\nrows.sort((p, q) => p.n > q.n);": "@ts-expect-error",
  };
  const text = `${ROW}${Object.keys(reasons).join("\n")}\nrows.sort((p, q) => p.n > q.n); // keygen-ignore`;
  const { app, findings } = await fix({ "a.ts": text });
  expect(app.read("a.ts")).toBe(text);
  expect(findings.map((each) => each.fix)).toEqual([
    ...Object.values(reasons).map((words) => expect.stringContaining(words)),
    undefined,
  ]);
});

test("a function that serves more than sorting stays as it is", async () => {
  const days = "(a: Date, b: Date) => Math.round((+a - +b) / 864e5)";
  const files = {
    "days.ts": `const days = ${days};\nexport const label = (due: Date, now: Date) => \`in \${days(due, now)} days\`;\nrows.sort((a, b) => days(a.at, b.at));`,
    "span.ts": `export const span = ${days};\nrows.sort((a, b) => span(a.at, b.at));`,
    "order.ts":
      "export const byN = (a: { n: number }, b: { n: number }) => (a.n > b.n ? 1 : -1);\nrows.sort(byN);",
    "pick.ts":
      'import { byN } from "./order.js";\nexport const larger = (a, b) => (byN(a, b) === 1 ? a : b);',
  };
  const { app, findings } = await fix(files);
  expect(app.texts(".")).toMatchObject(files);
  expect(findings.map((each) => each.fix)).toEqual([
    "days.ts:2 uses the result of days for more than sorting",
    "pick.ts:2 uses the result of byN for more than sorting",
    "span is exported, and may serve more than sorting",
  ]);
});

test("a comparator that others call for its sign is fixed", async () => {
  const { fixed, findings } = await fix({
    "a.js": `function cmp(x, y) { return x > y ? 1 : -1; }
const isAfter = cmp(1, 2) > 0;
rows.sort((a, b) => { const order = -cmp(a.x, b.x); return order || cmp(a.y, b.y); });`,
  });
  expect([fixed.length, findings[0].verdict]).toEqual([1, "lawful"]);
});

test("a comparator of any values does not take on the type of one caller", async () => {
  const { app } = await fix({
    "a.ts": `function asc(x: any, y: any) { return x > y ? 1 : -1; }
export const numbers = (all: number[]) => all.sort(asc);
export const words = (all: string[]) => all.sort(asc);`,
  });
  expect(app.read("a.ts")).toContain("return x > y ? 1 : x < y ? -1 : 0;");
});

test.each([
  ["Math.round((a.n - b.n) * dir)", "(a.n - b.n) * dir"],
  ["Math.trunc(dir * (a.n - b.n))", "dir * (a.n - b.n)"],
  ["Math.round((a.n - b.n) / -10)", "(a.n - b.n) / -10"],
])("%s keeps its direction", async (before, after) => {
  const code = (body) =>
    `export const f = (r: { n: number }[], dir: number) =>\n  r.sort((a, b) => ${body});`;
  const { app } = await fix({ "a.ts": code(before) });
  expect(app.read("a.ts")).toBe(code(after));
});

test("a fix does not undo the narrowing that later code needs", async () => {
  const code = (
    guard,
  ) => `type Item = { kind: "head" } | { kind: "row"; n: number };
export const f = (items: Item[]) => items.sort((a, b) => {${guard}
  if (a.kind === "head") return -1;
  if (b.kind === "head") return 1;
  return a.n - b.n;
});`;
  const { app } = await fix({ "a.ts": code("") });
  expect(app.read("a.ts")).toBe(
    code('\n  if (a.kind === "head" && b.kind === "head") return 0;'),
  );
});

test("keys that are too long for one line are given names, and comments stay", async () => {
  const { app } = await fix({
    "a.js": `rows.sort((a, b) =>
  titleOf(a.owner.profile, settings).toLowerCase() <
  titleOf(b.owner.profile, settings).toLowerCase()
    ? -1
    : 1,
);
rows.sort((a, b) => {
  // Pinned rows come first.
  if (a.pinned) return -1; // always
  return a.n - b.n;
});`,
  });
  expect(app.read("a.js")).toBe(`rows.sort((a, b) => {
  const aKey = titleOf(a.owner.profile, settings).toLowerCase();
  const bKey = titleOf(b.owner.profile, settings).toLowerCase();
  if (aKey < bKey) return -1;
  if (aKey > bKey) return 1;
  return 0;
});
rows.sort((a, b) => {
  // Pinned rows come first.
  if (a.pinned && !b.pinned) return -1; // always
  if (!a.pinned && b.pinned) return 1;
  return a.n - b.n;
});`);
});

test("a sort with no comparator is given one", async () => {
  const { app } = await fix({
    "a.ts":
      "[10, 9].sort();\n[new Date()].toSorted();\nconst a = 1;\n[a, 2].sort();\n",
  });
  expect(app.read("a.ts")).toBe(
    "[10, 9].sort((a, b) => a - b);\n[new Date()].toSorted((a, b) => a.getTime() - b.getTime());\nconst a = 1;\n[a, 2].sort((x, y) => x - y);\n",
  );
});

test("a comparator is fixed where it is written, once, and only in a file that was scanned", async () => {
  const order = (body) => `export const by = (key) => (a, b) => ${body};\n`;
  const files = {
    "order.js": order("(a[key] > b[key] ? 1 : -1)"),
    "a.js":
      'import { by } from "./order.js";\nrows.sort(by("x"));\nrows.sort((p, q) => by("y")(q, p));\n',
  };
  const alone = await fix(files, { paths: ["a.js"] });
  expect(alone.app.texts(".")).toMatchObject(files);
  expect(alone.findings[0].fix).toContain("not scanned");
  const { app, fixed } = await fix(files);
  expect(app.texts(".")).toMatchObject({
    ...files,
    "order.js": order(`{
  if (a[key] > b[key]) return 1;
  if (a[key] < b[key]) return -1;
  return 0;
}`),
  });
  expect(fixed).toHaveLength(2);
});

describe("the rest of the file stays as it is", () => {
  const before = "rows.sort((a, b) => a.s > b.s)";
  const after = "rows.sort((a, b) => (a.s > b.s ? 1 : a.s < b.s ? -1 : 0))";
  test.each([
    ["a.js", (code) => Buffer.from(`\uFEFF// é😀\r\n${code}\r\n`)],
    ["a.js", (code) => Buffer.from(`\uFEFF// é😀\n${code}`, "utf16le")],
    [
      "a.js",
      (code) => Buffer.from(`\uFEFF// é😀\n${code}`, "utf16le").swap16(),
    ],
    ["a.js", (code) => Buffer.from(`// café\n${code}`, "latin1")],
    [
      "a.vue",
      (code) =>
        Buffer.from(
          `<template>😀</template>\n<script lang="ts">${code}</script>\n<style></style>`,
        ),
    ],
    [
      "a.svelte",
      (code) => Buffer.from(`<script>\n${code}\n</script>\n{#if a<b}é{/if}`),
    ],
  ])("%s, number %#", async (name, bytes) => {
    const { app } = await fix({ [name]: bytes(before) });
    expect(readFileSync(app.path(name))).toEqual(bytes(after));
  });

  test("a link stays a link, and a script executable", async () => {
    const app = project({ "real.js": before });
    chmodSync(app.path("real.js"), 0o755);
    symlinkSync("real.js", app.path("link.js"));
    await scan({ cwd: app.root, paths: ["link.js"], fix: true });
    expect(app.read("real.js")).toBe(after);
    expect(lstatSync(app.path("link.js")).isSymbolicLink()).toBe(true);
    expect(statSync(app.path("real.js")).mode & 0o777).toBe(0o755);
    expect(app.list(".")).toEqual(["node_modules/.keep", "real.js"]);
  });
});

test("new lines follow the file's indents, braces, semicolons and line ends", async () => {
  const file = (comparator) =>
    [
      "function f(rows) {",
      "\tif (!rows) {",
      "\t\treturn",
      "\t}",
      `\trows.sort((x, y) => ${comparator})`,
      "}",
      "",
    ].join("\r\n");
  const guard = (test, result) =>
    `\t\tif (${test}) {\r\n\t\t\treturn ${result}\r\n\t\t}\r\n`;
  const { app } = await fix({ "a.js": file("x.s?.localeCompare(y.s) ?? 0") });
  expect(app.read("a.js")).toBe(
    file(
      `{\r\n${guard("x.s == null && y.s == null", 0)}${guard("x.s == null", 1)}${guard("y.s == null", -1)}\t\treturn x.s.localeCompare(y.s)\r\n\t}`,
    ),
  );
});

test("--dry-run prints a diff that git applies, and the exit code is that of what remains", async () => {
  const text = "\uFEFFrows.sort((a, b) => a.s > b.s);\n";
  const app = project({ "a.js": text, "b.js": text });
  const dry = await app.keygen("scan", "--fix", "--dry-run", "a.js");
  expect([dry.code, app.read("a.js")]).toEqual([0, text]);
  app.write({
    "fix.patch": dry.stdout,
    "c.js": "rows.sort((a, b) => a.x - b.y);\n",
  });
  await app.succeed("git", ["apply", "fix.patch"]);

  const real = await app.keygen("scan", "--fix");
  expect(app.read("a.js")).toBe(app.read("b.js"));
  expect(real.stdout).toMatch(
    /^b\.js:1:6: fixed[^]*Not fixed, as its intent is unclear[^]*Fixed 1 finding\./,
  );
  expect(real.code).toBe(1);
  expect(await app.keygen("scan", "--dry-run")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("needs --fix"),
  });
});
