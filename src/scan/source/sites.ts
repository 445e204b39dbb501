/** Finds the calls of `sort` and `toSorted` that are given a comparator. */
import { ts } from "ts-morph";
import { bare, nodesAt } from "./parse.js";

export interface Site {
  readonly call: ts.CallExpression;
  /** The method's name, where a finding is placed. */
  readonly name: ts.Node;
  readonly list: ts.Expression;
  readonly comparator: ts.Expression;
}

/** Errs on the side of a match, but passes over `sort()`. */
const MENTION =
  /(?<![\w$])(?:sort|toSorted)(?=(?:["'`]\])?\s*(?:(?:!|\?\.|\.call)\s*)?(?:<|\/[*/]|\((?!\s*\))))/g;

/** A file for which this is false need not be parsed. */
export function mentionsSort(text: string): boolean {
  return text.search(MENTION) >= 0;
}

export function findSites(source: ts.SourceFile): Site[] {
  const places = Array.from(source.text.matchAll(MENTION), (m) => m.index);
  return nodesAt(source, places)
    .flatMap((node) => (ts.isCallExpression(node) && siteOf(node)) || [])
    .sort((a, b) => a.name.pos - b.name.pos);
}

function member(
  node: ts.Expression,
): { of: ts.Expression; name: ts.Node & { text: string } } | undefined {
  const access = bare(node);
  if (ts.isPropertyAccessExpression(access))
    return { of: access.expression, name: access.name };
  return ts.isElementAccessExpression(access) &&
    ts.isStringLiteralLike(access.argumentExpression)
    ? { of: access.expression, name: access.argumentExpression }
    : undefined;
}

function siteOf(call: ts.CallExpression): Site | undefined {
  const outer = member(call.expression);
  const isBorrowed = outer?.name.text === "call";
  const method = isBorrowed ? member(outer.of) : outer;
  if (!method || !/^(sort|toSorted)$/.test(method.name.text)) return undefined;
  const [list, comparator, extra] = isBorrowed
    ? call.arguments
    : [method.of, ...call.arguments];
  // Databases and utility libraries have methods of this name too.
  if (!list || !comparator || extra || isData(bare(comparator))) return;
  return { call, name: method.name, list, comparator };
}

function isData(node: ts.Expression): boolean {
  return (
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    /^(true|false|null|undefined)$/.test(node.getText())
  );
}

const SILENCE = /(\/\/|\/\*)\s*keygen-ignore(?![\w-])/;

/** Whether a comment on the method's line, or alone above that or its statement, asks for no report. */
export function isSilenced(
  { name, call }: Site,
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
