/** Reads what earlier runs left in the output folder. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { readHeader } from "../code/header.js";
import { RUNTIME_FILE } from "../code/options.js";
import { OUTPUT_ENDINGS } from "../project/clashes.js";
import { isHidden } from "../project/discover.js";
import { statOf, unlessMissing, withoutExtension } from "../project/paths.js";
import {
  IMPORTS_FOLDER,
  rootBehind,
  RUNTIME_FOLDER,
} from "../project/placement.js";
import { isScratchFile } from "./scratch.js";

export interface ExistingFile {
  readonly text: string;
  /** The absolute path of its schema. Absent for support code. */
  readonly schema?: string;
  /** The folder that its path mirrors. Absent for support code and imported schemas. */
  readonly root?: string;
}

export interface Existing {
  /** The files that keygen put where they are, by path below the output folder. */
  readonly files: ReadonlyMap<string, ExistingFile>;
  /** The paths of all other source files. */
  readonly others: readonly string[];
  /** Locks and half-written files, as a killed run leaves them. */
  readonly scratch: readonly string[];
}

export function readExisting(outDir: string): Existing {
  const files = new Map<string, ExistingFile>();
  const others: string[] = [];
  const scratch: string[] = [];
  for (const name of listFiles(outDir, "")) {
    if (isScratchFile(name)) scratch.push(name);
    if (!/\.[jt]s$/.test(name)) continue;
    const text = readText(path.join(outDir, name));
    const file = text === undefined ? undefined : recognise(outDir, name, text);
    if (file) files.set(name, file);
    else others.push(name);
  }
  return { files, others, scratch };
}

/** The roots that the existing output was generated from. */
export function rootsOf({ files }: Existing): string[] {
  return [...new Set([...files.values()].flatMap((file) => file.root ?? []))];
}

/** A file's text, or undefined if there is no file. */
export function readText(file: string): string | undefined {
  return statOf(file)?.isFile()
    ? unlessMissing(() => readFileSync(file, "utf8"))
    : undefined;
}

/** The schema that a generated file's header names. */
export function schemaOf(file: string, text: string): string | undefined {
  const schema = readHeader(text)?.schema;
  return schema && path.resolve(path.dirname(file), schema);
}

/** The names that a TypeScript source is written under, in either language. */
export function spellingsOf(source: string): string[] {
  return [".ts", ".js", ".d.ts"].map((end) => source.replace(/\.ts$/, end));
}

function isRuntimeFile(name: string): boolean {
  return spellingsOf(RUNTIME_FILE).includes(name);
}

/** A header is not enough: a user's copy of a generated file has one too, but under a path that keygen would not choose. */
function recognise(
  outDir: string,
  name: string,
  text: string,
): ExistingFile | undefined {
  if (!readHeader(text)) return undefined;
  const schema = schemaOf(path.join(outDir, name), text);
  if (schema === undefined) {
    // The first release kept its support code in a folder.
    const isSupport =
      isRuntimeFile(name) || name.startsWith(`${RUNTIME_FOLDER}/`);
    return isSupport ? { text } : undefined;
  }
  const base = withoutExtension(path.basename(schema)).normalize();
  const ending = OUTPUT_ENDINGS.find(
    (end) => path.posix.basename(name).normalize() === base + end,
  );
  if (ending === undefined) return undefined;
  if (name.startsWith(`${IMPORTS_FOLDER}/`)) return { text, schema };
  const root = rootBehind(schema, name.slice(0, -ending.length));
  return root === undefined ? undefined : { text, schema, root };
}

/** Follows no link, and stays out of a folder with its own support code: that is another run's output. */
function listFiles(outDir: string, prefix: string): string[] {
  const entries =
    unlessMissing(() =>
      readdirSync(path.join(outDir, prefix), { withFileTypes: true }),
    ) ?? [];
  if (
    prefix &&
    entries.some(({ name }) => name === RUNTIME_FOLDER || isRuntimeFile(name))
  )
    return [];
  return entries.flatMap((entry) => {
    if (entry.isFile()) return [prefix + entry.name];
    return entry.isDirectory() && !isHidden(entry.name)
      ? listFiles(outDir, `${prefix}${entry.name}/`)
      : [];
  });
}
