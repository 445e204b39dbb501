/** An ordering with params, and the choice of params to test it under. */
import { once } from "./choices.js";
import { ordering, type Generated, type Order } from "./order.js";
import { inTurn } from "./shapes/oracle.js";
import { SAMPLING, termsOf, type Declared } from "./shapes/record.js";
import {
  completeFields,
  distinct,
  thin,
  type Fields,
  type Row,
} from "./shapes/shape.js";
import type { Sort } from "./suites/sort.js";

export interface OrderWithParams extends Order {
  readonly sort: Sort;
  with(params: unknown): Order;
}

/** How many params are tried, and under how many of those the terms are checked. */
const [TRIED, KEPT] = [24, 4];

/** @param examples The params in the schema's examples. */
export function orderingWithParams(
  shape: Declared,
  create: (params: never) => Generated & { sort: Sort },
  label: string,
  examples: readonly unknown[] = [],
): OrderWithParams {
  const fields = (): Fields => shape.orderings?.()[label]?.params ?? {};
  const under = (params: () => Row): Order & { sort: Sort } => {
    const made = once(() => create(params() as never));
    const functions: Generated = {
      compare: (a, b) => (0, made().compare)(a, b),
      equals: (a, b) => (0, made().equals)(a, b),
      hash: (a) => (0, made().hash)(a),
    };
    const sort: Sort = (rows) => (0, made().sort)(rows);
    return { ...ordering(shape, functions, label, params), sort };
  };
  const filled = (given: unknown): Row =>
    completeFields(fields(), given as Row);
  const best = once(() => {
    const samples = sampleParams(fields());
    const terms = termsOf(shape.orderings?.()[label], samples[0]);
    const offered = terms.flatMap(
      ({ via }) => via?.paramSamples ?? [],
    ) as Row[];
    const all = [...offered, ...examples.map(filled), ...samples];
    return mostTelling(shape, label, all);
  });
  const fixed = (params: Row): Order => under(() => params);
  return {
    ...under(() => best()[0] as Row),
    others: () => best().slice(1).map(fixed),
    with: (params) => under(() => filled(params)),
  };
}

function sampleParams(fields: Fields): Row[] {
  const columns = Object.entries(fields).map(([name, shape]) => {
    const samples = thin(shape.samples({ ...SAMPLING, depth: 2 }), TRIED);
    // A missing value is often the default, which a mistake would fall back to as well.
    const at = shape.missing?.length ?? 1;
    return { name, samples: [...samples.slice(at), ...samples.slice(0, at)] };
  });
  const height = Math.max(1, ...columns.map(({ samples }) => samples.length));
  return Array.from({ length: height }, (_, n) =>
    Object.fromEntries(
      columns.map(({ name, samples }, i) => [
        name,
        samples[(n + i) % samples.length],
      ]),
    ),
  );
}

/** The params under which the terms tell the most rows apart, the best first. */
function mostTelling(
  shape: Declared,
  label: string,
  all: readonly Row[],
): Row[] {
  let failure: unknown;
  const scored = all.flatMap((params) => {
    try {
      const oracle = shape.oracle(label, params);
      const score = oracle.terms
        .filter(({ term }) => term.via)
        .map((slot) => distinct(oracle.sweep(slot, SAMPLING), inTurn([slot])))
        .reduce((product, { length }) => product * length, 1);
      return { params, score };
    } catch (error) {
      failure = error;
      return [];
    }
  });
  if (scored.length > 0)
    return scored
      .sort((x, y) => y.score - x.score)
      .slice(0, KEPT)
      .map(({ params }) => params);
  throw new Error(
    `${(failure as Error).message} Its \`params\` property can list params to try.`,
  );
}
