/** Reads a page's ranges through Prisma. It has no union, so each is a query, made only if rows are still wanted. */
import { rangesByNulls, seekRanges, type SeekRange } from "../ranges.js";
import {
  millisecondOf,
  prismaFilters,
  prismaRange,
  prismaSelection,
  type PrismaRange,
  type PrismaSeek,
} from "./prisma-seek.js";

/**
 * Prisma drops a time's microseconds, and so cannot say where a row stands among those of
 * its millisecond. If any of them has some, this finds the cursor's row by counting.
 */
async function placeWithinMillisecond(
  seek: PrismaSeek,
  isStart: (row: unknown) => boolean,
): Promise<{ at: number; rest: PrismaRange; past: object } | undefined> {
  const select = prismaSelection(seek.keys.map(({ path }) => path));
  for (const [at, time] of seek.values.entries()) {
    if (!(time instanceof Date)) continue;
    const within = millisecondOf(time);
    const next = within.lt;
    const finer = prismaRange(seek, at, { gt: time, lt: next });
    const some = await seek.model.findMany({ ...finer, select, take: 1 });
    if (some.length === 0) continue;
    const all = prismaRange(seek, at, within);
    const rows = await seek.model.findMany({ ...all, select });
    const rest = { ...all, skip: Math.max(rows.findIndex(isStart), 0) };
    return {
      at,
      rest,
      past: seek.keys[at]?.desc ? { lt: time } : { gte: next },
    };
  }
  return undefined;
}

/** Up to `limit` rows from the seek's place, or from the beginning if it has none. */
export async function rowsOfPrismaSeek(
  seek: PrismaSeek,
  args: object,
  limit: number,
  isStart: (row: unknown) => boolean,
): Promise<unknown[]> {
  const { model, provider, keys, values } = seek;
  let rows: unknown[] = [];
  const read = async (range: PrismaRange): Promise<void> => {
    const take = limit - rows.length;
    if (take > 0)
      rows = rows.concat(await model.findMany({ ...args, ...range, take }));
  };
  const readRange = async (range: SeekRange): Promise<void> => {
    if (rows.length === limit) return;
    for await (const filter of prismaFilters(seek, range)) {
      await read(prismaRange(seek, range.at, filter));
      if (rows.length === limit) return;
    }
  };

  if (values.length === 0) {
    if (!keys[0]?.nulls || provider.startsWith("postgres"))
      await read(prismaRange(seek, 0));
    else for (const range of rangesByNulls(keys[0], 0)) await readRange(range);
    return rows;
  }
  const [nearest, ...ranges] = seekRanges(keys, (at) => values[at] === null);
  await readRange(nearest as SeekRange);
  const finer = isStart(rows[0])
    ? undefined
    : await placeWithinMillisecond(seek, isStart);
  if (finer) {
    rows = [];
    await read(finer.rest);
    if (!isStart(rows[0])) {
      throw new Error(
        `${keys[finer.at]?.field}: the cursor's row is gone, and Prisma cannot place it among times that are finer than a millisecond. Give the column a precision of 3.`,
      );
    }
    await read(prismaRange(seek, finer.at, finer.past));
  }
  const isLeft = ({ at, test }: SeekRange): boolean =>
    !finer || at < finer.at || (at === finer.at && test !== "past");
  for (const range of ranges.filter(isLeft)) await readRange(range);
  return rows;
}
