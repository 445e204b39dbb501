/** Finds the places where a comparator is given: to `sort`, to a function that may pass it on, or to a library. */
import { ts } from "ts-morph";
import { optionAt, OPTIONS } from "./options.js";
import { bare, nameOf, nodesAt } from "./parse.js";

export interface Site {
  readonly via: "sort" | "helper" | "option";
  /** The call, or the option. */
  readonly node: ts.Node;
  /** The name of the method or the option, where a finding is placed. */
  readonly name: ts.Node;
  /** The library's option, which for `sorter.compare` is `sorter`. */
  readonly option?: string;
  readonly list: ts.Expression | undefined;
  /** Undefined in `list.sort()`. */
  readonly comparator: ts.Expression | ts.MethodDeclaration | undefined;
}

const CALLED = String.raw`(?=(?:["'\x60]\])?\s*(?:(?:!|\?\.|\.call)\s*)?(?:[<(]|\/[*/]))`;
const SORT = String.raw`(?<![\w$])(?:sort|toSorted)${CALLED}`;
const OPTION = String.raw`\b(?:${[...OPTIONS.keys()].join("|")})(?=["']?(?:\s*[:(]|=\{|(?<!\bcomparator)\s*[,}]))`;
/** An argument that looks like a comparator, whatever it is given to. */
const ARGUMENT =
  /[,(]\s*(?:(?:function\s*)?\((?:[apx]|left)\b[^,()]*,\s*(?:[bqy]|right)\b[^,()]*\)\s*[=:{]|(?:compare|by)[A-Z]\w*\s*\))/;

function callsOf(names: readonly string[]): RegExp {
  const any = names.join("|").replace(/\$/g, "\\$&") || "(?!)";
  return new RegExp(String.raw`(?<![\w$])(?:${any})(?:\.\w+)?${CALLED}`, "g");
}

const MENTION = new RegExp(`${SORT}|${OPTION}`, "g");
const IMPORT = /^import\b[^;]*?["'][.@~#]/m;

/** Errs on the side of a match. A file for which this is false need not be parsed. */
export function mentionsSort(text: string, hasTypes: boolean): boolean {
  // Only types can show a fault in `list.sort()`.
  const code = hasTypes ? text : text.replace(/sort\(\)/g, "");
  return (
    code.search(MENTION) >= 0 || (IMPORT.test(code) && ARGUMENT.test(code))
  );
}

export function mentionsAny(text: string, helpers: readonly string[]): boolean {
  const named = helpers.filter((name) => text.includes(name));
  return named.length > 0 && text.search(callsOf(named)) >= 0;
}

function nodesMatching(source: ts.SourceFile, pattern: RegExp): ts.Node[] {
  const places = Array.from(source.text.matchAll(pattern), (m) => m.index);
  return nodesAt(source, places);
}

/** The calls of `sort` and `toSorted`, and the options of libraries. */
export function findSites(source: ts.SourceFile): Site[] {
  return nodesMatching(source, MENTION).flatMap((node) =>
    ts.isCallExpression(node)
      ? (sortAt(node) ?? [])
      : optionAt(node as ts.NamedDeclaration),
  );
}

/** The calls of these functions, and of the methods of these objects. */
export function findCalls(
  source: ts.SourceFile,
  names: readonly string[],
): [ts.CallExpression, name: ts.Node][] {
  return nodesMatching(source, callsOf(names)).flatMap((node) => {
    if (!ts.isCallExpression(node) || sortAt(node)) return [];
    const { of: owner, name = bare(node.expression) } =
      member(node.expression) ?? {};
    const words = [name, owner].map((x) => x && nameOf({ name: x }));
    return words.some((x) => x && names.includes(x)) ? [[node, name]] : [];
  });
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

export function sortAt(node: ts.CallExpression): Site | undefined {
  const outer = member(node.expression);
  const isBorrowed = outer?.name.text === "call";
  const method = isBorrowed ? member(outer.of) : outer;
  if (!method || !/^(sort|toSorted)$/.test(method.name.text)) return undefined;
  const [list, comparator, extra] = isBorrowed
    ? node.arguments
    : [method.of, ...node.arguments];
  // Databases and utility libraries have methods of this name too.
  if (!list || extra || (comparator && isData(bare(comparator)))) return;
  return { via: "sort", node, name: method.name, list, comparator };
}

export function isData(node: ts.Expression): boolean {
  return (
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isPrefixUnaryExpression(node) ||
    /^(true|false|null|undefined)$/.test(node.getText())
  );
}
