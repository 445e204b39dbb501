/** Other tools mark a direction on the field itself. The nearest name alone would lose it. */
import { didYouMean, quote } from "./diagnostics.js";

/** `-a`, `!a`, `desc(a)`, `desc a`, `a-`, `a:desc`, `a.desc()`, `a_desc`, `aDesc`, `a:-1` and the like. */
const DESCENDING = [
  /^(?:[\p{Pd}−!~^>↓]\s*|(?:desc|descending|reversed?)[\s:._-]+)(.+)$/iu,
  /^(?:desc|descending|reversed?)\s*\((.+)\)$/i,
  /^(.+?)[\s:.|=_(-]*(?:desc|descending|reversed?)\(?\)?$/i,
  /^(.+?)[\s:=]*(?:[\p{Pd}−!~↓]|-1)$/u,
];

/**
 * The hint for an unknown field that asks for descending order, if it does.
 * `path` is what came before it, and `fields` are the names that could stand there.
 */
export function directionHint(
  path: string,
  written: string,
  fields: readonly string[],
): string | undefined {
  for (const pattern of DESCENDING) {
    const bare = pattern.exec(written)?.[1]?.trim();
    if (bare === undefined) continue;
    const field = fields.some((name) => `${bare}.`.startsWith(`${name}.`))
      ? bare
      : didYouMean(bare, fields);
    if (field === undefined) continue;
    return `for descending order write ${quote(`${path}${field} desc`)}, or in a mapping "direction: desc"`;
  }
  return undefined;
}
