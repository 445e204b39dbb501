/** Pages of a Prisma `findMany`, in the order of its columns. */
import { sameCells, type SqlCell } from "../cell.js";
import { pageSettings, termsInForce, type SqlPlan } from "../compile.js";
import {
  readPage,
  type FoundRow,
  type PageSeek,
  type SqlPage,
} from "../page.js";
import { reversedKeys } from "../ranges.js";
import type { SqlTerm } from "../term.js";
import {
  cellOfPrisma,
  prismaField,
  prismaOfCell,
  type PrismaModel,
} from "./prisma-model.js";
import {
  millisecondOf,
  underPath,
  valueAtPath,
  type PrismaKey,
  type PrismaSeek,
} from "./prisma-seek.js";
import { rowsOfPrismaSeek } from "./prisma-walk.js";
import {
  optionsForResult,
  refuseOwnOrder,
  type OrmRequest,
} from "./request.js";

/** The arguments of `findMany` that a page cannot take. */
export type PrismaPaging = "orderBy" | "take" | "skip" | "cursor" | "distinct";

type PrismaArgs = Partial<
  Record<"select" | "include" | "omit", Record<string, unknown>> &
    Record<PrismaPaging | "where", unknown>
>;

interface PrismaTerm extends PrismaKey {
  readonly valueOfCell: (cell: SqlCell) => unknown;
  readonly admits: (cell: SqlCell) => boolean;
  readonly cellOfRow: (row: unknown) => SqlCell;
}

function isSelectedByPrisma(
  { select, include, omit }: PrismaArgs,
  [step = "", ...rest]: readonly string[],
): boolean {
  if (rest.length === 0) return select ? !!select[step] : !omit?.[step];
  const inner = (select ?? include)?.[step];
  return !!inner && isSelectedByPrisma(Object(inner), rest);
}

function prismaTerm(
  { name, value, pin, kind, desc = false, nulls }: SqlTerm<never>,
  type: string,
  path: readonly string[],
  model: PrismaModel,
  provider: string,
): PrismaTerm {
  const field = `${type}.${name}`;
  if (value || pin || kind.type === "bytes")
    throw new TypeError(`${field}: Prisma cannot page by this term.`);
  const known = prismaField(model, path);
  const nullable = known?.nullable ?? nulls !== undefined;
  const members = known ? known.members : kind.members?.map(String);
  const valueOfCell = (cell: SqlCell): unknown =>
    cell === null ? null : prismaOfCell(cell, kind.type);
  const admits = (cell: SqlCell): boolean => {
    if (cell === null) return nullable && nulls !== undefined;
    const held = valueOfCell(cell);
    return held !== undefined && (members?.includes(held as string) ?? true);
  };
  const strays = provider.startsWith("postgres") === desc ? "first" : "last";
  return {
    field,
    path,
    members,
    desc,
    ...(nullable && (nulls ? { nulls } : { strays })),
    valueOfCell,
    admits,
    cellOfRow(row) {
      const held = valueAtPath(this, row);
      const cell = held === null ? null : cellOfPrisma(held);
      if (admits(cell)) return cell;
      throw new TypeError(
        `${field}: a row holds ${cell === null ? "null" : "something else, or what Prisma cannot search by"}, where the schema has ${kind.expected}.`,
      );
    },
  };
}

export async function pagePrisma<Row>(
  plan: SqlPlan<never>,
  delegate: unknown,
  given: unknown,
  request: OrmRequest,
): Promise<SqlPage<Row>> {
  const model = delegate as PrismaModel;
  const args: PrismaArgs = given ?? {};
  if (typeof model?.findMany !== "function")
    throw new TypeError(
      "The first argument is a Prisma model, such as `prisma.user`.",
    );
  const { orderBy, take, skip, cursor, distinct, where } = args;
  refuseOwnOrder({ orderBy, take, skip, cursor, distinct });
  const options = optionsForResult(plan, request, (name) => {
    const path = name.split(".");
    const isHeld = prismaField(model, path) !== null;
    return isHeld && isSelectedByPrisma(args, path) ? {} : undefined;
  });
  const provider =
    model.$parent?._activeProvider ?? request.dialect ?? "postgres";
  const terms = termsInForce(plan, options)
    .filter(
      ({ name }, i, all) => all.findIndex((each) => each.name === name) === i,
    )
    .map((term) => {
      const path = (options.columns[term.name]?.name ?? "").split(".");
      return prismaTerm(term, plan.type, path, model, provider);
    });
  const layout = terms.map(({ path, desc, nulls }) => [path, desc, nulls]);
  const order = {
    ...pageSettings(plan, options),
    identity: `${plan.name} prisma ${JSON.stringify(layout)}`,
    terms,
  };

  const read = (seek: PageSeek, filter = where): Promise<FoundRow<Row>[]> =>
    rowsFromPrisma({ model, provider, where: filter }, terms, args, seek);
  return readPage(order, request, async (seek) => {
    const found = await read(seek);
    const { forward, end } = seek;
    const last = found.at(-1);
    if (!end || !last) return found;
    // Only the database can compare, so it is asked for the first row that is too far.
    const [outside] = await read({ forward, start: end, end, limit: 1 });
    if (!outside) return found;
    let cut = found.findIndex(({ cells }) => sameCells(cells, outside.cells));
    if (cut < 0) {
      // All are on one side of it, then.
      const OR = [last.cells, end].map((cells) => rowInPrisma(terms, cells));
      const back = { forward: !forward, start: end, end, limit: 2 };
      const before = await read(back, { AND: [where ?? {}, { OR }] });
      if (before.some(({ cells }) => sameCells(cells, last.cells)))
        return found;
      cut = 0;
    }
    return found.map((each, i) =>
      i < cut ? each : { ...each, place: each.place ?? "end" },
    );
  });
}

/** A filter for the row with these cells. */
function rowInPrisma(
  terms: readonly PrismaTerm[],
  cells: readonly SqlCell[],
): object {
  const AND = terms.map((term, i) => {
    const value = term.valueOfCell(cells[i] as SqlCell);
    const filter =
      value instanceof Date ? millisecondOf(value) : { equals: value };
    return underPath(term, filter);
  });
  return { AND };
}

async function rowsFromPrisma<Row>(
  scope: Omit<PrismaSeek, "keys" | "values">,
  terms: readonly PrismaTerm[],
  args: object,
  { forward, start, limit }: PageSeek,
): Promise<FoundRow<Row>[]> {
  const cellsOf = (row: unknown): SqlCell[] =>
    terms.map((term) => term.cellOfRow(row));
  const isStart = (row: unknown): boolean =>
    row !== undefined && sameCells(cellsOf(row), start);
  const keys = forward ? terms : reversedKeys(terms);
  const values = start?.map((cell, i) => terms[i]?.valueOfCell(cell)) ?? [];
  const seek = { ...scope, keys, values };
  const rows = await rowsOfPrismaSeek(seek, args, limit, isStart);
  return rows.map((row) => ({
    row: row as Row,
    cells: cellsOf(row),
    place: isStart(row) ? "start" : null,
  }));
}
