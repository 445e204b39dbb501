/** The options of grids and stores, against the libraries' own declarations. */
import { expect, test } from "vitest";
import { scan } from "../../src/scan/index.js";
import { project } from "../cli/project.js";
import { linkPackages } from "../package/install.js";
import { createProgram, describeErrors } from "../support/compile.js";
import { tool } from "../toolchains/set-up.js";

const PACKAGES = [
  "@reduxjs",
  "@tanstack",
  "ag-grid-community",
  "react-table-8",
];

const CODE = `import { createEntityAdapter } from "@reduxjs/toolkit";
import * as table9 from "@tanstack/react-table";
import type { ColDef } from "ag-grid-community";
import type * as table8 from "react-table-8";

interface Row { id: string; n: number; seq?: number }

export const adapters = [
  createEntityAdapter<Row>({ sortComparer: (p, q) => p.seq! - q.seq! }), // broken
  createEntityAdapter<Row>({ sortComparer: (p, q) => (p.n == null || q.n == null ? 0 : p.n - q.n) }), // lawful
];
export const columns8: table8.ColumnDef<Row>[] = [
  { id: "a", sortingFn: (p, q) => p.original.seq! - q.original.seq! }, // broken
  { id: "b", sortingFn: (p, q, id) => p.getValue<number>(id) - q.getValue<number>(id) }, // lawful
];
export const options8: Partial<table8.TableOptions<Row>> = {
  sortingFns: { mine: (p, q) => (p.index > q.index ? 1 : -1) }, // ties
};
export const features = table9.tableFeatures({
  rowSortingFeature: table9.rowSortingFeature,
  sortFns: { mine: (p, q) => (p.index > q.index ? 1 : -1) }, // ties
});
export const columns9: table9.ColumnDef<typeof features, Row>[] = [
  { id: "a", sortFn: (p, q) => p.original.seq! - q.original.seq! }, // broken
];
export const grid: ColDef<Row, number>[] = [
  { field: "n", comparator: (x, y) => x! - y! }, // lawful
  { field: "n", comparator: (x, y, p, q) => x! - y! || (p.level > q.level ? 1 : 0) }, // broken
  { field: "n", comparator: { absolute: (x, y) => (Math.abs(x!) > Math.abs(y!) ? 1 : -1) } }, // ties
  { field: "n", pivotComparator: (x, y) => (x > y ? 1 : 0) }, // broken
];
`;

test("each option is the library's own, and brings the library's types", async () => {
  const app = project({ "package.json": '{ "type": "module" }', "a.ts": CODE });
  await linkPackages(
    app.root,
    Object.fromEntries(PACKAGES.map((name) => [name, tool(name)])),
  );
  const program = createProgram([app.path("a.ts")], {});
  expect(describeErrors(app.root, program)).toEqual([]);
  const { findings } = await scan({ cwd: app.root, paths: ["a.ts"] });
  expect(findings.map(({ verdict }) => verdict)).toEqual(
    CODE.match(/(?<=\/\/ )\w+$/gm),
  );
  expect(findings.filter(({ isTyped }) => !isTyped)).toEqual([]);
});
