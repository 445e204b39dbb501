// keygen-ts and keygen-ts/laws.
import path from "node:path";
import {
  generate,
  SchemaError,
  UsageError,
  type Change,
  type Diagnostic,
  type GenerateOptions,
  type GenerateResult,
} from "keygen-ts";
import {
  checkComparator,
  LawError,
  type CheckOptions,
  type Coverage,
  type Law,
  type Violation,
} from "keygen-ts/laws";
import { print, thrownBy } from "../src/samples.js";

const seen = new Set<string>();
const options: GenerateOptions = {
  cwd: ".",
  schemas: "small/point.yaml",
  out: "elsewhere",
  tests: "none",
  importExtension: "none",
  check: true,
  cache: false,
  onProgress: (done, total) => seen.add(done === total ? "finished" : "busy"),
  onInput: (file, kind) => seen.add(`${kind} ${path.basename(file)}`),
};
const result: GenerateResult = await generate(options);
const change: Change | undefined = result.changes.find(
  (each) => each.path === "point.ts",
);
print(
  "generate",
  path.basename(result.outDir),
  result.tests,
  result.typeCount,
  result.schemas.map((file) => path.basename(file)),
  result.skipped,
);
print(
  "change",
  change?.kind,
  change?.before,
  change?.after === result.files.get("point.ts"),
);
print("callbacks", seen.has("finished"), seen.has("file point.yaml"));

for (const schemas of [["mistake.yaml"], ["absent"]]) {
  const error: unknown = await generate({ ...options, schemas }).catch(
    (cause: unknown) => cause,
  );
  if (error instanceof SchemaError) {
    const diagnostics: readonly Diagnostic[] = error.diagnostics;
    print(
      error.name,
      diagnostics.map(({ place }) => [
        path.basename(place.file),
        place.line,
        place.column,
      ]),
    );
  }
  if (error instanceof UsageError) print(error.name, error.problems.length);
}

const checks: CheckOptions<number> = {
  equals: (a, b) => a === b,
  hash: (value) => value,
};
const coverage: Coverage = checkComparator(
  (a, b) => a - b,
  [1, 2, 2, 3],
  checks,
);
print("lawful", coverage.ties, coverage.differences);
print(
  "proves nothing",
  thrownBy(() => checkComparator(() => 0, [1, 2])),
);
try {
  checkComparator((a, b) => a <= b, [1, 2], { less: true });
} catch (error) {
  if (!(error instanceof LawError)) throw error;
  const first: Violation | undefined = error.violations[0];
  const law: Law | undefined = first?.law;
  print(error.name, law, first?.values);
}
