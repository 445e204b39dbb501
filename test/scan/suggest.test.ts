/** Each suggestion is generated, and its call is run against the comparator that it came from. */
import { transformSync } from "esbuild";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { loadModel } from "../../src/model/load.js";
import { scan } from "../../src/scan/index.js";
import { Project, project } from "../cli/project.js";
import { build } from "../support/build.js";
import { BROKEN, LAWFUL, PRELUDE, TIES } from "./comparators.js";

const MODEL = `
export class Money { #cents: number; constructor(cents: number) { this.#cents = cents; } cents() { return this.#cents; } }
export interface Task {
  id: number; title: string; alias?: string; votes: number | null; done: boolean; starred?: boolean;
  level: "low" | "high" | "medium"; created: string; due?: Date; cost: string; tags: string[];
  owner?: { name: string }; range: [number, number]; price: Money; desc: string;
}`;

/** A comparator; or a faulty one, and what it was meant to be. */
const CASES = [
  ["(a, b) => b.id - a.id"],
  ["(a, b) => a.title.localeCompare(b.title) || a.id - b.id"],
  [
    `(a, b) => b.desc.localeCompare(a.desc, "sv", { numeric: true, sensitivity: "base" })`,
  ],
  ["(a, b) => (a.alias || a.title).localeCompare(b.alias || b.title, locale)"],
  [
    `(a, b) => three((a.alias ?? "").toLowerCase(), (b.alias ?? "").toLowerCase())`,
  ],
  ["(a, b) => (b.votes ?? 0) - (a.votes ?? 0)"],
  ["(a, b) => (a.votes ?? 0) - (b.votes ?? 0) || a.id - b.id"],
  ["(a, b) => (a.due?.getTime() ?? 0) - (b.due?.getTime() ?? 0)"],
  ["(a, b) => (a.votes || 1) - (b.votes || 1)"],
  ["(a, b) => (a.votes ?? -Infinity) - (b.votes ?? -Infinity) || 0"],
  [
    "(a, b) => Number(a.done) - Number(b.done) || b.tags.length - a.tags.length",
  ],
  [
    "(a, b) => (a.starred && !b.starred ? -1 : !a.starred && b.starred ? 1 : a.id - b.id)",
  ],
  ["(a, b) => RANK[b.level] - RANK[a.level] || a.range[1] - b.range[1]"],
  ["(a, b) => three(a.level, b.level)"],
  ["(a, b) => new Date(b.created).getTime() - new Date(a.created).getTime()"],
  [
    "(a, b) => (a.due?.getTime() ?? Infinity) - (b.due?.getTime() ?? Infinity) || 0",
  ],
  ["(a, b) => Number(a.cost) - Number(b.cost)"],
  [`(a, b) => three(a.owner?.name ?? "", b.owner?.name ?? "")`],
  ["(a, b) => a.price.cents() - b.price.cents()"],
  ["(a, b) => a.title > b.title", "(a, b) => three(a.title, b.title)"],
  ["(a, b) => (a.id < b.id ? 1 : -1)", "(a, b) => b.id - a.id"],
  [
    "(a, b) => { if (a.done) return 1; return a.id - b.id; }",
    "(a, b) => a.done - b.done || a.id - b.id",
  ],
  [
    "(a, b) => (a.due && b.due ? +b.due - +a.due : 0)",
    "(a, b) => (+b.due || -Infinity) - (+a.due || -Infinity) || 0",
  ],
];

const text = fc.constantFrom("", "a", "A", "b", "B10", "b9", "å", "z");
const number = fc.integer({ min: -2, max: 3 });
const date = number.map((n) => new Date(Date.UTC(2020, n, 1)));
const maybe = (value, nil = undefined) => fc.option(value, { nil, freq: 3 });
const TASKS = fc
  .sample(
    fc.record({
      id: number,
      title: text,
      desc: text,
      alias: maybe(text),
      votes: maybe(number, null),
      done: fc.boolean(),
      starred: maybe(fc.boolean()),
      level: fc.constantFrom("low", "high", "medium"),
      created: date.map((each) => each.toISOString()),
      due: maybe(date),
      cost: fc.constantFrom("-1", "9", "10", "9.50"),
      tags: fc.array(text, { maxLength: 3 }),
      owner: maybe(fc.record({ name: text })),
      range: fc.tuple(number, number),
      price: number.map((n) => ({ cents: () => n })),
    }),
    { seed: 16, numRuns: 80 },
  )
  .map((task, position) => ({ ...task, position }));

const HELPERS = transformSync(PRELUDE, { loader: "ts" }).code;

describe("on a known type", () => {
  let suggestions;
  beforeAll(async () => {
    const calls = CASES.map(([comparator]) => `tasks.toSorted(${comparator});`);
    const app = new Project({
      "model.ts": MODEL,
      "main.ts": `import type { Task } from "./model";\ndeclare const tasks: Task[];${PRELUDE}${calls.join("\n")}`,
    });
    const { findings } = await scan({
      cwd: app.root,
      paths: [],
      suggest: true,
    });
    suggestions = findings.map((each) => each.suggestion);
    app.remove();
  });

  test("the call sorts as the comparator does, or was meant to", async () => {
    // One model holds them all, so each gets a name of its own.
    const rename = (code, i) => code.replace(/(?<!#)Task/g, `Task${i}x`);
    const schemas = suggestions.map(({ schema }, i) => [
      `schemas/${i}.yaml`,
      rename(schema, i),
    ]);
    const exports = await build({
      "model.ts": MODEL,
      ...Object.fromEntries(schemas),
    });
    const run = (code) =>
      new Function(
        "tasks",
        "locale",
        `{ ${Object.keys(exports)} }`,
        `${HELPERS} return ${code}`,
      )(TASKS, "sv", exports).map(({ position }) => position);
    CASES.forEach((spellings, i) => {
      const expected = run(`tasks.toSorted(${spellings.at(-1)})`);
      expect(run(rename(suggestions[i].calls[0], i)), spellings[0]).toEqual(
        expected,
      );
    });
  });

  test("`from` is used, unless it would order a union of literals as declared", () => {
    const without = CASES.filter(
      (_, i) => !suggestions[i].schema.includes("from: ../model.ts#Task"),
    );
    expect(without).toEqual([["(a, b) => three(a.level, b.level)"]]);
  });

  test("a note says where results would differ, and only there", () => {
    const noted = suggestions.flatMap(({ notes }) =>
      notes.map((note) => note.split(" ")[0]),
    );
    expect(noted).toEqual(["nocase", "A", "instant", "decimal"]);
  });
});

async function suggest(code, files = {}, types = true) {
  const app = project({ "main.js": code, ...files });
  const options = { cwd: app.root, paths: [], suggest: true, types };
  const { findings } = await scan(options);
  return { app, suggestions: findings.map((each) => each.suggestion) };
}

test("with no types, every suggestion loads and says that it guesses", async () => {
  const code = [...BROKEN, ...TIES, ...LAWFUL].map(
    (each) => `rows.sort(${each});`,
  );
  const plain = transformSync(PRELUDE + code.join("\n"), { loader: "ts" }).code;
  const { app, suggestions } = await suggest(plain, {}, false);
  const made = suggestions.filter(Boolean);
  expect(made.length).toBeGreaterThan(100);
  for (const { file, schema, notes } of made) {
    app.write({ [file]: schema });
    expect(notes.at(-1)).toContain("guesses");
  }
  const files = [...new Set(made.map(({ file }) => app.path(file)))];
  const { modules } = await loadModel(files, (file) =>
    file.replace(/^.*[\\/]|\..*$/g, ""),
  );
  expect(modules).toHaveLength(files.length);
});

test("each setting gets an ordering, in a free file of the project's schema folder", async () => {
  const { suggestions } = await suggest(
    `entries.sort(([, a], [, b]) => (up ? a.n - b.n : b.n - a.n));`,
    { "keygen.config.json": '{ "schemas": "keys" }', "keys/entry.yaml": "" },
  );
  const [{ file, schema, calls }] = suggestions;
  expect(file).toBe("keys/entry-2.yaml");
  expect(calls).toEqual([
    "sortEntryByN(entries) // when up is true",
    "sortEntryByNDesc(entries) // when up is false",
  ]);
  const { sortEntryByNDesc } = await build(schema);
  const sorted = sortEntryByNDesc(Object.entries({ a: { n: 1 }, b: { n: 2 } }));
  expect(sorted.map(([key]) => key)).toEqual(["b", "a"]);
});

test("an order that no schema says, or whose intent is not plain, gets none", async () => {
  const comparators = [
    "(a, b) => Math.abs(a.n) - Math.abs(b.n)",
    "(a, b) => (a.n % 2) - (b.n % 2)",
    "(a, b) => score(a) - score(b)",
    "(a, b) => compareNames(a.name, b.name)",
    "(a, b) => a.s.localeCompare(b.s) || Number(a.s > b.s) - Number(a.s < b.s)",
    `(a, b) => (a === "other" ? 1 : b === "other" ? -1 : a.localeCompare(b))`,
    `(a, b) => (b.id === "all") - (a.id === "all") || a.n - b.n`,
    "(a, b) => (a.group === b.group ? a.n - b.n : 0)",
    "(a, b) => a.x - b.y",
    `(a, b) => (a.kind === "gap" || b.kind === "gap" ? 0 : a.n - b.n)`,
    "(a, b) => ({ high: 0, low: 2 }[a.s] ?? 1) - ({ high: 0, low: 2 }[b.s] ?? 1)",
    "(a, b) => ({ high: 0, low: 2 }[a.s] || 9) - ({ high: 0, low: 2 }[b.s] || 9)",
    "(a, b) => parseInt(a.hex, 16) - parseInt(b.hex, 16)",
    "(a, b) => a.n.toString(2).localeCompare(b.n.toString(2))",
    `(a, b) => dayjs(a.at, "DD/MM") - dayjs(b.at, "DD/MM")`,
    "(a, b) => (a.n > 0 ? a.n : 99) - (b.n > 0 ? b.n : 99)",
  ];
  const { suggestions } = await suggest(
    comparators.map((each) => `rows.sort(${each});`).join("\n"),
  );
  expect(suggestions).toEqual(comparators.map(() => undefined));
});

test.each([
  "ORDER.indexOf(a.s) - ORDER.indexOf(b.s)",
  "ORDER.indexOf(b.s) - ORDER.indexOf(a.s)",
  "ORDER.indexOf(a.s) - ORDER.indexOf(b.s) || a.n - b.n",
  "(RANK[a.s] ?? 9) - (RANK[b.s] ?? 9)",
  "(RANK[a.s] ?? -1) - (RANK[b.s] ?? -1)",
  "(RANK[b.s] ?? -1) - (RANK[a.s] ?? -1)",
])("an unlisted value stays where it was: %s", async (body) => {
  const code = `${HELPERS} return rows.toSorted((a, b) => ${body});`;
  const { suggestions } = await suggest(`function f(rows) { ${code} }`);
  const [{ schema, notes }] = suggestions;
  const listed = body.includes("RANK")
    ? ["low", "high", "medium"]
    : ["done", "todo", "doing"];
  const rows = [2, 1].flatMap((n) =>
    listed.toSpliced(1, 0, "other").map((s) => ({ s, n })),
  );
  const { toSortedRow } = await build(schema);
  expect(toSortedRow(rows)).toEqual(new Function("rows", code)(rows));
  expect(notes[0]).toMatch(/^Other values of s than those pinned/);
});

describe("in a project", () => {
  const FILES = {
    "src/issue.ts":
      "export interface Issue { id: number; title: string; votes: number }",
    "src/main.ts": `import type { Issue } from "./issue";
      declare const issues: Issue[], maybe: Issue[] | undefined;
      issues.toSorted((a, b) => b.votes - a.votes);
      issues
        .filter((issue) => issue.votes > 0)
        .sort((a, b) => a.votes - b.votes);
      maybe?.sort((a, b) => a.title.length - b.title.length);
      const column = { sorter: (a: Issue, b: Issue) => b.votes - a.votes };`,
  };
  const CALLS = [
    "toSortedIssueByVotesDesc(issues)",
    "issues\n        .filter((issue) => issue.votes > 0)\n        .sort(compareIssueByVotes)",
    "maybe?.sort(compareIssueByTitle)",
    "sorter: compareIssueByVotesDesc",
  ];

  test.each([
    [
      "keys.yaml",
      "# Ours.\ntypes:\n  Issue:\n    from: ../src/issue.ts#Issue\n    key: [id] # unique\n  Tag: { of: string }\n",
    ],
    [
      "keys.yaml",
      "types:\n    Issue:\n        from: ../src/issue#Issue\n        orderings:\n            byId:\n            - id desc\n        key: [id]",
    ],
    [
      "keys.yaml",
      "types: { Issue: { from: ../src/issue.js#Issue, key: [id] } }\n",
    ],
    [
      "keys.json",
      '{ "types": { "Issue": { "from": "../src/issue.ts#Issue", "key": ["id"] } } }',
    ],
    ["issue.yaml", undefined],
  ])(
    "the orders of one type become its orderings, in %s: %j",
    async (name, text) => {
      const file = `schemas/${name}`;
      const { app, suggestions } = await suggest("", {
        ...FILES,
        ...(text && { [file]: text }),
      });
      expect(suggestions.map((each) => [each.file, ...each.calls])).toEqual(
        CALLS.map((call) => [file, call]),
      );
      const [{ schema }] = suggestions;
      if (text?.includes(":\n"))
        expect(schema.split("\n")).toEqual(
          expect.arrayContaining(text.split("\n")),
        );
      app.write({ [file]: schema });
      await app.generate();
      const keys = app.load(`generated/${name.split(".")[0]}.js`);
      const issues = [
        { id: 2, votes: 1 },
        { id: 1, votes: 1 },
        { id: 3, votes: 5 },
      ];
      expect(keys.toSortedIssueByVotesDesc(issues).map(({ id }) => id)).toEqual(
        [3, 2, 1],
      );
      expect(issues.toSorted(keys.compareIssue).map(({ id }) => id)).toEqual([
        1, 2, 3,
      ]);
    },
  );

  test("a type with no id gets a note on its key", async () => {
    const { suggestions } = await suggest("", {
      ...FILES,
      "src/issue.ts": "export interface Issue { title: string; votes: number }",
    });
    expect(suggestions[0].notes).toEqual([
      expect.stringMatching(/^Check the key/),
    ]);
  });

  test("a type that a schema declares gets the ordering there", async () => {
    const app = project({
      "schemas/keys.yaml":
        "types:\n  Issue:\n    fields: { id: int, votes: int }\n    key: [id]\n    emit: []\n",
      "main.ts": `import type { Issue } from "./generated/keys.js";
        export const top = (issues: Issue[]) => issues.sort((a, b) => b.votes - a.votes);`,
    });
    await app.generate();
    const { stdout } = await app.keygen("scan", "main.ts", "--suggest");
    expect(stdout).toContain(`
  Add to Issue in schemas/keys.yaml, and run keygen:
    orderings:
      byVotesDesc:
        by: [votes desc]
        ties: keep
  Then write:
    sortIssueByVotesDesc(issues)
`);
  });
});
