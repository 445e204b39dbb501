/** A page's ranges as Prisma's `where` and `orderBy`. */
import type { SeekKey, SeekRange } from "../ranges.js";
import type { PrismaModel } from "./prisma-model.js";

export interface PrismaKey extends SeekKey {
  /** With its type, for messages. */
  readonly field: string;
  /** Through relations, to a field. */
  readonly path: readonly string[];
  readonly members: readonly string[] | undefined;
}

/** One walk from one place. */
export interface PrismaSeek {
  readonly model: PrismaModel;
  readonly provider: string;
  /** The caller's. */
  readonly where: unknown;
  readonly keys: readonly PrismaKey[];
  /** Each key's value at the place. */
  readonly values: readonly unknown[];
}

export interface PrismaRange {
  readonly where: object;
  readonly orderBy: readonly object[];
  readonly skip?: number;
}

export function millisecondOf(time: Date): { gte: Date; lt: Date } {
  return { gte: time, lt: new Date(time.getTime() + 1) };
}

export function underPath({ path }: PrismaKey, leaf: unknown): object {
  return path.reduceRight((inner, step) => ({ [step]: inner }), leaf) as object;
}

export function valueAtPath({ path }: PrismaKey, row: unknown): unknown {
  return path.reduce((outer, step) => Object(outer)[step], row);
}

/** Selects the keys' fields and no others. */
export function prismaSelection(paths: readonly (readonly string[])[]): object {
  const entries = paths.map(([first, ...rest]) => {
    const below = paths.filter(([step]) => step === first);
    const inner = below.map((path) => path.slice(1));
    return [first, rest.length === 0 || { select: prismaSelection(inner) }];
  });
  return Object.fromEntries(entries);
}

/**
 * The rows that are at the place in every key before `at`, and pass `filter` in that one.
 * Without a filter, all rows.
 */
export function prismaRange(
  { provider, where, keys, values }: PrismaSeek,
  at: number,
  filter?: object | null,
): PrismaRange {
  const isPostgres = provider.startsWith("postgres");
  const conditions = keys.slice(0, at).map((key, i) => {
    const value = values[i];
    // As in SQL, `=` would let PostgreSQL take an index on the other keys.
    if (!isPostgres || value === null || typeof value === "boolean")
      return underPath(key, { equals: value });
    if (!key.members && i === at - 1 && !keys[at]?.nulls)
      return underPath(key, { gte: value, lte: value });
    const isFirst = i === 0 && where === undefined;
    return underPath(key, isFirst ? { in: [value, value] } : { equals: value });
  });
  if (filter !== undefined)
    conditions.push(underPath(keys[at] as PrismaKey, filter));
  const orderBy = keys.map((key, i) => {
    const sort = key.desc ? "desc" : "asc";
    // Elsewhere, placing nulls would keep the index from being used.
    const isPlaced = isPostgres || i > at || filter === undefined;
    return underPath(
      key,
      key.nulls && isPlaced ? { sort, nulls: key.nulls } : sort,
    );
  });
  return {
    where: { AND: [where ?? {}, ...conditions] },
    orderBy: isPostgres
      ? orderBy
      : orderBy.slice(filter === null ? at + 1 : at),
  };
}

/**
 * An enum has no `gt`, and a database need not hold its values in the order that Prisma's schema
 * lists. So this asks for one value after another, until it comes to the place's own.
 */
async function membersAfter(seek: PrismaSeek, at: number): Promise<unknown[]> {
  const key = seek.keys[at] as PrismaKey;
  const own = seek.values[at] as string;
  const members = key.members ?? [];
  const select = prismaSelection([key.path]);
  let seen: unknown[] = [];
  const unseen = (): string[] => members.filter((each) => !seen.includes(each));
  const anywhere = { ...seek, where: undefined, keys: [key] };
  for (const [scope, from] of [
    [seek, at],
    [anywhere, 0],
  ] as const) {
    for (seen = []; ;) {
      const range = prismaRange(scope, from, { in: unseen() });
      const [row] = await seek.model.findMany({ ...range, select, take: 1 });
      if (row === undefined) break;
      seen.push(valueAtPath(key, row));
      if (seen.at(-1) === own) return unseen();
    }
  }
  // No row has it any more.
  const listed =
    seek.provider === "sqlite" ? [...members].sort() : [...members];
  if (key.desc) listed.reverse();
  if (listed.filter((each) => seen.includes(each)).join() === seen.join())
    return listed.slice(listed.indexOf(own) + 1);
  throw new Error(
    `${key.field}: no row has the cursor's value any more, and the database orders the others unlike Prisma's schema, so its place is not known.`,
  );
}

/** The filters for one range, in order. */
export async function* prismaFilters(
  seek: PrismaSeek,
  { at, test }: SeekRange,
): AsyncGenerator<object | null> {
  const { desc, members } = seek.keys[at] as PrismaKey;
  const value = seek.values[at];
  if (test === "present") yield { not: null };
  else if (test === "missing" || test === "stray") yield null;
  else if (!members && typeof value !== "boolean")
    yield { [(desc ? "lt" : "gt") + (test === "from" ? "e" : "")]: value };
  else {
    if (test === "from") yield { equals: value };
    if (value === desc) yield { equals: !value };
    const later = members ? await membersAfter(seek, at) : [];
    if (later.length > 0) yield { in: later };
  }
}
