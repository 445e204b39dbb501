/**
 * How the built command scales with the number of types. Each figure is a
 * fresh process. Usage: npm run bench:scale -- [--runs N] [--cpu] [--from] [SIZE...]
 * `--cpu` gives processor time, which other work on the machine disturbs less.
 * `--from` reads the fields from TypeScript interfaces.
 */
import * as fs from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { buildPackage, ROOT, runNode, type Cost } from "./command.js";

const TYPES_PER_SCHEMA = 5;
const FIELD_TYPES: Record<string, string> = {
  string: "string",
  int: "number",
  "date?": "Date | null",
  number: "number",
  "string?": "string | null",
  bigint: "bigint",
  boolean: "boolean",
};

type Row = { types: number; lines: number } & Record<
  "cold" | "prettier" | "rerun" | "edit",
  Cost
>;

/** Three key fields of varying types and one payload field. */
function fieldsOf(index: number): Record<string, string> {
  const names = Object.keys(FIELD_TYPES);
  const type = (step: number) => names[(index * step) % names.length] ?? "";
  return { name: "string", group: type(1), rank: type(3), notes: "string" };
}

function interfaceOf(index: number): string {
  const members = Object.entries(fieldsOf(index)).map(
    ([name, type]) => `${name}: ${FIELD_TYPES[type]};`,
  );
  return `export interface Item${index} { ${members.join(" ")} }\n`;
}

function recordType(index: number, direction: string): object {
  return {
    ...(values.from
      ? { from: `../model.ts#Item${index}` }
      : { fields: fieldsOf(index) }),
    key: [
      `group ${direction}`,
      index % 2 ? "name" : "name collate nocase",
      "rank",
    ],
  };
}

function writeSchema(
  project: string,
  first: number,
  types: number,
  direction: string,
): void {
  const entries = Array.from(
    { length: Math.min(TYPES_PER_SCHEMA, types - first) },
    (_, offset) => [
      `Item${first + offset}`,
      recordType(first + offset, direction),
    ],
  );
  const text = JSON.stringify(
    { types: Object.fromEntries(entries) },
    undefined,
    2,
  );
  fs.writeFileSync(join(project, `schemas/items${first}.yaml`), text);
}

function costOf(cwd: string, ...args: string[]): Cost {
  return runNode(args, { cwd, cpu: values.cpu });
}

function measure(keygen: string, project: string, types: number): Row {
  fs.rmSync(project, { recursive: true, force: true });
  for (const name of ["schemas", "node_modules"])
    fs.mkdirSync(join(project, name), { recursive: true });
  for (let first = 0; first < types; first += TYPES_PER_SCHEMA)
    writeSchema(project, first, types, "asc");

  const interfaces = Array.from({ length: types }, (_, index) =>
    interfaceOf(index),
  );
  fs.writeFileSync(join(project, "model.ts"), interfaces.join(""));

  const cold = costOf(project, keygen);
  const prettier = costOf(
    project,
    join(ROOT, "node_modules/prettier/bin/prettier.cjs"),
    "--check",
    "generated",
  );
  const rerun = costOf(project, keygen);
  writeSchema(project, 0, types, "desc");
  const edit = costOf(project, keygen);
  const lines = fs
    .readdirSync(join(project, "generated"), {
      recursive: true,
      encoding: "utf8",
    })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => fs.readFileSync(join(project, "generated", name), "utf8"))
    .reduce((sum, text) => sum + text.split("\n").length - 1, 0);
  return { types, lines, cold, prettier, rerun, edit };
}

function report(rows: Row[]): void {
  const median = (of: (row: Row) => number): number =>
    rows.map(of).sort((a, b) => a - b)[rows.length >> 1] ?? NaN;
  const time = (step: "cold" | "prettier" | "rerun" | "edit") =>
    `${median((row) => row[step].seconds).toFixed(2)} s`;
  const ratio = (step: "prettier" | "rerun") =>
    median((row) => row.cold.seconds / row[step].seconds).toFixed(2);
  const cells = [
    median((row) => row.types),
    median((row) => row.lines),
    time("cold"),
    `${median((row) => row.cold.megabytes).toFixed(0)} MB`,
    time("prettier"),
    ratio("prettier"),
    time("rerun"),
    ratio("rerun"),
    time("edit"),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    cpu: { type: "boolean" },
    from: { type: "boolean" },
  },
});
const sizes =
  positionals.length > 0 ? positionals.map(Number) : [10, 100, 1000];
const runs = Number(values.runs);
if (![runs, ...sizes].every((count) => Number.isInteger(count) && count > 0)) {
  throw new Error("Sizes and --runs must be positive whole numbers.");
}

const folder = fs.mkdtempSync(join(tmpdir(), "keygen-scale-"));
try {
  const keygen = buildPackage(join(folder, "package"));
  console.log(
    `Node ${process.version}, ${cpus()[0]?.model}; ${values.cpu ? "processor" : "elapsed"} time, medians of ${runs}.`,
  );
  console.log(
    "Targets: cold / Prettier at most 2; cold / rerun at least 5 at 100 types.\n",
  );
  console.log(
    "| Types | Lines | Cold | Peak memory | Prettier alone | Cold / Prettier | Rerun | Cold / rerun | One edit |",
  );
  console.log(`|${" --: |".repeat(9)}`);
  for (const types of sizes) {
    report(
      Array.from({ length: runs }, () =>
        measure(keygen, join(folder, "project"), types),
      ),
    );
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
