/**
 * Spares the formatter, which takes most of a run. The cache holds no text, only
 * digests that each say "this source, under these options, formats to that
 * text". Every run still generates the source and reads the text from the
 * output folder, so a stale or damaged cache costs time and nothing else.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { findUp } from "../project/paths.js";
import { attempt } from "../schema/attempt.js";
import { withLf } from "./changes.js";
import type { Existing } from "./existing.js";

function digestOf(...parts: readonly string[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

/** The latest digest of each output path. */
export type Cache = Map<string, string>;

/** Rises when digests that an earlier release stored are no longer to be trusted. */
const CACHE_VERSION = "2";

/** `setUp` is all that decides the result besides the source. Without one, nothing is cached. */
export async function throughCache(
  name: string,
  source: string,
  setUp: readonly string[] | undefined,
  { cache, existing }: { cache: Cache; existing: Existing },
  format: () => Promise<string>,
): Promise<string> {
  if (setUp === undefined) return format();
  const digest = (text: string): string =>
    digestOf(CACHE_VERSION, ...setUp, source, text);
  const onDisk = existing.files.get(name)?.text;
  if (onDisk !== undefined && cache.has(name)) {
    const known = [...new Set([onDisk, withLf(onDisk)])].find(
      (text) => digest(text) === cache.get(name),
    );
    if (known !== undefined) return known;
  }
  const text = await format();
  cache.set(name, digest(text));
  return text;
}

export function readCache(outDir: string): Cache {
  const stored = attempt((): Cache | undefined => {
    const file = cacheFile(outDir);
    if (!isPrivate(path.dirname(file))) return undefined;
    return new Map(JSON.parse(readFileSync(file, "utf8")));
  });
  return stored ?? new Map();
}

export function writeCache(outDir: string, cache: Cache): void {
  // A read-only or full disk only makes the next run slower.
  attempt(() => {
    const file = cacheFile(outDir);
    mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    if (isPrivate(path.dirname(file)))
      writeFileSync(file, JSON.stringify([...cache]));
  });
}

function cacheFile(outDir: string): string {
  const modules = findUp(outDir, "node_modules");
  const folder = modules
    ? path.join(modules, ".cache", "keygen-ts")
    : path.join(tmpdir(), `keygen-ts-${process.getuid?.() ?? "cache"}`);
  return path.join(folder, `${digestOf(outDir).slice(0, 16)}.json`);
}

/** The temporary folder is shared, and another user's digests prove nothing. */
function isPrivate(folder: string): boolean {
  const { uid } = statSync(folder);
  return uid === (process.getuid?.() ?? uid);
}
