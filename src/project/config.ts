/** `keygen.config.json`, read as forgivingly as a JSON schema and with the same kind of errors. */
import { readFileSync } from "node:fs";
import { z } from "zod";
import { conform } from "../schema/conform.js";
import { parseJson } from "../schema/json.js";
import { Problems } from "../schema/problems.js";
import { decodeText } from "../schema/text.js";
import { TreeBuilder } from "../schema/tree.js";
import { DIALECTS, OPTIMIZE, ORMS } from "../schema/vocabulary.js";
import {
  FORMATTERS,
  IMPORT_EXTENSIONS,
  LANGUAGES,
  STORED_KEYS,
  TEST_RUNNERS,
  type ProjectOptions,
} from "./options.js";
import { UsageError } from "./usage-error.js";

const location = z.string().min(1).meta({ title: "a path" });

const optionsShape = z.object({
  schemas: z.union([location, z.array(location)]).optional(),
  out: location.optional(),
  lang: z.enum(LANGUAGES).optional(),
  tests: z.enum(TEST_RUNNERS).optional(),
  importExtension: z.enum(IMPORT_EXTENSIONS).optional(),
  runtime: z.string().min(1).meta({ title: "a module" }).optional(),
  importAs: z.string().min(1).meta({ title: "a module" }).optional(),
  formatter: z.enum(FORMATTERS).optional(),
  optimize: z.enum(OPTIMIZE).optional(),
  orm: z.enum(ORMS).optional(),
  dialects: z.array(z.enum(DIALECTS)).optional(),
  storedKeys: z.enum(STORED_KEYS).optional(),
});

const configShape = optionsShape.extend({ $schema: z.string().optional() });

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
  if (schemas?.kind === "list" && paths?.length === 0 && !schemas.damaged) {
    problems.report(
      schemas.place,
      "the list of schemas is empty",
      "name a folder or a file",
    );
  }
  if (config?.dialects?.items.length === 0 && !config.dialects.damaged) {
    problems.report(
      config.dialects.place,
      "the list of dialects is empty",
      "remove it, or name a database",
    );
  }
  for (const path of [...(paths ?? []), out, runtime, importAs]) {
    if (!path?.plain) continue;
    problems.report(
      path.place,
      `expected a path, found ${path.text}`,
      "write it in double quotes",
    );
  }
  if (importAs && /^(?:[./\\]|\w:[/\\])/.test(importAs.value)) {
    problems.report(
      importAs.place,
      "importAs is a path, which would mean another folder in each package",
      'start it with the name of this package, as in "@acme/core/keys"',
    );
  }
  problems.throwIfAny();
  // A config is shared between machines, so either slash means the same on all.
  const portable = (path: { value: string }): string =>
    path.value.replaceAll("\\", "/");
  return {
    schemas: paths?.map(portable),
    out: out && portable(out),
    lang: config?.lang?.value,
    tests: config?.tests?.value,
    importExtension: config?.importExtension?.value,
    runtime: runtime && portable(runtime),
    importAs: importAs?.value.replace(/\/$/, ""),
    formatter: config?.formatter?.value,
    optimize: config?.optimize?.value,
    orm: config?.orm?.value,
    dialects: config?.dialects?.items.map(({ value }) => value),
    storedKeys: config?.storedKeys?.value,
  };
}

/** Checks what came from flags, or from a caller without types. */
export function checkOptions(options: ProjectOptions): void {
  const issues = optionsShape.safeParse(options).error?.issues;
  if (!issues) return;
  throw new UsageError(
    issues.map(({ path, message, code }) => {
      const reason = code === "too_small" ? "the path is empty" : message;
      return `bad option "${String(path[0])}": ${reason}`;
    }),
  );
}
