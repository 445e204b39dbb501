/** `keygen scan`: judges the comparators in a codebase, without running any of it. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import {
  analyse,
  locate,
  type Finding,
  type Located,
  type Problem,
  type Settings,
} from "./analyse.js";
import { findFiles, unreadable } from "./files.js";
import { applyFixes, type Rewrite } from "./fix/apply.js";
import { Modules } from "./source/modules.js";
import { isBundle } from "./source/parse.js";
import { mentionsAny, mentionsSort } from "./source/sites.js";
import { readSource } from "./source/text.js";
import { elementAt } from "./types/declared.js";
import { Batch } from "./types/batch.js";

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
  const outcomes = new Scanner(options).run(files);
  let findings = outcomes.filter((each) => Array.isArray(each)).flat();
  problems.push(
    ...outcomes.flatMap((each) => (Array.isArray(each) ? [] : each)),
  );
  const { fixed, rewrites, reasons } = applyFixes(
    findings,
    files,
    fix === "dry",
  );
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

/** How many characters are parsed between collections. A file's tree takes about 25 times its size. */
const BATCH = 4_000_000;

class Scanner {
  readonly #options: ScanOptions;
  readonly #modules = new Modules();
  #batch = new Batch();
  readonly #helpers = new Set<string>();
  readonly #outcomes = new Map<string, Finding[] | Problem>();
  /** For each file, how many of the helpers it has been searched for. */
  readonly #searched = new Map<string, number>();
  /** The files that wait for their types. */
  #waiting: Located[] = [];
  #parsed = 0;

  constructor(options: ScanOptions) {
    this.#options = options;
  }

  run(files: readonly string[]): (Finding[] | Problem)[] {
    files.forEach((file, done) => {
      this.#options.onProgress?.(done, files.length);
      this.#read(file);
    });
    // The calls of a sort helper can be found only once it is known.
    for (let known = -1; known < this.#helpers.size;) {
      known = this.#helpers.size;
      this.#judgeWaiting();
      for (const file of files) this.#read(file);
    }
    this.#judgeWaiting();
    return files.map((file) => this.#outcomes.get(file) ?? []);
  }

  #read(file: string): void {
    const searched = this.#searched.get(file);
    const helpers = [...this.#helpers].slice(searched);
    if (searched !== undefined && helpers.length === 0) return;
    this.#searched.set(file, this.#helpers.size);
    let text: string;
    try {
      ({ text } = readSource(file));
    } catch (error) {
      return void this.#outcomes.set(file, unreadable(file, error));
    }
    const isWanted =
      (searched === undefined && mentionsSort(text)) ||
      (helpers.length > 0 &&
        !isBundle(file, text) &&
        mentionsAny(text, helpers));
    if (!isWanted) return;
    this.#parsed += text.length;
    if (this.#parsed > BATCH) {
      collectGarbage();
      this.#parsed = text.length;
    }
    const located = locate(file, text, this.#modules, this.#helpers);
    this.#searched.set(file, this.#helpers.size);
    if ("message" in located) return void this.#outcomes.set(file, located);
    if (
      this.#options.types === false ||
      isBundle(file, text) ||
      located.sites.length === 0
    )
      return this.#judge(located, undefined);
    this.#batch.add(
      located.source,
      located.sites.map(({ node }) => node),
    );
    this.#waiting.push(located);
    if (this.#batch.isFull) {
      this.#judgeWaiting();
      this.#parsed = BATCH;
    }
  }

  #judgeWaiting(): void {
    if (this.#waiting.length === 0) return;
    const program = this.#batch.compile();
    for (const located of this.#waiting) {
      const { written } = this.#batch.configOf(located.source.fileName);
      this.#judge(located, (site) => elementAt(site, program, written));
    }
    this.#batch = new Batch(this.#batch);
    this.#waiting = [];
  }

  #judge(located: Located, typeAt: Settings["typeAt"]): void {
    const { suggest, fix } = this.#options;
    const settings = { suggest, fix, modules: this.#modules, typeAt };
    this.#outcomes.set(located.source.fileName, analyse(located, settings));
  }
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
