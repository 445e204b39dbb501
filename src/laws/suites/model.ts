/** Runs random operations on a container, and on a plain array that says what each should give. */
import { pick, seeded, type Choose } from "../choices.js";
import { fresh } from "../copy.js";
import type { Order, Ranked, Test } from "../order.js";
import type { Row } from "../shapes/slot.js";
import { show } from "../show.js";
import { expectSame } from "./expect.js";
import { refusesWrongValues } from "./refusals.js";

export interface Entry extends Ranked {
  /** A map's value. In a set, the row again. */
  value: unknown;
  /** Which of the ordering's ranked rows this is a copy of. */
  readonly index: number;
}

export type Sequence = "insertion" | "sorted";

export type Constructor = new (items?: never) => object;

/** The entries, in the order in which the container should give them. */
export class Model {
  entries: Entry[] = [];
  readonly sequence: Sequence;
  readonly isMap: boolean;

  constructor(sequence: Sequence, isMap: boolean) {
    this.sequence = sequence;
    this.isMap = isMap;
  }

  /** An entry as the container shows it. */
  readonly item = (entry: Entry | undefined): unknown =>
    entry && this.isMap ? [entry.row, entry.value] : entry?.row;

  equalTo({ rank }: Ranked): Entry[] {
    return this.entries.filter((entry) => entry.rank === rank);
  }

  add(entry: Entry): Entry {
    const at = this.entries.findIndex(({ rank }) => rank > entry.rank);
    const last = at < 0 || this.sequence === "insertion";
    this.entries.splice(last ? this.entries.length : at, 0, entry);
    return entry;
  }

  remove(gone: readonly Entry[]): number {
    this.entries = this.entries.filter((entry) => !gone.includes(entry));
    return gone.length;
  }
}

export interface Step {
  readonly order: Order;
  readonly model: Model;
  /** A fresh key, with a fresh value. */
  readonly entry: Entry;
  readonly choose: Choose;
}

/** Gives what the container answered, and what it should have. */
export type Operation<C> = (container: C, step: Step) => [unknown, unknown];

export type Operations<C> = Record<string, Operation<C>>;

export interface Container extends Iterable<unknown> {
  readonly size: number;
  has(key: Row): boolean;
  clear(): void;
  clone(): Container;
  validate(): void;
}

/** @param grow Half of all steps are these, so that the container gets large. */
export function exercise<C extends Container>(
  order: Order,
  type: Constructor,
  model: Model,
  grow: Operations<C>,
  others: Operations<C>,
): Test {
  return () => {
    const [container, choose] = [new type() as C, seeded(5)];
    const expectContents = (what: string, actual: Container): void => {
      actual.validate();
      const expected = [model.entries.length, ...model.entries.map(model.item)];
      expectSame(
        () => `The size and contents ${what}`,
        [actual.size, ...actual],
        expected,
      );
    };
    const has: Operation<C> = (c, { entry }) => [
      c.has(entry.row),
      model.equalTo(entry).length > 0,
    ];
    const groups = [grow, "has" in container ? { has, ...others } : others];
    for (let n = 1; n <= 1600; n++) {
      const group = groups[n % 2] as Operations<C>;
      const [name, operation] = pick(Object.entries(group), choose);
      const index = choose(order.ranked().length);
      const { row, rank } = order.ranked()[index] as Ranked;
      const key = fresh(row);
      const entry = { row: key, rank, index, value: model.isMap ? n : key };
      const results = operation(container, { order, model, entry, choose });
      expectSame(() => `${name} of ${show(row)}`, ...results);
      if (n % 50 < 2) expectContents(`after ${name}`, container);
    }
    expectContents("of a clone", container.clone());
    const items = model.entries.map(model.item) as never;
    expectContents("from the constructor", new type(items) as C);
    container.clear();
    model.entries = [];
    expectContents("after clear", container);
    refusesWrongValues(
      order,
      (row) => new type([model.isMap ? [row, 0] : row] as never),
    );
  };
}
