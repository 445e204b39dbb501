/** The lines of source that a finding shows. */
import { ts } from "ts-morph";
import type { Site } from "../source/sites.js";

export interface Excerpt {
  readonly file: string;
  /** The number of the first line, from 1. */
  readonly line: number;
  readonly lines: readonly string[];
}

const MOST_LINES = 12;
const WIDEST = 120;
/** How much of a long line is kept before the place of interest. */
const LEAD = 30;

export function excerptOf(
  { name, node: call }: Site,
  definition: ts.Node | undefined,
): Excerpt[] {
  const own = cut(call, name.getStart());
  return !definition || ts.findAncestor(definition, (each) => each === call)
    ? [own]
    : [own, cut(definition, definition.getStart())];
}

function cut(node: ts.Node, start: number): Excerpt {
  const source = node.getSourceFile();
  const starts = source.getLineStarts();
  const first = source.getLineAndCharacterOfPosition(start);
  const last = source.getLineAndCharacterOfPosition(node.end).line;
  const lines: string[] = [];
  for (let n = first.line; n <= last && lines.length < MOST_LINES; n++) {
    const whole = source.text.slice(starts[n], starts[n + 1]).trimEnd();
    const isLong = n === first.line && whole.length > WIDEST;
    const from = isLong ? Math.max(0, first.character - LEAD) : 0;
    const text = whole.slice(from, from + WIDEST);
    const rest = whole.length > from + WIDEST ? "…" : "";
    // A copy, since a slice would keep the whole file in memory.
    lines.push(structuredClone(`${from > 0 ? "…" : ""}${text}${rest}`));
  }
  if (last - first.line >= MOST_LINES) lines.push("…");
  return { file: source.fileName, line: first.line + 1, lines };
}
