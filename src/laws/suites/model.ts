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

export type Sequence = "insertion" | "sorted";

interface Container extends Iterable<unknown> {
  readonly size: number;
  clear(): void;
  clone(): Container;
  validate(): void;
}

export type Constructor = new (items?: never) => object;

export interface Step {
  readonly order: Order;
  readonly sequence: Sequence;
  readonly container: Iterable<unknown>;
  /** The model: what the container should hold, in the order in which it should give them. */
  readonly entries: Entry[];
  /** A fresh key, with a fresh value. */
  readonly entry: Entry;
  /** The entries that tie with it. */
  readonly equal: readonly Entry[];
  readonly choose: Choose;
  /** Calls the operation's method: with these arguments, or else with the fresh key. */
  readonly call: (...args: unknown[]) => unknown;
}

/** Gives what the container answered, and what it should have. */
export type Operation = (step: Step) => [unknown, unknown];

/** By the name of the method. */
export type Operations = Record<string, Operation>;

/** An entry as the container shows it. */
export function item(entry: Entry | undefined): unknown {
  return !entry || Object.is(entry.value, entry.row)
    ? entry?.row
    : [entry.row, entry.value];
}

export function add({ entries, entry, sequence }: Step): Entry {
  const at = entries.findIndex(({ rank }) => rank > entry.rank);
  const isLast = at < 0 || sequence === "insertion";
  entries.splice(isLast ? entries.length : at, 0, entry);
  return entry;
}

export function remove({ entries }: Step, gone: readonly Entry[]): number {
  for (const each of gone) entries.splice(entries.indexOf(each), 1);
  return gone.length;
}

export function replace(step: Step): void {
  remove(step, step.equal);
  add(step);
}

export function perform(
  name: string,
  operation: Operation,
  step: Omit<Step, "equal" | "call">,
): [unknown, unknown] {
  const { container, entries, entry } = step;
  const equal = entries.filter(({ rank }) => rank === entry.rank);
  const call = (...args: unknown[]): unknown =>
    Reflect.apply(
      Reflect.get(container, name),
      container,
      args.length > 0 ? args : [entry.row],
    );
  return operation({ ...step, equal, call });
}

/** @param grow Half of all steps are these, so that the container gets large. */
export function exercise(
  order: Order,
  type: Constructor,
  {
    sequence = "sorted",
    isMap = false,
  }: { sequence?: Sequence; isMap?: boolean },
  grow: Operations,
  others: Operations,
): Test {
  return () => {
    const [container, choose] = [new type() as Container, seeded(5)];
    const entries: Entry[] = [];
    const expectContents = (what: string, actual: Container): void => {
      actual.validate();
      const expected = [entries.length, ...entries.map(item)];
      expectSame(
        () => `The size and contents ${what}`,
        [actual.size, ...actual],
        expected,
      );
    };
    for (let arrival = 1; arrival <= 1600; arrival++) {
      const [name, operation] = pick(
        Object.entries(arrival % 2 ? others : grow),
        choose,
      );
      const index = choose(order.ranked().length);
      const { row: sample, rank } = order.ranked()[index] as Ranked;
      const row = fresh(sample);
      const value = isMap ? { arrival } : row;
      const entry = { row, rank, index, arrival, value };
      const step = { order, sequence, container, entries, entry, choose };
      expectSame(
        () => `${name} of ${show(row)}`,
        ...perform(name, operation, step),
      );
      if (arrival % 50 < 2) expectContents(`after ${name}`, container);
    }
    expectContents("of a clone", container.clone());
    const made = (items: unknown[]): Container =>
      new type(items as never) as Container;
    expectContents("from the constructor", made(entries.map(item)));
    container.clear();
    entries.length = 0;
    expectContents("after clear", container);
    refusesWrongValues(order, (row) => made([isMap ? [row, 0] : row]));
  };
}
