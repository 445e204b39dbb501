/** Loads users' functions from TypeScript or JavaScript, ESM or CommonJS. */
import { createJiti } from "jiti";
import { existsSync } from "node:fs";
import path from "node:path";
import type { Export } from "../ir/types.js";
import { messageOf, UsageError } from "../project/usage-error.js";
import { didYouMean } from "../schema/diagnostics.js";

export type UserFunction = (...args: unknown[]) => unknown;

/**
 * Reads `FILE#EXPORT`. With no `#` the text is a file and means its default
 * export, unless `sameFile` is given and no file has that name.
 */
export function parseExport(
  text: string,
  cwd: string,
  sameFile?: string,
): Export {
  const at = text.lastIndexOf("#");
  if (at < 0) {
    const isFile = /[/\\]|\.[cm]?[jt]sx?$/.test(text);
    return sameFile === undefined || isFile
      ? { file: path.resolve(cwd, text), name: "default" }
      : { file: sameFile, name: text };
  }
  const file = at === 0 ? sameFile : undefined;
  return {
    file: file ?? path.resolve(cwd, text.slice(0, at)),
    name: text.slice(at + 1) || "default",
  };
}

/**
 * The name may be dotted, to reach a method, which then keeps its `this`.
 *
 * @param importer The file from which a package name resolves.
 */
export async function loadFunction(
  { file, name }: Export,
  importer = file,
): Promise<UserFunction> {
  let owner: unknown;
  let value = await loadModule(file, importer);
  for (const step of name.split(".")) {
    owner = value;
    value = Object(owner)[step];
    if (value === undefined) throw missingExport(file, name, step, owner);
  }
  if (typeof value !== "function") {
    // jiti gives the module itself in place of a missing default export.
    if (name === "default") throw missingExport(file, name, name, owner);
    throw new UsageError(`${file}#${name} is not a function.`);
  }
  return Object.assign(value.bind(owner) as UserFunction, value);
}

async function loadModule(file: string, importer: string): Promise<unknown> {
  if (path.isAbsolute(file) && !existsSync(file)) {
    throw new UsageError(`There is no file ${file}.`);
  }
  try {
    const options = { fsCache: false, tsconfigPaths: true, jsx: true };
    return await createJiti(importer, options).import(file);
  } catch (error) {
    throw new UsageError(`Could not load ${file}: ${messageOf(error)}`);
  }
}

function missingExport(
  file: string,
  name: string,
  step: string,
  owner: unknown,
): UsageError {
  const names = Object.keys(owner ?? {});
  const near = didYouMean(step, names);
  const hint =
    near === undefined
      ? `Found: ${names.join(", ") || "nothing"}.`
      : `Did you mean "${near}"?`;
  return new UsageError(`${file} does not export "${name}". ${hint}`);
}
