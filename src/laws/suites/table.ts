import { once, pick } from "../choices.js";
import {
  ordering,
  rank,
  type Order,
  type Ranked,
  type Test,
} from "../order.js";
import { inTurn } from "../shapes/oracle.js";
import { termsOf } from "../shapes/record.js";
import { thin } from "../shapes/shape.js";
import { NAVIGATION, UNIQUE } from "./containers.js";
import { thrownBy } from "./expect.js";
import {
  exercise,
  item,
  perform,
  replace,
  type Constructor,
  type Entry,
  type Operation,
} from "./model.js";

/** One record for each key, every view in its order, and no change from a write that throws. */
export function actsAsTable(key: Order, type: Constructor): Test {
  const named = Object.entries(key.shape.orderings?.() ?? {}).filter(
    ([, { params }]) => !params,
  );
  const orders = named.map(([label]) => ordering(key.shape, key, label));
  const rows = once(() =>
    [key, ...orders]
      .flatMap((order) => thin(order.ranked(), 400 / (orders.length + 1)))
      .map(({ row }) => row),
  );
  const overRows = (order: Order): Order => ({
    ...order,
    ranked: once(() => rank(order.oracle(), rows())),
  });
  const uniques = once(() =>
    named.flatMap(([label, own]) => {
      const terms = key.shape.oracle(label).terms.slice(0, termsOf(own).length);
      return own.unique ? [rank({ compare: inTurn(terms) }, rows())] : [];
    }),
  );
  const write =
    (mayReplace: boolean): Operation =>
    (step) => {
      const {
        entries,
        entry,
        equal: [old],
      } = step;
      const clashes = (ranks: Ranked[]): boolean =>
        entries.some(
          (x) => x !== old && ranks[x.index]?.rank === ranks[entry.index]?.rank,
        );
      const isRefused = (old && !mayReplace) || uniques().some(clashes);
      const { arrival } = old ?? entry;
      if (!isRefused) replace({ ...step, entry: { ...entry, arrival } });
      return [
        thrownBy(step.call) ? "throws" : "succeeds",
        isRefused ? "throws" : "succeeds",
      ];
    };
  const grow = { insert: write(false), upsert: write(true) };
  const views = orders.map((x) => [`the view ${x.label}`, view(overRows(x))]);
  const others = { ...UNIQUE, ...NAVIGATION, ...Object.fromEntries(views) };
  return exercise(overRows(key), type, {}, grow, others);
}

/** One query of a view, and its contents, with ties in order of arrival. */
function view(order: Order): Operation {
  const reranked = (entry: Entry): Entry => ({
    ...entry,
    rank: order.ranked()[entry.index]?.rank ?? 0,
  });
  return (step) => {
    const container = Reflect.get(step.container, order.label ?? "");
    const entries = step.entries
      .map(reranked)
      .sort((x, y) => x.rank - y.rank || x.arrival - y.arrival);
    const [name, query] = pick(Object.entries(NAVIGATION), step.choose);
    const entry = reranked(step.entry);
    const [got, wanted] = perform(name, query, {
      ...step,
      order,
      container,
      entries,
      entry,
    });
    return [
      [...container, got],
      [...entries.map(item), wanted],
    ];
  };
}
