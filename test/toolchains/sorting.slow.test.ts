/** The samples in docs/sorting.md, on the real React, TanStack Table and PGlite. */
import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { project } from "../cli/project.js";
import { linkPackages } from "../package/install.js";
import { readPage } from "../support/manual.js";
import { tool, TSC } from "./set-up.js";

const { samples } = readPage("docs/sorting.md");
const named = Object.fromEntries(
  samples("ts").flatMap((code) => {
    const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1];
    return name ? [[name, code]] : [];
  }),
);

/** What the page says to change for version 8. */
const forVersion8 = (code: string) =>
  code
    .replace(/^const features.*\n/m, "")
    .replace(/rowSortingFeature,\s+tableFeatures/, "getCoreRowModel")
    .replaceAll("useTable", "useReactTable")
    .replace("{ features,", "{ getCoreRowModel: getCoreRowModel(),");

const MAIN = `
import { PGlite } from "@electric-sql/pglite";
import { Window } from "happy-dom";
import { act, createElement } from "react";
import { sqlIssue } from "./generated/issues.js";
import { listIssues } from "./server.js";
import { useIssueTable } from "./use-issue-table.js";
import { useIssues } from "./use-issues.js";

const issues = Object.freeze([
  { id: 5, title: "bo", due: null, votes: 1 },
  { id: 2, title: "Cy", due: new Date(1000), votes: 3 },
  { id: 4, title: "ada", due: null, votes: 3 },
  { id: 1, title: "Bo", due: new Date(1000), votes: 1 },
  { id: 6, title: "Di", due: new Date(2000), votes: 0 },
  { id: 3, title: "BO", due: null, votes: 1 },
]);
const ids = (rows) => rows.map(({ id }) => id).join("");

const db = new PGlite();
await db.exec("CREATE TABLE issues (id int PRIMARY KEY, title text NOT NULL, due timestamptz, votes int NOT NULL)");
for (const statement of sqlIssue({ dialect: "postgres", sort: "title" }).setup) await db.exec(statement);
for (const row of issues) await db.query("INSERT INTO issues VALUES ($1, $2, $3, $4)", Object.values(row));
const get = (sort) => listIssues(db, new URL("http://localhost/issues?sort=" + sort));

const window = new Window();
Object.assign(globalThis, { window, document: window.document, navigator: window.navigator, IS_REACT_ACT_ENVIRONMENT: true });
const { createRoot } = await import("react-dom/client");

let table, list;
function Screen() {
  table = useIssueTable(issues, "due");
  list = useIssues(issues, "title");
  return null;
}
await act(() => createRoot(window.document.createElement("div")).render(createElement(Screen)));

const seen = {};
const look = async (sort) => {
  seen[sort] = [ids(table.getRowModel().rows.map((row) => row.original)), ids(await (await get(sort)).json())];
};
const click = (id, desc, withShift) => act(() => table.getColumn(id).toggleSorting(desc, withShift));
await look("due");
await click("due", true, false);
await click("title", false, true);
await look("-due,title");
await click("title", true, true);
await look("-due,-title");
await click("popular", false, false);
await look("popular");

const states = [ids(list.rows)];
await act(() => list.save({ ...issues[2], title: "zed" }));
states.push(ids(list.rows));
await act(() => list.sortBy("-title"));
states.push(ids(list.rows));

const refused = await get("notes");
console.log(JSON.stringify({ seen, states, refused: [refused.status, await refused.text()] }));
process.exit();
`;

describe.each([
  [9, "@tanstack/react-table", (code: string) => code],
  [8, "react-table-8", forVersion8],
])("with TanStack Table %i", (_, table, adapt) => {
  test("the samples compile, and the screen and the server agree", async () => {
    const compilerOptions = {
      module: "nodenext",
      strict: true,
      skipLibCheck: true,
      noEmit: true,
    };
    const p = project({
      ...named,
      "use-issue-table.ts": adapt(named["use-issue-table.ts"]),
      "main.js": MAIN,
      "package.json": '{ "type": "module" }',
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "schemas/issues.yaml": samples("yaml")[0],
    });
    const packages = ["react", "react-dom", "happy-dom", "@types"];
    await linkPackages(
      p.root,
      Object.fromEntries(packages.map((name) => [name, tool(name)])),
    );
    mkdirSync(p.path("node_modules/@tanstack"));
    symlinkSync(
      tool(table),
      p.path("node_modules/@tanstack/react-table"),
      "junction",
    );
    await p.generate();
    await p.succeed(process.execPath, [TSC.newest]);

    const printed = await p.succeed(process.execPath, [
      "--import",
      "tsx",
      "main.js",
    ]);
    expect(JSON.parse(printed)).toEqual({
      seen: {
        due: ["126345", "126345"],
        "-due,title": ["612435", "612435"],
        "-due,-title": ["621354", "621354"],
        popular: ["421356", "421356"],
      },
      states: ["413526", "135264", "462135"],
      refused: [
        400,
        'Cannot sort: "notes" is not on offer. Choose from title, due, popular.',
      ],
    });
  });
});
