import { once, pick } from "../choices.js";
import {
  ordering,
  rank,
  type Order,
  type Ranked,
  type Test,
} from "../order.js";
import { termsOf } from "../shapes/record.js";
import { thin } from "../shapes/shape.js";
import type { Row } from "../shapes/slot.js";
import { thrownBy } from "./expect.js";
import {
  exercise,
  Model,
  type Constructor,
  type Container,
  type Entry,
  type Operation,
} from "./model.js";
import { NAVIGATION, type Sorted } from "./navigation.js";
import { remove, type Unique } from "./unique.js";

interface Table extends Unique {
  insert(row: Row): unknown;
  upsert(row: Row): unknown;
}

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
    named
      .filter(([, { unique }]) => unique)
      .map(([label, own]) => {
        const terms = key.shape
          .oracle(label)
          .terms.slice(0, termsOf(own).length);
        const compare = (a: Row, b: Row): number =>
          terms.reduce((sign, slot) => sign || slot.compare(a, b), 0);
        return rank({ compare }, rows());
      }),
  );

  const model = new Model("sorted", false);
  let arrivals = 0;
  const write =
    (method: "insert" | "upsert"): Operation<Table> =>
    (c, { entry }) => {
      const [old] = model.equalTo(entry);
      const clashes = (ranks: Ranked[]): boolean =>
        model.entries.some(
          (x) => x !== old && ranks[x.index]?.rank === ranks[entry.index]?.rank,
        );
      const refused = (old && method === "insert") || uniques().some(clashes);
      if (!refused) {
        model.remove(model.equalTo(entry));
        model.add({ ...entry, value: old?.value ?? arrivals++ });
      }
      const threw = thrownBy(() => c[method](entry.row)) !== undefined;
      return [threw ? "throws" : "succeeds", refused ? "throws" : "succeeds"];
    };
  const views = orders.map(
    (order) =>
      [`the view ${order.label ?? ""}`, view(overRows(order))] as const,
  );
  return exercise<Table>(
    overRows(key),
    type,
    model,
    { insert: write("insert"), upsert: write("upsert") },
    {
      get: (c, { entry }) => [c.get(entry.row), model.equalTo(entry)[0]?.row],
      delete: remove,
      ...NAVIGATION,
      ...Object.fromEntries(views),
    },
  );
}

/** A view's contents, with ties in order of arrival, and then one query of it. */
function view(order: Order): Operation<Table> {
  const reranked = (entry: Entry): Entry => ({
    ...entry,
    rank: order.ranked()[entry.index]?.rank ?? 0,
  });
  return (table, step) => {
    const actual = Reflect.get(table, order.label ?? "") as Sorted & Container;
    const model = new Model("sorted", false);
    model.entries = step.model.entries
      .map(reranked)
      .sort((x, y) => x.rank - y.rank || Number(x.value) - Number(y.value));
    const query = pick(Object.values(NAVIGATION), step.choose);
    const entry = reranked(step.entry);
    const [got, wanted] = query(actual, { ...step, order, model, entry });
    return [
      [...actual, got],
      [...model.entries.map(model.item), wanted],
    ];
  };
}
