/** `keygen scan`: judges the comparators in a codebase, without running any of it. */
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { analyse, type Finding, type Problem } from "./analyse.js";
import { findFiles, unreadable } from "./files.js";
import { Modules } from "./source/modules.js";
import { mentionsSort } from "./source/sites.js";

export interface ScanOptions {
  readonly paths: readonly string[];
  readonly cwd: string;
  readonly suggest?: boolean | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ScanResult {
  /** By file and then by place. Paths are absolute. */
  readonly findings: readonly Finding[];
  readonly problems: readonly Problem[];
  readonly fileCount: number;
}

export async function scan(options: ScanOptions): Promise<ScanResult> {
  const { paths, cwd, suggest = false, onProgress } = options;
  const problems: Problem[] = [];
  const files = findFiles(paths, cwd, (problem) => problems.push(problem));
  const modules = new Modules();
  let parsed = 0;
  const findings = files.flatMap((file, done) => {
    onProgress?.(done, files.length);
    let text: string;
    try {
      text = decode(readFileSync(file));
    } catch (error) {
      problems.push(unreadable(file, error));
      return [];
    }
    if (!mentionsSort(text)) return [];
    parsed += text.length;
    if (parsed > BATCH) {
      collectGarbage();
      parsed = text.length;
    }
    const { findings, problem } = analyse(file, text, modules, suggest);
    if (problem) problems.push(problem);
    return findings;
  });
  const result = { findings, problems, fileCount: files.length };
  if (!suggest) return result;
  const { withSuggestions } = await import("./suggest/index.js");
  const read = (file: string): string => decode(readFileSync(file));
  return { ...result, findings: withSuggestions(findings, cwd, read) };
}

/** How many characters are parsed between collections. A file's tree takes about 25 times its size. */
const BATCH = 4_000_000;

/** V8 would let dead trees pile up to several times the size of the largest. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}

/** As editors and tsc read it: by its byte-order mark, which is no part of the first line. */
function decode(bytes: Buffer): string {
  const mark = bytes.subarray(0, 2).toString("hex");
  if (mark === "fffe" || mark === "feff")
    return new TextDecoder(mark === "fffe" ? "utf-16le" : "utf-16be").decode(
      bytes,
    );
  return bytes.toString("utf8", mark === "efbb" ? 3 : 0);
}

/** Whether a finding is one to tell of. */
export function isReported({ fault, isSilenced }: Finding): boolean {
  return fault !== undefined && !isSilenced;
}
