/** `keygen.config.json`, read as forgivingly as a JSON schema and with the same kind of errors. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { conform } from "../schema/conform.js";
import { parseJson } from "../schema/json.js";
import { Problems } from "../schema/problems.js";
import { decodeText } from "../schema/text.js";
import { TreeBuilder, type Scalar } from "../schema/tree.js";
import { DIALECTS, OPTIMIZE, ORMS } from "../schema/vocabulary.js";
import { notEmpty, rule } from "../schema/zod-shapes.js";
import {
  FORMATTERS,
  IMPORT_EXTENSIONS,
  LANGUAGES,
  STORED_KEYS,
  TEST_RUNNERS,
  type ProjectOptions,
} from "./options.js";
import { UsageError } from "./usage-error.js";

const location = z
  .string()
  .check(notEmpty('expected a path, found ""', "fill it in, or remove it"))
  .meta({ title: "a path" });

const optionsShape = z.object({
  schemas: z.union([location, z.array(location)]),
  out: location,
  lang: z.enum(LANGUAGES),
  tests: z.enum(TEST_RUNNERS),
  importExtension: z.enum(IMPORT_EXTENSIONS),
  runtime: location,
  importAs: location,
  formatter: z.enum(FORMATTERS),
  optimize: z.enum(OPTIMIZE),
  orm: z.enum(ORMS),
  dialects: z.array(z.enum(DIALECTS)),
  storedKeys: z.enum(STORED_KEYS),
});

const configShape = optionsShape
  .extend({
    $schema: z.string(),
    schemas: z.union([
      location,
      z
        .array(location)
        .check(
          notEmpty("the list of schemas is empty", "name a folder or a file"),
        ),
    ]),
    dialects: optionsShape.shape.dialects.check(
      notEmpty(
        "the list of dialects is empty",
        "remove it, or name a database",
      ),
    ),
    importAs: location.check(
      rule(
        (text) => !/^(?:[./\\]|\w:[/\\])/.test(text),
        "importAs is a path, which would mean another folder in each package",
        'start it with the name of this package, as in "@acme/core/keys"',
      ),
    ),
  })
  .partial();

/** Throws a `SchemaError` that holds every mistake in the file. */
export function readConfig(file: string): ProjectOptions {
  const problems = new Problems();
  const text = decodeText(readFileSync(file), file);
  problems.addInput(file, text);
  const root = parseJson(new TreeBuilder(file, text, problems));
  const config = conform(root, configShape, problems);
  const { schemas, out, runtime, importAs } = config ?? {};
  const paths =
    schemas && (schemas.kind === "list" ? schemas.items : [schemas]);
  for (const path of [...(paths ?? []), out, runtime, importAs]) {
    if (!path?.plain) continue;
    const message = `expected a path, found ${path.text}`;
    problems.report(path.place, message, "write it in double quotes");
  }
  problems.throwIfAny();
  // A config is shared between machines, so either slash means the same on all.
  const portable = ({ text }: Scalar): string => text.replaceAll("\\", "/");
  return {
    ...config?.value,
    schemas: paths?.map(portable),
    out: out && portable(out),
    runtime: runtime && portable(runtime),
    importAs: importAs?.text.replace(/\/$/, ""),
  };
}

/** Checks what came from flags, or from a caller without types. Gives the options that are set. */
export function checkOptions(options: ProjectOptions): ProjectOptions {
  const { data, error } = optionsShape.partial().safeParse(options);
  if (data)
    return Object.fromEntries(
      Object.entries(data).filter(([, value]) => value),
    );
  throw new UsageError(
    error.issues.map(({ path, message, code }) => {
      const reason = code === "custom" ? "the path is empty" : message;
      return `bad option "${String(path[0])}": ${reason}`;
    }),
  );
}
