/** One schema for the tests that set a table against it. */
import { expect } from "vitest";
import { build, type Exports } from "../support/build.js";
import { walk, type Engine, type Row } from "./engines.js";

let built: Promise<Exports> | undefined;

export function items(): Promise<Exports> {
  return (built ??= build(`
enums:
  Level: [low, mid, high]
types:
  Item:
    fields:
      { id: int, amt: number, n: number?, at: date, text: string, status: string, level: Level, maybe: Level?, price: string, seen: string? }
    key: [id]
    orderings:
      byPrice: { by: [price collate decimal], emit: [sort, sql] }
      bySeen: { by: [seen collate instant], emit: [sort, sql] }
      byLocale: { by: [{ field: text, collation: { locale: sv } }], emit: [sql] }
      byPin: { by: [{ field: text, pin: [b] }], emit: [sql] }
      byStatus: { by: [status], emit: [sql] }
      byLength: { by: [length(text)], emit: [sql] }
    emit: [orderBy, sql]
  Word: { fields: { text: string }, key: [text collate nocase], emit: [sql] }
`));
}

export const ids = (rows: readonly Row[]) => rows.map(({ id }) => Number(id));

/** The ids in the table `t`, which must be the same in both directions. */
export async function walkedIds(
  engine: Engine,
  order: Exports,
  request: Row = {},
  size = 2,
) {
  const read = (side: string) =>
    walk(engine, order, { from: "t", [side]: size, ...request });
  const found = ids((await read("first")).flatMap((page) => page.rows));
  expect(
    ids((await read("last")).reverse().flatMap((page) => page.rows)),
  ).toEqual(found);
  return found;
}
