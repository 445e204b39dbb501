/** Judges every comparator in one file. The command and the ESLint rule both start here. */
import { ts } from "ts-morph";
import { fixOf, type Fix } from "./fix/index.js";
import { judge, type Verdict } from "./judge/index.js";
import { sitesIn } from "./read/helpers.js";
import { isOrdering, readComparator } from "./read/index.js";
import { faultOf, type Fault } from "./report/evidence.js";
import { excerptOf, type Excerpt } from "./report/excerpt.js";
import { defaultOrderOf, slipIn } from "./report/slips.js";
import type { Modules } from "./source/modules.js";
import { parse, syntaxErrors } from "./source/parse.js";
import { isSilenced } from "./source/silence.js";
import type { Site } from "./source/sites.js";
import type { Suggestion } from "./suggest/index.js";
import { proposalFor, type Proposal } from "./suggest/schema.js";
import { unlessTooHard, withTerms } from "./terms/term.js";
import type { ElementType } from "./types/declared.js";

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
  /** The comparator's code without its spaces, by which copies are known. */
  readonly code?: string | undefined;
  /** If that was asked for. */
  readonly fix?: Fix | undefined;
  /** The order that the comparator has or was meant to have, if that was asked for. */
  readonly proposal?: Proposal | undefined;
}

export interface Finding extends Place, Outcome {
  readonly via: Site["via"];
  readonly method: string;
  readonly isTyped: boolean;
  readonly isSilenced: boolean;
  readonly suggestion?: Suggestion;
}

/** A file that could not be read, parsed or judged. */
export interface Problem extends Place {
  readonly message: string;
}

export interface Located {
  readonly source: ts.SourceFile;
  readonly sites: readonly Site[];
}

export interface Settings {
  readonly modules: Modules;
  readonly typeAt?: ((site: Site) => ElementType | undefined) | undefined;
  readonly suggest?: boolean | undefined;
  readonly fix?: boolean | "dry" | undefined;
}

/** Finds the comparators. `helpers` is as for `sitesIn`. */
export function locate(
  file: string,
  text: string,
  modules: Modules,
  helpers = new Set<string>(),
): Located | Problem {
  return guarded(file, () => {
    const source = parse(file, text);
    const [error] = syntaxErrors(source);
    if (!error) return { source, sites: sitesIn(source, modules, helpers) };
    const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
    const message = `it does not parse: ${reason}`;
    return { ...placeAt(source, error.start), message };
  });
}

export function analyse(
  { source, sites }: Located,
  settings: Settings,
): Finding[] | Problem {
  const findingAt = (site: Site): Finding | [] => {
    const type = unlessTooHard(() => settings.typeAt?.(site));
    const isQuiet = isSilenced(site, sites);
    const fix = settings.fix && !isQuiet;
    const outcome = withTerms(() => examine(site, type, { ...settings, fix }));
    if (!outcome) return [];
    return {
      ...placeAt(source, site.name.getStart()),
      ...outcome,
      via: site.via,
      method: structuredClone(site.name.getText()),
      isTyped: type !== undefined,
      isSilenced: outcome.fault !== undefined && isQuiet,
    };
  };
  return guarded(source.fileName, () => sites.flatMap(findingAt));
}

/** Gives undefined where there proves to be no comparator to judge. */
function examine(
  site: Site,
  type: ElementType | undefined,
  { modules, suggest, fix }: Settings,
): Outcome | undefined {
  const reading = unlessTooHard(() => readComparator(site, modules, type));
  const slip = reading ? slipIn(reading) : defaultOrderOf(site, type);
  if (
    site.via === "option"
      ? !isOrdering(site, reading)
      : !site.comparator && !slip
  )
    return undefined;
  const judgement =
    reading && !slip ? unlessTooHard(() => judge(reading)) : undefined;
  const definition = reading?.definition;
  const fault =
    slip ?? (judgement?.faulty && faultOf(judgement.faulty, definition));
  const proposal =
    suggest && judgement
      ? unlessTooHard(() => proposalFor(judgement, site, type))
      : undefined;
  const verdict = slip ? "broken" : (judgement?.verdict ?? "unknown");
  if (!fault && !proposal) return { verdict, excerpts: [] };
  return {
    verdict,
    fault,
    proposal,
    excerpts: excerptOf(site, definition),
    code: (definition ?? site.node).getText().split(/\s+/).join(""),
    fix: fix && fault ? fixOf(site, reading, type, modules) : undefined,
  };
}

function placeAt(source: ts.SourceFile, position: number): Place {
  const { line, character } = source.getLineAndCharacterOfPosition(position);
  return { file: source.fileName, line: line + 1, column: character + 1 };
}

/** A bug here must not cost the findings in every other file. */
function guarded<T>(file: string, work: () => T): T | Problem {
  let message = "it is nested too deeply to parse";
  try {
    const result = unlessTooHard(work);
    if (result) return result;
  } catch (error) {
    message = `keygen failed on it: ${String(error)}`;
  }
  return { file, line: 1, column: 1, message };
}
