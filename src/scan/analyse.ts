/** Judges every comparator in one file. The command and the ESLint rule both start here. */
import { ts } from "ts-morph";
import { judge, type Verdict } from "./judge/index.js";
import { readComparator } from "./read/index.js";
import { faultOf, type Fault } from "./report/evidence.js";
import { excerptOf, type Excerpt } from "./report/excerpt.js";
import { slipIn } from "./report/slips.js";
import type { Modules } from "./source/modules.js";
import { parse, syntaxErrors } from "./source/parse.js";
import {
  findSites,
  isSilenced,
  mentionsSort,
  type Site,
} from "./source/sites.js";
import type { Suggestion } from "./suggest/schema.js";
import { Unmodelled, withTerms } from "./terms/term.js";

export interface Place {
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

interface Outcome {
  readonly verdict: Verdict;
  readonly fault?: Fault | undefined;
  /** The call, and the comparator if it is written elsewhere. Empty if there is nothing to tell. */
  readonly excerpts: readonly Excerpt[];
}

export interface Finding extends Place, Outcome {
  /** Its place among the sites of its file. */
  readonly index: number;
  readonly method: string;
  readonly isSilenced: boolean;
  readonly suggestion?: Suggestion;
}

/** A file that could not be read, parsed or judged. */
export interface Problem extends Place {
  readonly message: string;
}

export interface Analysis {
  readonly findings: readonly Finding[];
  readonly problem?: Problem;
}

export function analyse(
  file: string,
  text: string,
  modules: Modules,
  suggest = false,
): Analysis {
  if (!mentionsSort(text)) return { findings: [] };
  const source = unlessTooHard(() => parse(file, text));
  if (!source) {
    const message = "it is nested too deeply to parse";
    return { findings: [], problem: { file, line: 1, column: 1, message } };
  }
  const placeAt = (position: number): Place => {
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    return { file, line: line + 1, column: character + 1 };
  };
  const [error] = syntaxErrors(source);
  if (error) {
    const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
    const message = `it does not parse: ${reason}`;
    return { findings: [], problem: { ...placeAt(error.start), message } };
  }
  const sites = findSites(source);
  const findingAt = (site: Site, index: number): Finding => {
    const work = (): Outcome =>
      withTerms(() => examine(site, modules, suggest));
    const outcome = unlessTooHard(work) ?? { verdict: "unknown", excerpts: [] };
    return {
      ...placeAt(site.name.getStart()),
      ...outcome,
      index,
      method: site.name.getText(),
      isSilenced: outcome.fault !== undefined && isSilenced(site, sites),
    };
  };
  try {
    return { findings: sites.map(findingAt) };
  } catch (error) {
    // A bug here must not cost the findings in every other file.
    const message = `keygen failed on it: ${String(error)}`;
    return { findings: [], problem: { ...placeAt(0), message } };
  }
}

function examine(site: Site, modules: Modules, suggest: boolean): Outcome {
  const reading = readComparator(site, modules);
  const slip = slipIn(reading);
  if (slip) {
    const excerpts = excerptOf(site, reading.definition);
    return { verdict: "broken", fault: slip, excerpts };
  }
  const judgement = judge(reading);
  const fault = judgement.faulty && faultOf(judgement.faulty);
  const excerpts = fault || suggest ? excerptOf(site, reading.definition) : [];
  return { verdict: judgement.verdict, fault, excerpts };
}

export function unlessTooHard<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const isTooDeep =
      error instanceof RangeError && /stack/.test(error.message);
    if (error instanceof Unmodelled || isTooDeep) return undefined;
    throw error;
  }
}
