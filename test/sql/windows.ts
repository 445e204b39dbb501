/** Relay's connection arguments, against its own definition of them on an array. */
import { expect } from "vitest";
import type { Random } from "../reference/random.js";
import type { Exports } from "../support/build.js";

/** @param ids Of all the rows, in order. */
export async function checkWindow(
  random: Random,
  ids: readonly number[],
  page: (request: object) => Promise<Exports>,
) {
  const { cursors } = await page({ first: ids.length });
  expect(new Set(cursors).size).toBe(ids.length);
  for (let n = 0; n < 4; n++) {
    const from = random.below(ids.length + 1) - 1;
    const to = random.oneIn(2)
      ? Math.max(from + random.below(8) - 2, 0)
      : random.below(ids.length + 1);
    const [forward, size] = [random.oneIn(2), random.below(8)];
    const between = ids.slice(from + 1, to);
    const expected = forward
      ? between.slice(0, size)
      : between.slice(Math.max(between.length - size, 0));
    const found = await page({
      [forward ? "first" : "last"]: size,
      after: cursors[from],
      before: cursors[to],
    });
    expect({
      ids: found.rows.map(({ id }) => id),
      cursors: found.cursors,
      more: forward ? found.hasNextPage : found.hasPreviousPage,
    }).toEqual({
      ids: expected,
      cursors: expected.map((id) => cursors[ids.indexOf(id)]),
      more: between.length > size,
    });
  }
}
