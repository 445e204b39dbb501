/** `// keygen-ignore`. */
import { ts } from "ts-morph";
import type { Site } from "./sites.js";

const SILENCE = /(\/\/|\/\*)\s*keygen-ignore(?![\w-])/;

/** Whether a comment on the method's line, or alone above that or its statement, asks for no report. */
export function isSilenced(
  { name, node: call }: Site,
  sites: readonly Site[],
): boolean {
  const source = call.getSourceFile();
  const starts = source.getLineStarts();
  const lineOf = (node: ts.Node): number =>
    source.getLineAndCharacterOfPosition(node.getStart()).line;
  const text = (line: number): string =>
    line < 0 ? "" : source.text.slice(starts[line], starts[line + 1]);
  const isAbove = (line: number): boolean =>
    /^\s*\{?\s*\/[/*]/.test(text(line - 1)) && SILENCE.test(text(line - 1));
  const line = lineOf(name);
  if (SILENCE.test(text(line)) || isAbove(line)) return true;
  const statement = ts.findAncestor(call, ts.isStatement) ?? call;
  return (
    isAbove(lineOf(statement)) &&
    sites.find((site) => site.name.pos >= statement.pos)?.name === name
  );
}
