/** Finds a schema that is imported by the name of its package. */
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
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
    : installed(name, dirname(importer));
  if (root === undefined) return undefined;
  // A schema is no module, so a package need not list it in its `exports`.
  const file = exported(specifier, importer) ?? join(root, rest);
  if (!existsSync(file)) return file;
  return pnp?.resolveVirtual?.(file) ?? realpathSync(file);
}

function installed(name: string, folder: string): string | undefined {
  const root = join(folder, "node_modules", name);
  if (existsSync(root)) return root;
  const parent = dirname(folder);
  return parent === folder ? undefined : installed(name, parent);
}

function exported(specifier: string, importer: string): string | undefined {
  const file = attempt(() => createRequire(importer).resolve(specifier));
  return /\.(?:ya?ml|json)$/i.test(file ?? "") ? file : undefined;
}
