import { build as bundle } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../cli/project.js";
import { runInline } from "../generated-tests/run-inline.js";
import { problemsOf } from "../model/support.js";
import {
  build,
  withGenerated,
  writeFiles,
  type Exports,
} from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const SCHEMA = `types:
  Issue:
    fields: { id: int, title: string, due: date?, last: string, first: string, votes: int, salary: int }
    key: [id]
    emit: [order]
    sortable:
      title: title collate nocase
      due: due nulls first
      assignee: [last, first desc]
      top: { field: votes, direction: desc }
`;

const ROWS = Object.freeze([
  { id: 3, title: "bo", due: new Date(2), last: "B", first: "x", votes: 1 },
  { id: 1, title: "Bo", due: null, last: "A", first: "x", votes: 5 },
  { id: 4, title: "Cy", due: new Date(1), last: "A", first: "y", votes: 1 },
  { id: 2, title: "ada", last: "B", first: "x", votes: 0 },
]);

let code: Exports;
beforeAll(async () => {
  code = await build(SCHEMA);
});

test.each([
  ["", [1, 2, 3, 4]],
  ["title", [2, 1, 3, 4]],
  ["-title", [4, 1, 3, 2]],
  ["due", [1, 2, 4, 3]],
  ["-due", [1, 2, 3, 4]],
  ["-due,title", [2, 1, 3, 4]],
  ["assignee", [4, 1, 2, 3]],
  ["-assignee", [2, 3, 1, 4]],
  ["top,-title", [1, 4, 3, 2]],
  ["-top", [2, 3, 4, 1]],
])("%j orders by each name's terms, and then by the key", (text, ids) => {
  const { toSorted, compare, isSorted } = code.parseIssueSort(text);
  expect(toSorted(ROWS).map(({ id }) => id)).toEqual(ids);
  expect(ROWS.toSorted(compare).map(({ id }) => id)).toEqual(ids);
  expect(isSorted(toSorted(ROWS))).toBe(true);
});

const TERMS = [
  { id: "due", desc: true },
  { id: "title", desc: false },
];

test.each([
  ["-due,title"],
  ["due:desc,title:asc"],
  ["due desc, title"],
  [" due  DESC ,+title "],
  [TERMS],
  [{ terms: TERMS }],
])("%j is read", (input) => {
  const sort = code.parseIssueSort(input);
  expect(sort).toMatchObject({ terms: TERMS, text: "-due,title" });
  expect(code.parseIssueSort(sort).terms).toEqual(TERMS);
});

test.each([[null], [undefined], [""], [" "], [[]]])(
  "%j gives the key's order",
  (input) => {
    expect(code.parseIssueSort(input)).toMatchObject({ terms: [], text: "" });
  },
);

test("a sort has every member of an order", () => {
  expect(Object.keys(code.parseIssueSort("due"))).toEqual([
    ...Object.keys(code.IssueOrder),
    "terms",
    "text",
  ]);
});

test.each(
  [
    ["votes", '"votes" is not on offer'],
    ["Title", '"Title" is not on offer'],
    ["constructor", '"constructor" is not on offer'],
    ["due,-due", '"due" comes twice'],
    ["due,", '"" is not on offer'],
    ["--due", '"-due" is not on offer'],
    ["-due desc", '"-due" is not on offer'],
    ["due nulls first", '"due nulls first" is not on offer'],
    ["due:down", '"due:down" is not on offer'],
    ["x".repeat(300), `"${"x".repeat(40)}…" is not on offer`],
    [" ".repeat(1e7) + "x", "the text is too long"],
    [["due"], "each term must be { id, desc }"],
    [[null], "each term must be { id, desc }"],
    [new Array(2 ** 32 - 1), "each term must be { id, desc }"],
    [[{ id: "due", desc: "false" }], "each term must be { id, desc }"],
    [
      [{ id: "due", desc: true, nulls: "last" }],
      "each term must be { id, desc }",
    ],
    [[{ id: ["due"], desc: true }], "a value of type object is not on offer"],
    [{ terms: "due" }, "a value of type object is not a sort"],
    [{}, "a value of type object is not a sort"],
    [0, "a value of type number is not a sort"],
  ].map(([input, problem]) => ({ input: () => input, problem })),
)("bad input throws a SortError: $problem", ({ input, problem }) => {
  const parse = () => code.parseIssueSort(input());
  expect(parse).toThrow(code.SortError);
  expect(parse).toThrow(
    new code.SortError(problem, ["title", "due", "assignee", "top"]),
  );
});

test("a bad row is the program's fault, and no SortError", () => {
  const sort = code.parseIssueSort("due");
  const bad = { id: 9, due: "2024-01-01" };
  for (const use of [
    () => sort.toSorted([bad]),
    () => sort.upsert([], bad),
    () => sort.groupBy([bad]),
  ])
    expect(use).toThrow(/^Issue\.due: expected a Date/);
  expect(new code.SortError("", [])).not.toBeInstanceOf(TypeError);
});

test("an edited row moves, and the lists can be compared", () => {
  const sort = code.parseIssueSort("title");
  const before = Object.freeze(sort.toSorted(ROWS));
  const edited = { ...ROWS[3], title: "zed" };
  const after = sort.upsert(before, edited);
  expect(after.map(({ id }) => id)).toEqual([1, 3, 4, 2]);
  expect(sort.diff(before, after).common.filter(([a, b]) => a !== b)).toEqual([
    [ROWS[3], edited],
  ]);
});

test("its types take a row with only the fields that it reads, and keep the row's own", () =>
  withGenerated(SCHEMA, (generated) => {
    const usage = `
      import { IssueOrder, parseIssueSort, SortError, type IssueSort, type IssueSortName } from "./generated/schema.js";
      const sort: IssueSort = parseIssueSort("due");
      const state: { id: string; desc: boolean }[] = sort.terms;
      const row = { id: 1, title: "", last: "", first: "", votes: 0, extra: true };
      export const extra: boolean | undefined = parseIssueSort(state).upsert([row], row)[0]?.extra;
      export const lists: (typeof row)[][] = [[row]].map(IssueOrder.unique);
      export const names = (error: unknown): readonly string[] => (error instanceof SortError ? error.names : []);
      // @ts-expect-error: it is a field, and is not on offer
      export const name: IssueSortName = "salary";
      // @ts-expect-error: the row lacks a sortable field
      sort.toSorted([{ id: 1 }]);`;
    expect(compileErrors(generated, usage)).toEqual([]);
  }));

test("under size, three plain names bundle to 8 kB, with only their collations", () =>
  withGenerated(
    "types: { A: { fields: { id: int, s: string, at: date?, n: number }, key: [id], sortable: { s: s, at: at, n: n } } }",
    async ({ dir }) => {
      const stdin = {
        contents: 'export { parseASort } from "./generated/schema.ts";',
        resolveDir: dir,
      };
      const text = async (minify) =>
        (
          await bundle({
            stdin,
            bundle: true,
            minify,
            format: "esm",
            write: false,
          })
        ).outputFiles[0].text;
      expect((await text(true)).length).toBeLessThanOrEqual(8000);
      expect((await text(false)).match(/^function compare\w+/gm)).not.toEqual(
        expect.arrayContaining([
          expect.stringMatching(/Nocase|Natural|Semver|Locale/),
        ]),
      );
    },
    { optimize: "size" },
  ));

describe("the generated tests", () => {
  const sortables = (edit) =>
    withGenerated(
      SCHEMA,
      (generated) => {
        const tuned = generated.files.get("schema.tuned.ts");
        writeFiles(generated.dir, [["generated/schema.tuned.ts", edit(tuned)]]);
        return runInline(generated, /parseIssueSort/);
      },
      { tests: "vitest" },
    );

  test("pass for each name", async () => {
    const { passed, failed } = await sortables((text) => text);
    expect([passed.length, failed]).toEqual([4, {}]);
  });

  test.each([
    ['"asc", "first"', '"asc", "last"', "due"],
    ['[field4, "desc"', '[field4, "asc"', "assignee"],
    ["compare: rt.compareNocase", "compare: rt.compareCodeunit", "title"],
  ])("notice %s in place of %s", async (from, to, name) => {
    const { failed } = await sortables((text) => text.replace(from, to));
    expect(Object.keys(failed)).toEqual([
      `Issue parseIssueSort sorts by ${name}, both ways`,
    ]);
  });
});

test("two modules share one SortError, also after a run on one of them", async () => {
  const p = project({
    "schemas/a.yaml": SCHEMA,
    "schemas/b.yaml": SCHEMA.replace("Issue", "Task"),
    "schemas/c.yaml": "types: { C: { fields: { n: int }, emit: [] } }",
    "all.ts":
      'export * from "./generated/a.js"; export * from "./generated/b.js";',
  });
  await p.generate({ formatter: "none" });
  await p.generate({ formatter: "none", schemas: "schemas/c.yaml" });
  const { parseTaskSort, SortError } = p.load("all.ts");
  expect(() => parseTaskSort("no")).toThrow(SortError);
  expect(SortError.name).toMatch(/SortError/);
});

test.each([
  ['"first name": title', "could not be read back from a URL"],
  ['"-title": title', "could not be read back from a URL"],
  ["a: titel", '"titel"'],
  ["a: []", "an empty list of terms"],
  ["a: { field: title, collation: { locale: $tag } }", "$tag"],
])("sortable: { %s } is refused", async (entry, message) => {
  const problems = await problemsOf(
    `types: { A: { fields: { title: string }, sortable: { ${entry} } } }`,
  );
  expect(problems).toEqual([expect.stringContaining(message)]);
});
