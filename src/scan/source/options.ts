/** The options through which grids and stores take a comparator. */
import { ts } from "ts-morph";
import { bare, nameOf, valueOf } from "./parse.js";
import type { Site } from "./sites.js";

/** For each, what its callback is given of each element in turn, after the two elements. */
export const OPTIONS = new Map([
  // Ant Design and Naive UI, which give only a direction; and Tabulator.
  ["sorter", "row"],
  // TanStack Table 8 and 9.
  ["sortingFn", ""],
  ["sortingFns", ""],
  ["sortFn", ""],
  ["sortFns", ""],
  // MUI X. The second makes a comparator for a direction.
  ["sortComparator", "params"],
  ["getSortComparator", "params"],
  // AG Grid.
  ["comparator", "node"],
  ["pivotComparator", ""],
  // Redux Toolkit and NgRx.
  ["sortComparer", ""],
  // Element Plus.
  ["sortMethod", ""],
]);

/** The comparators that an option holds in an object. */
const HELD =
  /^(sorter\.compare|comparator\.(default|absolute)|sort(ing)?Fns\..*)$/;

/** What tells a column's `comparator` from that of a heap, a cache or a date filter. */
const COLUMN = /^(field|headerName|colId|valueGetter|sortable)$/;

export function optionAt(node: ts.NamedDeclaration, holder?: string): Site[] {
  const { name } = node;
  const option = holder ?? nameOf(node) ?? "";
  const comparator = OPTIONS.has(option) && valueOf(node);
  if (!name || !comparator) return [];
  if (nameOf(node) === "comparator" && !isColumn(node.parent)) return [];
  const value = bare(comparator as ts.Expression);
  if (!ts.isObjectLiteralExpression(value))
    return [{ via: "option", node, name, option, list: undefined, comparator }];
  return value.properties
    .filter((each) => HELD.test(`${option}.${nameOf(each)}`))
    .flatMap((each) => optionAt(each, option));
}

function isColumn(owner: ts.Node): boolean {
  const { properties } = owner as ts.ObjectLiteralExpression;
  if (properties.some((each) => COLUMN.test(nameOf(each) ?? ""))) return true;
  const isFilter = /filter/i.test(
    nameOf(owner.parent as ts.PropertyAssignment) ?? "",
  );
  const { text } = owner.getSourceFile();
  return !isFilter && /\bag-grid|ColDef\b|columnDefs/.test(text);
}
