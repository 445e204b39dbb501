/** The rows on which a hand-written comparator is tried, and the shrinking of those that fail. */
import { pick, seeded } from "../laws/choices.js";
import { copy } from "../laws/copy.js";
import type { Violation } from "../laws/laws.js";
import { termGroups, wander } from "../laws/order.js";
import type { Oracle } from "../laws/shapes/oracle.js";
import type { Row } from "../laws/shapes/shape.js";
import { SAMPLING } from "../laws/shapes/record.js";
import { isText } from "../laws/shapes/scalars.js";

const WIDE = { ...SAMPLING, depth: 4, limit: 400 };

/** Simplest first. They vary payload too, which the comparator may well read. */
export function sampleGroups(oracle: Oracle): Row[][] {
  const slots = [...oracle.terms, ...oracle.payload];
  const grid = oracle.grid(slots, WIDE, 256);
  const groups = [
    [...grid, ...copy(grid.slice(0, 3))],
    oracle.grid(oracle.terms, WIDE, 256),
    ...termGroups(oracle, slots, WIDE),
    ...separatorGroups(oracle),
  ];
  const [choose, starts] = [seeded(3), groups.flat()];
  const random = Array.from({ length: 100 }, () =>
    wander(oracle, [pick(starts, choose)], 12, choose),
  );
  return [...groups, ...random];
}

/** Joining two fields into one string merges ("|", "") with ("", "|"). */
function separatorGroups(oracle: Oracle): Row[][] {
  const texts = oracle.terms.flatMap(({ place }) =>
    place && isText(place.shape) ? place : [],
  );
  return texts.flatMap((second, i) =>
    texts.slice(0, i).map((first) =>
      Array.from("|:,;/-_.#~ \t\n\0")
        .flatMap((separator) => [
          second.put(first.put(oracle.base, separator), ""),
          second.put(first.put(oracle.base, ""), separator),
        ])
        .filter(oracle.domain.accepts),
    ),
  );
}

export type Evidence = Omit<Violation<Row>, "law">;

/** Makes each field as plain as it can be while `fails` still finds the fault. */
export function shrink<E extends Evidence>(
  oracle: Oracle,
  evidence: E,
  fails: (rows: readonly Row[]) => E | undefined,
): E {
  let best = evidence;
  for (const slot of [...oracle.payload, ...oracle.terms.toReversed()]) {
    const plain = [oracle.base, ...oracle.few(slot, WIDE).slice(0, 3)];
    const simplify = (chosen: (index: number) => boolean): boolean =>
      plain.some((from) => {
        const rows = best.values.map((row, i) =>
          chosen(i) && !slot.isSame(row, from) ? slot.graft(row, from) : row,
        );
        const found = rows.every(oracle.domain.accepts) && fails(rows);
        if (found) best = found;
        return found;
      });
    if (simplify(() => true)) continue;
    for (const index of [0, 1, 2]) simplify((i) => i === index);
  }
  return best;
}
