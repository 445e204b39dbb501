/**
 * Scores `keygen scan` against the model-labelled sorts in scan-labels.tsv.
 * Usage: npm run bench:scan-score -- [--set NAME] [--keep FOLDER] [--no-types] [--list]
 * `--keep` holds the packages between runs. `--list` names each miss and false alarm, so
 * use it only with `--set tuning`.
 */
import { execFileSync, execSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isReported, scan } from "../src/scan/index.js";

/** The packages that declare the types of what the others sort. */
const TYPES = {
  "@matrix-org/emojibase-bindings": "1.3.3",
  "@medusajs/types": "2.21.2",
  "@types/lodash": "4.17.20",
  "@types/react": "19.0.10",
  emojibase: "15.3.1",
};

interface Sort {
  spec: string;
  place: string;
  set: string;
  label: string;
  /** Undefined unless it was reported. */
  verdict?: string;
  isFixed?: boolean;
}

function unpack(spec: string, folder: string): void {
  if (fs.existsSync(join(folder, "package.json"))) return;
  fs.mkdirSync(folder, { recursive: true });
  const options = { cwd: folder, encoding: "utf8" } as const;
  const tarball = execSync(`npm pack --silent ${spec}`, options).trim();
  execFileSync("tar", ["xzf", tarball, "--strip-components=1"], options);
  fs.rmSync(join(folder, tarball));
}

/** Adds scan's verdict to each sort of one package. A dry run has no verdict on what it would fix. */
async function judge(sorts: Sort[], cwd: string): Promise<void> {
  const paths = sorts.map(({ place }) => place.replace(/:.*/, ""));
  const types = !values["no-types"];
  const { findings, fixed } = await scan({ cwd, paths, types, fix: "dry" });
  for (const each of [...findings.filter(isReported), ...fixed]) {
    const at = `${each.file}:${each.line}:${each.column}`;
    const sort = sorts.find(({ place }) => join(cwd, place) === at);
    if (!sort) continue;
    sort.verdict = each.verdict;
    sort.isFixed = fixed.includes(each);
  }
}

function score(sorts: Sort[]): string[] {
  const share = (all: Sort[], test: (sort: Sort) => unknown): string =>
    `${all.filter(test).length} of ${all.length}`;
  const labelled = (name: string): Sort[] =>
    sorts.filter(({ label }) => label === name);
  const reports = sorts.filter(({ verdict }) => verdict);
  const findings = reports.filter(({ label }) => label !== "sound");
  return [
    String(sorts.length),
    share(labelled("broken"), ({ verdict }) => verdict),
    share(labelled("ties"), ({ verdict }) => verdict),
    share(reports, ({ label }) => label === "sound"),
    share(findings, ({ isFixed }) => isFixed),
  ];
}

const { values } = parseArgs({
  options: {
    set: { type: "string" },
    keep: { type: "string" },
    "no-types": { type: "boolean" },
    list: { type: "boolean" },
  },
});
const sorts = fs
  .readFileSync(join(import.meta.dirname, "scan-labels.tsv"), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line): Sort => {
    const [spec = "", place = "", set = "", label = ""] = line.split("\t");
    return { spec, place, set, label };
  })
  .filter(({ set }) => set === (values.set ?? set));
if (sorts.length === 0) throw new Error(`No set is named ${values.set}.`);

const root = resolve(
  values.keep ?? fs.mkdtempSync(join(tmpdir(), "keygen-labels-")),
);
try {
  for (const [name, version] of Object.entries(TYPES))
    unpack(`${name}@${version}`, join(root, "node_modules", name));
  for (const spec of new Set(sorts.map((each) => each.spec))) {
    const folder = join(root, spec.replace("/", "+"));
    unpack(spec, folder);
    const own = sorts.filter((each) => each.spec === spec);
    await judge(own, folder);
  }
} finally {
  if (!values.keep) fs.rmSync(root, { recursive: true });
}

console.log(
  "| Set | Sorts | Broken, found | Wrong on ties, found | False alarms | Fixed |",
);
console.log(`| --- |${" --: |".repeat(5)}`);
for (const name of new Set(sorts.map(({ set }) => set))) {
  const cells = score(sorts.filter(({ set }) => set === name));
  console.log(`| ${[name, ...cells].join(" | ")} |`);
}
for (const { spec, place, label, verdict = "sound" } of sorts) {
  if (values.list && verdict !== label)
    console.log(`${spec} ${place}: labelled ${label}, judged ${verdict}`);
}
