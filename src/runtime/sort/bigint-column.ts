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
      let isRounded = false;
      const distance = (row: T): number | undefined => {
        const value = read(row);
        if (typeof value !== "bigint") return undefined;
        origin ??= value;
        const number = Number(group.tries === 0 ? value : value - origin);
        isRounded ||= !Number.isSafeInteger(number);
        return number;
      };
      const packed = numberColumn(distance, direction).pack(work, group, room);
      return packed && { ...packed, exact: packed.exact && !isRounded };
    },
  };
}
