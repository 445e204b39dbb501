/**
 * The time and memory of `keygen scan` on a million lines.
 * Usage: npm run bench:scan -- [--runs N] [--cpu] [--only WORD]
 * `--cpu` gives processor time, which other work on the machine disturbs less.
 */
import * as fs from "node:fs";
import { cpus, tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { parseArgs } from "node:util";
import { BROKEN, LAWFUL, PRELUDE, TIES } from "../test/scan/comparators.js";
import { buildPackage, ROOT, runNode } from "./command.js";

const LINES = 1_000_000;

type Files = Iterable<[name: string, text: string]>;

function* installed(folder: string, pattern: RegExp): Files {
  const names = fs.readdirSync(join(ROOT, folder), { recursive: true });
  for (const name of names.map(String).sort()) {
    const file = join(ROOT, folder, name);
    if (pattern.test(name) && fs.statSync(file).isFile())
      yield [
        name.replaceAll("node_modules", "packages"),
        fs.readFileSync(file, "utf8"),
      ];
  }
}

/** This project's own files, over and over. Every tenth sorts a type from another with one of the tests' comparators. */
function* application(): Files {
  const comparators = [...LAWFUL, ...TIES, ...LAWFUL, ...BROKEN];
  const sources = [...installed("src", /\.ts$/)];
  for (let copy = 0, n = 0; ; copy++) {
    for (const [name, text] of sources) {
      const comparator = comparators[(n++ / 10) % comparators.length];
      const model = `./${relative(dirname(name), "ir/types.js")}`;
      const added = comparator
        ? `function sample(rows: import("${model}").Field[]) {${PRELUDE}rows.sort(${comparator});\n}\n`
        : "";
      yield [`${copy}/${name}`, text + added];
    }
  }
}

/** One 9 MB bundle, over and over. */
function* bundles(): Files {
  const file = join(ROOT, "node_modules/typescript/lib/typescript.js");
  const text = fs.readFileSync(file, "utf8");
  for (let copy = 0; ; copy++) yield [`${copy}.js`, text];
}

const CORPORA: Record<string, () => Files> = {
  "Installed packages": () =>
    installed("node_modules", /(?<!\.d)\.[cm]?[jt]s$/),
  "Small files": application,
  "Bundles of 9 MB": bundles,
};

function write(files: Files, folder: string): { lines: number; count: number } {
  let [lines, count] = [0, 0];
  for (const [name, text] of files) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text);
    lines += text.split("\n").length - 1;
    count++;
    if (lines >= LINES) break;
  }
  return { lines, count };
}

const { values } = parseArgs({
  options: {
    runs: { type: "string", default: "1" },
    cpu: { type: "boolean" },
    only: { type: "string", default: "" },
  },
});
const runs = Number(values.runs);
if (!Number.isInteger(runs) || runs < 1)
  throw new Error("--runs must be a positive whole number.");

const folder = fs.mkdtempSync(join(tmpdir(), "keygen-scan-"));
try {
  const keygen = buildPackage(join(folder, "package"));
  console.log(
    `Node ${process.version}, ${cpus()[0]?.model}; ${values.cpu ? "processor" : "elapsed"} time, medians of ${runs}.`,
  );
  console.log(
    "Targets: with types, under 30 s and 1 GB; without, under 15 s and 500 MB.\n",
  );
  console.log(
    "| Code | Lines | Files | Comparators | With types | `--no-types` |",
  );
  console.log(`| --- |${" --: |".repeat(5)}`);
  for (const [title, files] of Object.entries(CORPORA)) {
    if (!title.includes(values.only)) continue;
    const cwd = fs.mkdtempSync(join(folder, "code-"));
    const { lines, count } = write(files(), cwd);
    // So that the types of packages are read too.
    fs.symlinkSync(
      join(ROOT, "node_modules"),
      join(cwd, "node_modules"),
      "junction",
    );
    let found = 0;
    const costs = [[], ["--no-types"]].map((flags) => {
      const args = [keygen, "scan", "--format", "json", ...flags];
      const all = Array.from({ length: runs }, () =>
        runNode(args, { cwd, cpu: values.cpu, allowed: 1 }),
      );
      const median = (of: "seconds" | "megabytes"): number =>
        all.map((cost) => cost[of]).sort((a, b) => a - b)[runs >> 1] ?? NaN;
      found ||= (JSON.parse(all[0]?.stdout ?? "") as unknown[]).length;
      return `${median("seconds").toFixed(1)} s, ${median("megabytes").toFixed(0)} MB`;
    });
    const sizes = [lines, count, found].map((n) => n.toLocaleString("en"));
    console.log(`| ${[title, ...sizes, ...costs].join(" | ")} |`);
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
