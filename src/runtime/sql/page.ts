/** Keyset pagination, with the meanings that Relay gives it. An adapter has only to fetch the rows. */
import { show } from "../order-by/terms.js";
import { sameCells, type SqlCell } from "./cell.js";
import { openCursor, sealCursor, type CursorFormat } from "./cursor.js";

/** The `first` or the `last` so many rows, of those `after` one cursor and `before` another. */
export interface PageWindow {
  readonly first?: number | null | undefined;
  readonly after?: string | null | undefined;
  readonly last?: number | null | undefined;
  readonly before?: string | null | undefined;
}

export interface SqlPage<Row> {
  /** In forward order, whichever way the page was reached. */
  rows: Row[];
  /** One for each row. */
  cursors: string[];
  /** Null if there are no rows. */
  startCursor: string | null;
  endCursor: string | null;
  hasNextPage: boolean;
  hasPreviousPage: boolean;
}

export interface PagedOrder extends CursorFormat {
  readonly name: string;
  /** Set if records with distinct keys can tie. */
  readonly ties: boolean;
  readonly maxPageSize: number;
}

/** Up to `limit` rows from `start`, its own included, in the order or against it. */
export interface PageSeek {
  readonly forward: boolean;
  readonly start: readonly SqlCell[] | undefined;
  readonly end: readonly SqlCell[] | undefined;
  readonly limit: number;
}

export interface FoundRow<Row> {
  readonly row: Row;
  readonly cells: readonly SqlCell[];
  /** Whether it is at the seek's start, or at its end or beyond. */
  readonly place: "start" | "end" | null;
}

/** Checks a request, and says what to fetch for it. */
async function planPage(
  order: PagedOrder,
  { first, after, last, before }: PageWindow,
): Promise<PageSeek & { size: number }> {
  const { name, ties, maxPageSize } = order;
  if (ties) {
    throw new TypeError(
      `${name} keeps ties, so it has no pages. Remove its \`ties: keep\`.`,
    );
  }
  const size = first ?? last;
  if (size == null || (first != null && last != null))
    throw new TypeError("A page takes either `first` or `last`.");
  if (!Number.isSafeInteger(size) || size < 0 || size > maxPageSize) {
    throw new RangeError(
      `A page's size is a whole number from 0 to ${maxPageSize} (maxPageSize), not ${typeof size === "number" ? size : show(size)}.`,
    );
  }
  const forward = first != null;
  const start = await openCursor(order, forward ? after : before);
  const end = await openCursor(order, forward ? before : after);
  // One more row shows whether a page follows, and the cursor's own row that one precedes.
  return { forward, start, end, size, limit: size + (start ? 2 : 1) };
}

/** The rows strictly between the cursors. */
function rowsAhead<Row>(
  { name }: PagedOrder,
  { start }: PageSeek,
  found: readonly FoundRow<Row>[],
): FoundRow<Row>[] {
  if (found.filter(({ place }) => place === "start").length > 1) {
    throw new Error(
      `Two rows tie under ${name}, so a page could leave one out. The key must be unique in the table.`,
    );
  }
  const ahead = found.filter(({ place }) => place == null);
  if (ahead.some(({ cells }) => sameCells(cells, start))) {
    throw new Error(
      `Under ${name}, a row does not equal its own cursor. Check the types of its columns.`,
    );
  }
  return ahead;
}

export async function readPage<Row>(
  order: PagedOrder,
  request: PageWindow,
  fetchRows: (seek: PageSeek) => Promise<readonly FoundRow<Row>[]>,
): Promise<SqlPage<Row>> {
  const plan = await planPage(order, request);
  const { forward, start, size } = plan;
  const found = await fetchRows(plan);
  const ahead = rowsAhead(order, plan, found);
  const back = { forward: !forward, start, end: undefined, limit: 1 };
  const isAhead = ahead.length > size;
  const isBehind =
    start !== undefined &&
    (found.some(({ place }) => place === "start") ||
      (await fetchRows(back)).length > 0);

  const kept = ahead.slice(0, size);
  if (!forward) kept.reverse();
  const cursors = await Promise.all(
    kept.map(({ cells }) => sealCursor(order, cells)),
  );
  return {
    rows: kept.map(({ row }) => row),
    cursors,
    startCursor: cursors[0] ?? null,
    endCursor: cursors.at(-1) ?? null,
    hasNextPage: forward ? isAhead : isBehind,
    hasPreviousPage: forward ? isBehind : isAhead,
  };
}
