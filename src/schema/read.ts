/** From a file on disk to its syntax: decoded, parsed and in shape. */
import { readFileSync, statSync } from "node:fs";
import type { Place } from "./place.js";
import { conform } from "./conform.js";
import { SchemaError } from "./diagnostics.js";
import { parseJson } from "./json.js";
import { LIMITS } from "./limits.js";
import type { Problems } from "./problems.js";
import { schemaShape, type SchemaSyntax } from "./shape.js";
import { decodeText } from "./text.js";
import { isBlank, TreeBuilder } from "./tree.js";
import { parseYaml } from "./yaml.js";

/** Gives `undefined` once it has reported why nothing in the file can be used. */
export function readSchema(
  file: string,
  problems: Problems,
): SchemaSyntax | undefined {
  problems.addInput(file);
  try {
    const text = decodeText(readBytes(file), file);
    problems.addInput(file, text);
    const tree = new TreeBuilder(file, text, problems);
    // The YAML parser would take a NUL into a name, where nobody can see it.
    if (text.includes("\0")) {
      throw tree.refusal(
        text.indexOf("\0"),
        "the file holds a NUL character: it is binary, or mixes encodings",
        "save the file as UTF-8",
      );
    }
    const root = /\.jsonc?$/i.test(file) ? parseJson(tree) : parseYaml(tree);
    if (isBlank(root)) {
      throw tree.refusal(
        0,
        "the schema is empty",
        'declare a record under "types", or delete the file',
      );
    }
    return conform(root, schemaShape, problems);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    for (const diagnostic of error.diagnostics) problems.add(diagnostic);
    return undefined;
  }
}

function readBytes(file: string): Uint8Array {
  const place: Place = { file, line: 1, column: 1 };
  let message: string;
  let hint = "check the path and its permissions";
  try {
    const stats = statSync(file);
    if (!stats.isFile()) message = "the schema is not a regular file";
    else if (stats.size <= LIMITS.fileSize) return readFileSync(file);
    else {
      message = `the file is larger than the limit of ${LIMITS.fileSize / 2 ** 20} MiB`;
      hint = 'split it into files joined by "imports"';
    }
  } catch (error) {
    message = `cannot read the schema (${(error as NodeJS.ErrnoException).code})`;
  }
  throw new SchemaError([{ place, message, hint }]);
}
