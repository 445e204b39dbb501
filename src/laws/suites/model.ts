/** Runs random operations on a container, and on a plain array that says what each should give. */
import { pick, seeded, type Choose } from "../choices.js";
import { fresh } from "../copy.js";
import type { Order, Ranked, Test } from "../order.js";
import { show } from "../show.js";
import { expectSame } from "./expect.js";
import { refusesWrongValues } from "./refusals.js";

export interface Entry extends Ranked {
  /** A map's value. In a set, the row again. */
  value: unknown;
  /** Which of the ordering's ranked rows this is a copy of. */
  readonly index: number;
  readonly arrival: number;
}

export type Constructor = new (items?: never) => object;

export interface Step {
  readonly order: Order;
  readonly container: Iterable<unknown>;
  /** The model: what the container should hold, in the order in which it should give them. */
  readonly entries: Entry[];
  /** A fresh key, with a fresh value. */
  readonly entry: Entry;
  /** The entries that have its key. */
  readonly equal: readonly Entry[];
  readonly choose: Choose;
  /** Calls the operation's method: with these arguments, or else with the fresh key. */
  call(...args: unknown[]): unknown;
  /** These change the model. `add` adds the fresh entry. */
  add(): Entry;
  remove(gone: readonly Entry[]): number;
}

/** By the name of the method. Each gives what the container answered, and what it should have. */
export type Operations = Record<string, (step: Step) => [unknown, unknown]>;

export interface Kind {
  readonly isMap?: boolean;
  readonly isInsertionOrdered?: boolean;
  /** What makes two entries one, if not their rank. */
  readonly keyOf?: (entry: Entry) => unknown;
  /** Half of all steps are these, so that the container gets large. */
  readonly grow: Operations;
  readonly others: Operations;
}

/** An entry as the container shows it. */
export function item(entry: Entry | undefined): unknown {
  if (!entry || Object.is(entry.value, entry.row)) return entry?.row;
  return [entry.row, entry.value];
}

export function exercise(order: Order, type: Constructor, kind: Kind): Test {
  const { isMap, isInsertionOrdered, keyOf = ({ rank }) => rank } = kind;
  const made = (items?: unknown[]): Step["container"] =>
    new type(items as never) as [];
  return () => {
    const [container, entries, choose] = [made(), [] as Entry[], seeded(5)];
    const expectContents = (what: string, actual: Step["container"]): void => {
      send(actual, "validate");
      const got = [Reflect.get(actual, "size"), ...actual];
      const wanted = [entries.length, ...entries.map(item)];
      expectSame(() => `The size and contents ${what}`, got, wanted);
    };
    for (let arrival = 1; arrival <= 1600; arrival++) {
      const operations = Object.entries(arrival % 2 ? kind.others : kind.grow);
      const [name, operation] = pick(operations, choose);
      const index = choose(order.ranked().length);
      const { row: sample, rank } = order.ranked()[index] as Ranked;
      const row = fresh(sample);
      const value = isMap ? { arrival } : row;
      const entry = { row, rank, index, arrival, value };
      const results = operation({
        order,
        container,
        entries,
        entry,
        choose,
        equal: entries.filter((x) => keyOf(x) === keyOf(entry)),
        call: (...args) => send(container, name, args.length ? args : [row]),
        add() {
          const before = entries.filter(
            (x) => isInsertionOrdered || x.rank <= rank,
          );
          entries.splice(before.length, 0, entry);
          return entry;
        },
        remove(gone) {
          for (const each of gone) entries.splice(entries.indexOf(each), 1);
          return gone.length;
        },
      });
      expectSame(() => `${name} of ${show(row)}`, ...results);
      if (arrival % 50 < 2) expectContents(`after ${name}`, container);
    }
    expectContents("of a clone", send(container, "clone"));
    expectContents("from the constructor", made(entries.map(item)));
    send(container, "clear");
    entries.length = 0;
    expectContents("after clear", container);
    refusesWrongValues(order, (row) => made([isMap ? [row, 0] : row]));
  };
}

export function send<R>(target: object, name: string, args: unknown[] = []): R {
  return Reflect.apply(Reflect.get(target, name), target, args);
}
