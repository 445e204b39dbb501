import { numberColumn } from "./number-column.js";
import type { Column, Direction } from "./work.js";

/**
 * Reads bigints as numbers, which rounds large ones. Those that then tie are
 * close, so their distances from one of them are exact.
 */
export function bigintColumn<T>(
  read: (row: T) => bigint | null | undefined,
  direction: Direction = {},
): Column<T> {
  return {
    pack(work, group, room) {
      let origin: bigint | undefined;
      const distance = (row: T): number | undefined => {
        const value = read(row);
        if (typeof value !== "bigint") return undefined;
        if (group.tries === 0) return Number(value);
        origin ??= value;
        return Number(value - origin);
      };
      const column = numberColumn(distance, { ...direction, rounded: true });
      return column.pack(work, group, room);
    },
  };
}
