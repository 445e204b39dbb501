/** What keygen says about a mistake in a schema, and how it is printed. */
import { relative } from "node:path";
import type { Place } from "./place.js";

/** A message about one place in a file. */
export interface Note {
  readonly place: Place;
  readonly message: string;
  readonly sourceLine?: string;
}

export interface Diagnostic extends Note {
  /** The likely fix. */
  readonly hint?: string;
  /** A second place that matters, such as the other half of a clash. */
  readonly related?: Note;
}

/** Every problem found in one run. */
export class SchemaError extends Error {
  override readonly name = "SchemaError";
  readonly diagnostics: readonly Diagnostic[];
  /** The files that were read or looked for: a change to one may be the fix. */
  readonly inputs: readonly string[];

  constructor(
    diagnostics: readonly Diagnostic[],
    inputs: readonly string[] = [],
  ) {
    const cwd = process.cwd();
    super(diagnostics.map((each) => formatDiagnostic(each, cwd)).join("\n\n"));
    this.diagnostics = diagnostics;
    this.inputs = inputs;
  }
}

/** `file:line:column: message`, then the source line, a caret and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, cwd: string): string {
  const { hint, related } = diagnostic;
  return [
    ...formatNote(diagnostic, cwd),
    ...(related ? formatNote(related, cwd).map((line) => `  ${line}`) : []),
    ...(hint === undefined ? [] : [`  hint: ${hint}`]),
  ]
    .map(printable)
    .join("\n");
}

function formatNote(note: Note, cwd: string): string[] {
  const { file, line, column } = note.place;
  return [
    `${relative(cwd, file) || "."}:${line}:${column}: ${note.message}`,
    ...(note.sourceLine?.trim() ? excerpt(note.sourceLine, column - 1) : []),
  ];
}

/** How much of a line is shown on each side of the caret. */
const CONTEXT = 100;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

function excerpt(line: string, index: number): string[] {
  const start = Math.max(0, index - CONTEXT);
  const end = index + CONTEXT;
  const before = (start > 0 ? "…" : "") + line.slice(start, index);
  const after = line.slice(index, end) + (end < line.length ? "…" : "");
  const padding = before
    .replace(/\p{Mn}/gu, "")
    .replace(WIDE, "  ")
    .replace(/[^\t]/gu, " ");
  return [`  ${before}${after}`, `  ${padding}^`];
}

/** Keeps a file's control characters from reaching the terminal. */
export function printable(line: string): string {
  return line.replace(/(?!\t)\p{Cc}/gu, "\uFFFD");
}

/** A user's text inside a message: quoted, short, and with nothing invisible. */
export function quote(text: string): string {
  const short = text.length > 80 ? `${text.slice(0, 77)}…` : text;
  return JSON.stringify(short).replace(
    /(?! )[\p{Z}\p{Cf}]/gu,
    (hidden) => `\\u{${hidden.codePointAt(0)?.toString(16)}}`,
  );
}

/** The hint for an unknown word: the nearest choice, or else a list of them. */
export function suggest(word: string, choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  const nearest = didYouMean(word, all);
  if (nearest !== undefined) return `did you mean ${quote(nearest)}?`;
  if (all.length === 0) return "there are none to choose from";
  const shown = all.slice(0, 20).join(", ");
  return `choose from: ${shown}${all.length > 20 ? ", …" : ""}`;
}

/** The candidate that `word` is most likely a slip for, if any is close. */
export function didYouMean(
  word: string,
  candidates: Iterable<string>,
): string | undefined {
  const typed = loosely(word);
  let best: string | undefined;
  let bestCost = Infinity;
  const limit = Math.min(3, Math.floor((typed.length + 1) / 3));
  for (const candidate of candidates) {
    const known = loosely(candidate);
    const distance = editDistance(typed, known, limit);
    // The first letter is the least likely to be wrong: "dsc" is not "asc".
    const cost = distance + (known[0] === typed[0] ? 0 : 0.5);
    if (cost < bestCost) [best, bestCost] = [candidate, cost];
  }
  return best;
}

function loosely(text: string): string {
  return text
    .slice(0, 100)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_ ]/g, "");
}

/** Insertions, deletions, replacements and swaps of neighbours each cost 1. Infinity, past the limit. */
function editDistance(a: string, b: string, limit: number): number {
  if (a === b) return 0;
  if (limit < (Math.abs(a.length - b.length) || 1)) return Infinity;
  if (a[0] === b[0]) return editDistance(a.slice(1), b.slice(1), limit);
  const after = (i: number, j: number): number =>
    1 + editDistance(a.slice(i), b.slice(j), limit - 1);
  const swap = a[0] === b[1] && a[1] === b[0] ? after(2, 2) : Infinity;
  return Math.min(after(1, 0), after(0, 1), after(1, 1), swap);
}
