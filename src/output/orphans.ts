import path from "node:path";
import { existsAsSpelled, isWithin, statOf } from "../project/paths.js";
import { spellingsOf, type Existing, type ExistingFile } from "./existing.js";

/** The schemas that a run answers for. */
export interface Remit {
  /** The files and folders that it was given. */
  readonly paths: readonly string[];
  /** The schemas that it generates. */
  readonly schemas: ReadonlySet<string>;
  readonly coversRoot: boolean;
}

/** The generated files that neither this run nor the output that it leaves alone has use for. */
export function findOrphans(
  wanted: ReadonlyMap<string, string>,
  { files }: Existing,
  remit: Remit,
): string[] {
  const orphans = new Set(
    [...files.keys()].filter((name) => !wanted.has(name)),
  );
  const visited = new Set<string>();

  const keep = (name: string): void => {
    if (visited.has(name)) return;
    visited.add(name);
    orphans.delete(name);
    const text = wanted.get(name) ?? files.get(name)?.text ?? "";
    for (const imported of importsOf(name, text)) keep(imported);
    // Nothing imports the tests of an imported schema, but they belong with it.
    const tests = name.replace(/\.[jt]s$/, ".test$&");
    const schema = files.get(tests)?.schema;
    if (schema !== undefined && !remit.schemas.has(schema)) keep(tests);
  };

  for (const name of [...orphans]) {
    const file = files.get(name);
    if (file && belongsToOthers(file, remit)) keep(name);
  }
  return [...orphans];
}

function belongsToOthers(
  { schema, root }: ExistingFile,
  remit: Remit,
): boolean {
  if (schema === undefined || root === undefined) return false;
  if (remit.schemas.has(schema)) return false;
  if (existsAsSpelled(schema)) return true;
  const wasDeleted = remit.paths.some((given) => isWithin(given, schema));
  const rootWasMoved = remit.coversRoot && !statOf(root);
  return !wasDeleted && !rootWasMoved;
}

/** The generated files that a generated file imports, whichever extension it was written with. */
export function importsOf(name: string, text: string): string[] {
  const specifiers = text.matchAll(
    /\b(?:from\s+|require\(\s*)(["'])(\.\.?\/.*?)\1/g,
  );
  return [...specifiers].flatMap(([, , specifier = ""]) => {
    const target = path.posix.join(path.posix.dirname(name), specifier);
    return [`${target}.ts`, target.replace(/\.js$/, ".ts")].flatMap(
      spellingsOf,
    );
  });
}
