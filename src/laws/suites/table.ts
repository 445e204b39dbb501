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
  send,
  type Constructor,
  type Entry,
  type Step,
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
  const write = (step: Step, mayReplace: boolean): [string, string] => {
    const { entries, entry, equal } = step;
    const [old] = equal;
    const clashes = (ranks: Ranked[]): boolean =>
      entries.some(
        (x) => x !== old && ranks[x.index]?.rank === ranks[entry.index]?.rank,
      );
    const outcome = thrownBy(step.call) ? "throws" : "succeeds";
    if ((old && !mayReplace) || uniques().some(clashes))
      return [outcome, "throws"];
    step.remove(equal);
    Object.assign(step.add(), { arrival: (old ?? entry).arrival });
    return [outcome, "succeeds"];
  };
  const views = orders
    .map(overRows)
    .map((x) => [`the view ${x.label}`, (step: Step) => view(x, step)]);
  return exercise(overRows(key), type, {
    grow: { insert: (x) => write(x, false), upsert: (x) => write(x, true) },
    others: { ...UNIQUE, ...NAVIGATION, ...Object.fromEntries(views) },
  });
}

/** One query of a view, and its contents, with ties in order of arrival. */
function view(order: Order, step: Step): [unknown, unknown] {
  const reranked = (entry: Entry): Entry => ({
    ...entry,
    rank: order.ranked()[entry.index]?.rank ?? 0,
  });
  const container = Reflect.get(step.container, order.label ?? "");
  const entries = step.entries
    .map(reranked)
    .sort((x, y) => x.rank - y.rank || x.arrival - y.arrival);
  const entry = reranked(step.entry);
  const [name, query] = pick(Object.entries(NAVIGATION), step.choose);
  const call = (argument: unknown = entry.row): unknown =>
    send(container, name, [argument]);
  const [got, wanted] = query({ ...step, order, entries, entry, call });
  return [
    [...container, got],
    [...entries.map(item), wanted],
  ];
}
