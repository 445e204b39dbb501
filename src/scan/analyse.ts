/** Judges every comparator in one file. The command and the ESLint rule both start here. */
import { ts } from "ts-morph";
import { judge, type Judgement, type Verdict } from "./judge/index.js";
import { readComparator, type Reading } from "./read/index.js";
import { faultOf, type Fault } from "./report/evidence.js";
import { excerptOf, type Excerpt } from "./report/excerpt.js";
import type { Modules } from "./source/modules.js";
import { parse, syntaxErrors } from "./source/parse.js";
import { findSites, isSilenced, mentionsSort, type Site } from "./source/sites.js";
import { startComparator, Unmodelled } from "./terms/term.js";

export interface Place {
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface Finding extends Place {
  readonly method: string;
  readonly verdict: Verdict;
  readonly fault: Fault | undefined;
  readonly isSilenced: boolean;
  /** The call, and the comparator if it is written elsewhere. Only for a fault. */
  readonly excerpts: readonly Excerpt[];
}

/** A file that could not be read or parsed. */
export interface Problem extends Place {
  readonly message: string;
}

export interface Analysis {
  readonly findings: readonly Finding[];
  readonly problem?: Problem;
}

export function analyse(file: string, text: string, modules: Modules): Analysis {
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
  const findings = sites.map((site): Finding => {
    const { reading, judgement, fault } = examine(site, modules) ?? {};
    return {
      ...placeAt(site.name.getStart()),
      method: site.name.getText(),
      verdict: judgement?.verdict ?? "unknown",
      fault,
      isSilenced: fault !== undefined && isSilenced(site, sites),
      excerpts: fault ? excerptOf(site, reading?.definition) : [],
    };
  });
  return { findings };
}

function examine(
  site: Site,
  modules: Modules,
): { reading: Reading; judgement: Judgement; fault: Fault | undefined } | undefined {
  return unlessTooHard(() => {
    startComparator();
    const reading = readComparator(site, modules);
    const judgement = judge(reading);
    const fault = judgement.faulty && faultOf(judgement.faulty);
    return { reading, judgement, fault };
  });
}

function unlessTooHard<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const isTooDeep = error instanceof RangeError && /stack/.test(error.message);
    if (error instanceof Unmodelled || isTooDeep) return undefined;
    throw error;
  }
}
