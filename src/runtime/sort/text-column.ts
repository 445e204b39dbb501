/** Ranks strings through a dictionary where they repeat, and sorts them by key prefixes where they don't. */
import { sortGroup } from "./groups.js";
import {
  MANY_TEXTS,
  type ReadText,
  sortByPrefixes,
  type TextOptions,
} from "./prefix-table.js";
import type { Column, Group, Packed, Work } from "./work.js";

export function textColumn<T>(
  read: ReadText<T>,
  options: TextOptions,
): Column<T> {
  return {
    pack(work, group, room) {
      if (group.end - group.start < MANY_TEXTS) return undefined;
      return packRepeats(work, group, room, read, options);
    },
    sort(work, group) {
      const ties = sortByPrefixes(work, group, read, options);
      if (ties === undefined) return false;
      for (let i = 0; i < ties.length; i += 2) {
        const start = ties[i] as number;
        const end = ties[i + 1] as number;
        sortGroup(work, start, end, group.column, group.tries + 1);
      }
      return true;
    },
  };
}

/** The most distinct strings for which a dictionary pays, among so many rows. */
export function dictionaryLimit(rows: number): number {
  return Math.floor(Math.min(rows / 4, 2 * Math.sqrt(rows)));
}

/** Ranks each row's string among the distinct ones, unless there are too many. */
function packRepeats<T>(
  work: Work<T>,
  group: Group,
  room: number,
  read: ReadText<T>,
  options: TextOptions,
): Packed | undefined {
  const limit = Math.min(room, dictionaryLimit(group.end - group.start));
  const ids = assignIds(work, group, read, limit);
  if (ids === undefined) return undefined;
  if (ids.size === 1 && !options.nulls) return { width: 1, exact: true };
  const ranks = rankIds(ids, options);
  const width = Math.max(...ranks) + 1;
  const { keys, spareKeys } = work.scratch;
  for (let i = group.start; i < group.end; i++) {
    const rank = ranks[spareKeys[i] as number] as number;
    keys[i] = Math.imul(keys[i] as number, width) + rank;
  }
  return { width, exact: true };
}

/** Fills `spareKeys` with an id for each distinct string, and 0 for a missing one. */
function assignIds<T>(
  { rows, scratch: { order, spareKeys } }: Work<T>,
  { start, end }: Group,
  read: ReadText<T>,
  limit: number,
): Map<string, number> | undefined {
  const ids = new Map<string, number>();
  let first = "";
  for (let i = start; i < end; i++) {
    const text = read(rows[order[i] as number] as T);
    let id: number | undefined = 0;
    if (typeof text === "string") {
      // Tied rows often hold one string, and comparing is quicker than hashing.
      id = ids.size === 1 && text === first ? 1 : ids.get(text);
      if (id === undefined) {
        if (ids.size === limit) return undefined;
        first = text;
        id = ids.size + 1;
        ids.set(text, id);
      }
    }
    spareKeys[i] = id;
  }
  return ids;
}

function rankIds(
  ids: ReadonlyMap<string, number>,
  { compare, descending, nulls }: TextOptions,
): number[] {
  const sorted = [...ids.keys()].sort(compare);
  if (descending) sorted.reverse();
  const ranks = Array<number>(sorted.length + 1).fill(0);
  let rank = nulls === "first" ? 0 : -1;
  sorted.forEach((text, i) => {
    if (i === 0 || compare(sorted[i - 1] as string, text) !== 0) rank++;
    ranks[ids.get(text) as number] = rank;
  });
  if (nulls === "last") ranks[0] = rank + 1;
  return ranks;
}
