/** An order's array helpers, against the same job over a `Map` of joined keys. */
import type { Job } from "./harness.js";
import { pair, tagged } from "./shapes/small.js";

type Rows = readonly object[];
type Join = (row: object) => string;

/** @param args Makes the helper's arguments from distinct rows and copies of them. */
export function helperJob(
  title: string,
  helper: string,
  args: (rows: Rows, copies: Rows) => Rows[],
  byJoinedKeys: (join: Join, ...args: Rows[]) => unknown,
): Job {
  return {
    title,
    shapes: [pair, tagged].map((shape) => ({
      ...shape,
      schema: `${shape.name}-order`,
    })),
    sizes: [100_000],
    ignoresOptimize: true,
    targets: () => [{ ratio: 1.5 }],
    contenders({ shape, batches, generated }) {
      const order = generated["RowOrder"] as Record<
        string,
        (...args: Rows[]) => unknown
      >;
      const run = order[helper];
      if (!run) return [];
      const join = shape.join as Join;
      const inputs = batches
        .map((rows) => [
          ...new Map(rows.map((row) => [join(row), row])).values(),
        ])
        .map((distinct) => args(distinct, distinct.map(shape.copy)));
      return [
        {
          name: "keygen",
          role: "keygen",
          prepare: () => () => inputs.map((each) => run(...each)),
        },
        {
          name: "Map, joined keys",
          role: "peer",
          prepare: () => () =>
            inputs.map((each) => byJoinedKeys(join, ...each)),
        },
      ];
    },
  };
}

/** As many rows as before, of which half repeat a key. */
export function withRepeats(rows: Rows, copies: Rows): Rows[] {
  return [
    rows.map((row, i) =>
      i % 2 === 0 ? row : (copies[(i >> 2) << 1] as object),
    ),
  ];
}
