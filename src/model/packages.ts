/** Finds a schema that is imported by the name of its package. */
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { findUp } from "../project/paths.js";
import { attempt } from "../schema/attempt.js";
import { apiFor, packageRoot } from "./from/pnp.js";

/** A package's name, and a path in it. */
export const PACKAGED = /^(@[^/]+\/[^/]+|[^./\\@][^/\\:]*)\/(.+)$/;

/** The file's real path, or where it would be. Nothing, if there is no such package. */
export function inPackage(
  specifier: string,
  importer: string,
): string | undefined {
  const [, name, rest] = PACKAGED.exec(specifier) ?? [];
  if (name === undefined || rest === undefined) return undefined;
  const pnp = apiFor(importer);
  const root = pnp
    ? packageRoot(pnp, name, importer)
    : attempt(() => findUp(dirname(importer), join("node_modules", name)));
  if (root === undefined) return undefined;
  // A schema is no module, so a package need not list it in its `exports`.
  const file = exported(specifier, importer) ?? join(root, rest);
  if (!existsSync(file)) return file;
  return pnp?.resolveVirtual?.(file) ?? realpathSync(file);
}

function exported(specifier: string, importer: string): string | undefined {
  const file = attempt(() => createRequire(importer).resolve(specifier));
  return /\.(?:ya?ml|json)$/i.test(file ?? "") ? file : undefined;
}
