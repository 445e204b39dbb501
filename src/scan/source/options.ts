/** The options through which grids and stores take a comparator. */
import { ts } from "ts-morph";
import { bare, nameOf } from "./parse.js";
import type { Site } from "./sites.js";

/** For each, what its callback is given after the two elements. "row" is something of each in turn. */
const OPTIONS = new Map([
  // Ant Design and Naive UI, which give only a direction; and Tabulator.
  ["sorter", ["row", "row"]],
  // TanStack Table 8 and 9.
  ["sortingFn", []],
  ["sortFn", []],
  // MUI X.
  ["sortComparator", ["params", "params"]],
  // AG Grid.
  ["comparator", ["node", "node"]],
  ["pivotComparator", []],
  // Redux Toolkit and NgRx.
  ["sortComparer", []],
  // Element Plus.
  ["sortMethod", []],
]);

/** Options whose value is an object with comparators in it. */
const HOLDERS = /^(sorter\.compare|(sortingFns|sortFns)\..*)$/;

export const OPTION_NAMES = [...OPTIONS.keys(), "sortingFns", "sortFns"];

/** What tells a column's `comparator` from that of a heap, a cache or a date filter. */
const COLUMN = /^(field|headerName|colId|valueGetter|sortable)$/;

export function optionAt(node: ts.Node): Site[] | undefined {
  const option = optionOf(node);
  if (!option) return undefined;
  const key = nameOf(option) ?? "";
  const { comparator } = option;
  const value = ts.isMethodDeclaration(comparator)
    ? comparator
    : bare(comparator);
  if (ts.isObjectLiteralExpression(value)) {
    return value.properties.flatMap((each) =>
      HOLDERS.test(`${key}.${nameOf(each)}`) ? (optionOf(each) ?? []) : [],
    );
  }
  if (key === "comparator" && !isColumn(node.parent)) return undefined;
  return OPTIONS.has(key) ? [option] : undefined;
}

function optionOf(node: ts.Node): (Site & { comparator: object }) | undefined {
  let comparator: Site["comparator"];
  if (ts.isPropertyAssignment(node)) comparator = node.initializer;
  else if (ts.isShorthandPropertyAssignment(node)) comparator = node.name;
  else if (ts.isMethodDeclaration(node) && !ts.isClassLike(node.parent))
    comparator = node;
  else if (
    ts.isJsxAttribute(node) &&
    node.initializer &&
    ts.isJsxExpression(node.initializer)
  )
    comparator = node.initializer.expression;
  const { name } = node as ts.NamedDeclaration;
  return (
    comparator &&
    name && { via: "option", node, name, list: undefined, comparator }
  );
}

function isColumn(owner: ts.Node): boolean {
  const { properties } = owner as ts.ObjectLiteralExpression;
  if (properties.some((each) => COLUMN.test(nameOf(each) ?? ""))) return true;
  const isFilter =
    ts.isPropertyAssignment(owner.parent) &&
    /filter/i.test(owner.parent.name.getText());
  return (
    !isFilter &&
    /\bag-grid|ColDef\b|columnDefs/.test(owner.getSourceFile().text)
  );
}

/** The name of what an option's callback is given this far after the elements, if that belongs to one element. */
export function companionOf(
  { via, name }: Site,
  index: number,
): string | undefined {
  return via === "option"
    ? OPTIONS.get(nameOf({ name }) ?? "")?.[index]
    : undefined;
}
