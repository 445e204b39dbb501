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
  const isName = sameFile && !/[/\\#]|\.[cm]?[jt]sx?$/.test(text);
  const [, file, name] = /^(.*)#(.*)$/.exec(isName ? `#${text}` : text) ?? [];
  const own = path.resolve(cwd, file ?? text);
  return {
    file: file === "" ? (sameFile ?? own) : own,
    name: name || "default",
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
    // jiti gives the module itself in place of a missing default export.
    const isThere =
      name === "default" ? typeof value === "function" : value !== undefined;
    if (isThere) continue;
    const hint = choices(step, Object.keys(owner ?? {}));
    throw new UsageError(`${file} does not export "${name}". ${hint}`);
  }
  if (typeof value !== "function")
    throw new UsageError(`${file}#${name} is not a function.`);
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

/** The likely fix for a name that is none of these. */
export function choices(wrong: string, names: readonly string[]): string {
  const near = didYouMean(wrong, names);
  return near === undefined
    ? `Choose from: ${names.join(", ") || "nothing"}.`
    : `Did you mean "${near}"?`;
}
