/** Judges every comparator in one file. The command and the ESLint rule both start here. */
import { ts } from "ts-morph";
import { fixOf, type Fix } from "./fix/index.js";
import { judge, type Verdict } from "./judge/index.js";
import { sitesIn } from "./read/helpers.js";
import { isOrdering, readComparator } from "./read/index.js";
import { faultOf } from "./report/evidence.js";
import { excerptOf, type Excerpt } from "./report/excerpt.js";
import { defaultOrderOf, slipIn } from "./report/slips.js";
import type { Fault } from "./report/words.js";
import type { Modules } from "./source/modules.js";
import { syntaxErrors } from "./source/parse.js";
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

export interface Settings {
  readonly modules: Modules;
  /** As for `sitesIn`. */
  readonly helpers?: Set<string>;
  readonly typeAt?: ((site: Site) => ElementType | undefined) | undefined;
  readonly suggest?: boolean | undefined;
  readonly fix?: boolean | "dry" | undefined;
}

export function analyse(
  file: string,
  text: string,
  settings: Settings,
): Finding[] | Problem {
  let message = "it is nested too deeply to parse";
  try {
    const found = unlessTooHard(() => findingsIn(file, text, settings));
    if (found) return found;
  } catch (error) {
    // A bug here must not cost the findings in every other file.
    message = `keygen failed on it: ${String(error)}`;
  }
  return { file, line: 1, column: 1, message };
}

function findingsIn(
  file: string,
  text: string,
  settings: Settings,
): Finding[] | Problem {
  const { modules, helpers = new Set(), typeAt } = settings;
  const source = modules.read(file, text);
  const placeAt = (position: number): Place => {
    const { line, character } = source.getLineAndCharacterOfPosition(position);
    return { file, line: line + 1, column: character + 1 };
  };
  const [error] = syntaxErrors(source);
  if (error) {
    const reason = ts.flattenDiagnosticMessageText(error.messageText, " ");
    return { ...placeAt(error.start), message: `it does not parse: ${reason}` };
  }
  return sitesIn(source, modules, helpers).flatMap((site, _, sites) => {
    const type = unlessTooHard(() => typeAt?.(site));
    const isQuiet = isSilenced(site, sites);
    const fix = settings.fix && !isQuiet;
    const outcome = withTerms(() => examine(site, type, { ...settings, fix }));
    if (!outcome) return [];
    return {
      ...placeAt(site.name.getStart()),
      ...outcome,
      via: site.via,
      method: structuredClone(site.name.getText()),
      isTyped: type !== undefined,
      isSilenced: outcome.fault !== undefined && isQuiet,
    };
  });
}

/** Gives undefined where there proves to be no comparator to judge. */
function examine(
  site: Site,
  type: ElementType | undefined,
  { modules, suggest, fix }: Settings,
): Outcome | undefined {
  const reading = unlessTooHard(() => readComparator(site, modules, type));
  const slip = reading ? slipIn(reading) : defaultOrderOf(site, type);
  if (!site.comparator && !slip) return undefined;
  if (site.via === "option" && !isOrdering(site, reading)) return undefined;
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
