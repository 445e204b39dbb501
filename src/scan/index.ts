/** `keygen scan`: judges the comparators in a codebase, without running any of it. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { analyse, type Finding, type Problem } from "./analyse.js";
import { findFiles, unreadable } from "./files.js";
import { applyFixes, type Rewrite } from "./fix/apply.js";
import { Modules } from "./source/modules.js";
import { isBundle } from "./source/parse.js";
import { mentionsAny, mentionsSort } from "./source/sites.js";
import { readSource } from "./source/text.js";
import { Types } from "./types/program.js";

export interface ScanOptions {
  readonly paths: readonly string[];
  readonly cwd: string;
  readonly suggest?: boolean | undefined;
  /** Whether to use declared types, as is the default. */
  readonly types?: boolean | undefined;
  /** "dry" gives the same result, and writes nothing. */
  readonly fix?: boolean | "dry" | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface ScanResult {
  /** By file and then by place. Paths are absolute. */
  readonly findings: readonly Finding[];
  readonly problems: readonly Problem[];
  readonly fileCount: number;
  /** With `fix`: the findings that are gone, at their old places, and the edits that did it. */
  readonly fixed: readonly Finding[];
  readonly rewrites: readonly Rewrite[];
}

export async function scan(
  options: ScanOptions,
  rounds = 10,
): Promise<ScanResult> {
  const { paths, cwd, suggest, fix } = options;
  const problems: Problem[] = [];
  const files = findFiles(paths, cwd, (problem) => problems.push(problem));
  let findings: Finding[] = [];
  for (const outcome of analyseAll(files, options)) {
    if (Array.isArray(outcome)) findings.push(...outcome);
    else problems.push(outcome);
  }
  const isDry = fix === "dry";
  const { fixed, rewrites, reasons } = applyFixes(findings, files, isDry);
  if (fix === true && rewrites.length > 0 && rounds > 0) {
    // Lines have moved, and a fix that gave way to another may now be made.
    const rest = await scan(options, rounds - 1);
    return { ...rest, fixed: [...fixed, ...rest.fixed], rewrites };
  }
  findings = findings.map((each) =>
    fixed.includes(each)
      ? { ...each, verdict: "lawful", fault: undefined }
      : { ...each, fix: reasons.get(each) ?? each.fix },
  );
  if (suggest) {
    const { withSuggestions } = await import("./suggest/index.js");
    findings = withSuggestions(findings, cwd);
  }
  return { findings, problems, fileCount: files.length, fixed, rewrites };
}

/** How many characters are parsed before their trees are let go, with types and without. */
const KEPT = { typed: 10_000_000, untyped: 4_000_000 };

function analyseAll(
  files: readonly string[],
  { suggest, fix, types: isTyped = true, onProgress }: ScanOptions,
): (Finding[] | Problem)[] {
  const modules = new Modules();
  const types = new Types(modules);
  const helpers = new Set<string>();
  /** For each file, how many of the helpers it has been searched for. */
  const searched = new Map<string, number>();
  const visit = (file: string): Finding[] | Problem | undefined => {
    const count = searched.get(file);
    if (count === helpers.size) return undefined;
    let text: string;
    try {
      ({ text } = readSource(file));
    } catch (error) {
      return unreadable(file, error);
    }
    const isAlone = isBundle(file, text);
    const hasTypes = isTyped && !isAlone;
    const isWanted =
      (count === undefined && mentionsSort(text, hasTypes)) ||
      (!isAlone && mentionsAny(text, [...helpers].slice(count)));
    if (!isWanted) return undefined;
    if (modules.size + text.length > KEPT[hasTypes ? "typed" : "untyped"]) {
      modules.clear();
      types.clear();
      collectGarbage();
    }
    const typeAt = hasTypes ? types.at.bind(types) : undefined;
    const settings = { modules, typeAt, suggest, fix };
    return analyse(file, text, isAlone ? settings : { ...settings, helpers });
  };
  const outcomes: (Finding[] | Problem)[] = [];
  // The calls of a sort helper can be found only once it is known.
  for (let known = -1; known < helpers.size;) {
    known = helpers.size;
    for (const [i, file] of files.entries()) {
      if (!searched.has(file)) onProgress?.(i, files.length);
      outcomes[i] = visit(file) ?? outcomes[i] ?? [];
      searched.set(file, helpers.size);
    }
  }
  return outcomes;
}

/** V8 would let dead trees pile up to several times the size of the largest. */
function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}

/** Whether a finding is one to tell of. */
export function isReported({ fault, isSilenced }: Finding): boolean {
  return fault !== undefined && !isSilenced;
}
