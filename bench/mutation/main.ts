/**
 * `npm run mutation [-- NAME…]`: breaks the compare, equals and hash functions in
 * generated-examples/, one change at a time, and counts how many the generated tests catch.
 */
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { slipMutants } from "./slips.js";
import { strykerMutants } from "./stryker.js";
import { change, whyHarmless } from "./survivors.js";
import { readTarget, RUNNER, TESTING, type Mutant } from "./target.js";

const ROOT = path.join(import.meta.dirname, "../..");
const EXAMPLES = path.join(ROOT, "generated-examples");

function share(mutants: readonly Mutant[]): string {
  const caught = mutants.filter((mutant) => mutant.caught).length;
  return `${caught} of ${mutants.length} (${((100 * caught) / mutants.length).toFixed(1)}%)`;
}

async function mutate(names: readonly string[]): Promise<Mutant[]> {
  const [stryker, slips]: [Mutant[], Mutant[]] = [[], []];
  for (const name of names) {
    const target = readTarget(`${name}.ts`);
    const own = [await strykerMutants(target), slipMutants(target)] as const;
    console.log(`${name}: Stryker ${share(own[0])}, slips ${share(own[1])}`);
    stryker.push(...own[0]);
    slips.push(...own[1]);
  }
  const all = [...stryker, ...slips];
  console.log(
    `\nCaught ${share(all)}: Stryker ${share(stryker)}, slips ${share(slips)}.`,
  );
  return all;
}

function reportSurvivors(survivors: readonly Mutant[]): void {
  for (const why of new Set(survivors.map(whyHarmless))) {
    const group = survivors.filter((mutant) => whyHarmless(mutant) === why);
    console.log(`\n${group.length} survived. ${why ?? "UNEXPLAINED:"}`);
    for (const mutant of group) {
      console.log(`  ${mutant.file}:${mutant.line}  ${change(mutant)}`);
    }
    if (why === undefined) process.exitCode = 1;
  }
}

const known = readdirSync(EXAMPLES).flatMap(
  (file) => /^(.+)\.test\.ts$/.exec(file)?.slice(1) ?? [],
);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
if (names.some((name) => !known.includes(name))) {
  console.error(`The examples are ${known.join(", ")}.`);
  process.exit(2);
}

// Mutants are written to a copy, so that an interrupted run damages nothing.
const copy = mkdtempSync(path.join(tmpdir(), "keygen-mutation-"));
try {
  cpSync(EXAMPLES, copy, { recursive: true });
  cpSync(RUNNER, path.join(copy, path.basename(RUNNER)));
  cpSync(path.join(ROOT, "src/laws"), path.join(copy, path.dirname(TESTING)), {
    recursive: true,
  });
  symlinkSync(
    path.join(ROOT, "node_modules"),
    path.join(copy, "node_modules"),
    "junction",
  );
  process.chdir(copy);
  reportSurvivors((await mutate(names)).filter((mutant) => !mutant.caught));
} finally {
  process.chdir(ROOT);
  rmSync(copy, { recursive: true });
}
