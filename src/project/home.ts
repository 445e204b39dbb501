/** `importAs`: a package that generates a schema, and lets others import the result. */
import path from "node:path";
import { readConfig } from "./config.js";
import { CONFIG_NAME, DEFAULT_SCHEMAS } from "./options.js";
import { findUp, isWithin, resolveFrom } from "./paths.js";
import { createPlacement } from "./placement.js";

/** The specifier of a schema's output, less the extension, if a config other than the run's gives it one. */
export function homeOf(
  schema: string,
  cwd: string,
  onInput: (file: string) => void,
): string | undefined {
  const file = findUp(path.dirname(schema), CONFIG_NAME);
  if (file === undefined || file === findUp(cwd, CONFIG_NAME)) return undefined;
  onInput(file);
  const { importAs, schemas = DEFAULT_SCHEMAS } = readConfig(file);
  const outDir = path.dirname(file);
  const paths = [schemas].flat().map((entry) => resolveFrom(outDir, entry));
  const placed = createPlacement({ paths, configuredPaths: paths, outDir }, []);
  const isGenerated =
    paths.some((entry) => isWithin(entry, schema)) && !placed.isOutside(schema);
  return importAs !== undefined && isGenerated
    ? `${importAs}/${placed.stemOf(schema)}`
    : undefined;
}
