/** Reads schemas and all that they import. */
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { attempt } from "../schema/attempt.js";
import { didYouMean, quote } from "../schema/diagnostics.js";
import { LIMITS } from "../schema/limits.js";
import type { Problems } from "../schema/problems.js";
import { readSchema } from "../schema/read.js";
import type { SchemaSyntax } from "../schema/shape.js";
import type { Scalar } from "../schema/tree.js";
import { inPackage, PACKAGED } from "./packages.js";

const RELATIVE = "a path is relative to the schema that holds it";

export interface SchemaFile {
  readonly file: string;
  readonly syntax: SchemaSyntax;
  readonly imports: readonly SchemaFile[];
  /** Whether an import could not be followed. */
  readonly lacksImports: boolean;
}

/** Each file comes once, after those that it imports. */
export function readSchemas(
  files: readonly string[],
  problems: Problems,
): SchemaFile[] {
  // A file reached through a link is still the same file.
  const asked = new Map(files.map((file) => [realPath(file), file]));
  const done = new Map<string, SchemaFile | undefined>();
  const trail: string[] = [];

  const read = (real: string, file: string): SchemaFile | undefined => {
    if (done.has(real)) return done.get(real);
    const syntax = readSchema(file, problems);
    trail.push(real);
    const found = syntax?.imports?.items.map(follow) ?? [];
    trail.pop();
    const schema = syntax && {
      file,
      syntax,
      imports: [...new Set(found)].filter((each) => each !== undefined),
      lacksImports: found.includes(undefined) || !!syntax.imports?.damaged,
    };
    done.set(real, schema);
    return schema;
  };

  const follow = ({ text, place }: Scalar): SchemaFile | undefined => {
    const beside = pathFrom(place.file, text);
    const packaged = existsSync(beside)
      ? undefined
      : inPackage(text, place.file);
    const file = packaged ?? beside;
    const real = realPath(file);
    if (!existsSync(file)) {
      problems.addInput(file);
      problems.report(
        place,
        `cannot find the import ${quote(text)}`,
        missingFileHint(
          file,
          packaged
            ? `check that the package publishes it, in the "files" of its package.json`
            : PACKAGED.test(text)
              ? `${RELATIVE}, unless it starts with a package that is installed and is a dependency`
              : RELATIVE,
        ),
      );
    } else if (trail.includes(real)) {
      const cycle = [...trail.slice(trail.indexOf(real)), real].map((each) =>
        relative(dirname(real), each),
      );
      problems.report(
        place,
        `import cycle: ${cycle.join(" -> ")}`,
        "move what the files share into one that imports neither",
      );
    } else if (trail.length >= LIMITS.importDepth && !done.has(real)) {
      problems.report(
        place,
        `the chain of imports is longer than the limit of ${LIMITS.importDepth} files`,
        "merge some of the files",
      );
    } else return read(real, asked.get(real) ?? file);
    return undefined;
  };

  for (const file of [...asked.values()].sort()) read(realPath(file), file);
  return [...done.values()].filter((each) => each !== undefined);
}

/** A path that a schema wrote, with either kind of slash. */
export function pathFrom(schema: string, written: string): string {
  return resolve(dirname(schema), written.replaceAll("\\", "/"));
}

export function missingFileHint(file: string, otherwise = RELATIVE): string {
  const name = basename(file);
  const siblings = attempt(() => readdirSync(dirname(file)).sort()) ?? [];
  const meant =
    siblings.find((each) => each.startsWith(`${name}.`)) ??
    didYouMean(name, siblings);
  return meant === undefined ? otherwise : `did you mean ${quote(meant)}?`;
}

function realPath(file: string): string {
  return attempt(() => realpathSync(file)) ?? file;
}
