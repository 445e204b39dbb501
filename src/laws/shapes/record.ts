import { once } from "../choices.js";
import { Domain } from "./domain.js";
import { Oracle } from "./oracle.js";
import { codeunit } from "./scalars.js";
import {
  complete,
  thin,
  type Fields,
  type Sampling,
  type Shape,
} from "./shape.js";
import { Slot, type Row, type Term } from "./slot.js";

export interface Definition {
  readonly fields: Fields;
  readonly key: readonly Term[];
  readonly orderings?: Readonly<Record<string, NamedOrdering>>;
}

export interface NamedOrdering {
  readonly by: readonly Term[];
  /** Whether the key breaks ties, or they are kept. */
  readonly ties: "key" | "keep";
  readonly unique?: boolean;
}

/** A record or a union: a type with generated functions of its own. */
export interface Declared extends Shape<Row> {
  /** The key, or a named ordering. */
  oracle(label?: string): Oracle;
  readonly orderings?: () => Readonly<Record<string, NamedOrdering>>;
}

export const SAMPLING: Sampling = { collation: codeunit, depth: 5, limit: 80 };

/** Takes a function, so that types can refer to each other in any order. */
export function record(define: () => Definition): Declared {
  const definition = once(define);
  const orderings = (): Readonly<Record<string, NamedOrdering>> =>
    definition().orderings ?? {};
  const slots = (some: readonly Term[]): Slot[] =>
    some.map((term) => new Slot(shape, term));
  const keySlots = once(() => slots(definition().key));
  const terms = (): Term[] => [
    ...definition().key,
    ...Object.values(orderings()).flatMap(({ by }) => by),
  ];
  const allSlots = once(() => slots(terms()));
  const domain = once(() => new Domain(shape, allSlots()));
  const key = once(() => new Oracle(shape, keySlots(), domain()));
  const samples = new Map<number, Row[]>();

  let building = false;
  const plainest = once((): Row => {
    if (building) throw new Error("The type has no finite value.");
    building = true;
    try {
      return domain().require(plainFields(definition().fields, allSlots()));
    } finally {
      building = false;
    }
  });

  const shape: Declared = {
    fields: () => definition().fields,
    terms,
    orderings,
    plainest,
    complete(row) {
      const given = Object.entries(row).map(([name, value]) => [
        name,
        complete(definition().fields[name], value),
      ]);
      const whole = { ...plainest(), ...(Object.fromEntries(given) as Row) };
      return domain().mend(
        whole,
        ...allSlots().filter(
          (slot) => slot.get(row) !== undefined && slot.term.via,
        ),
      );
    },
    samples(sampling) {
      const rows =
        samples.get(sampling.depth) ?? nestedSamples(key(), sampling);
      samples.set(sampling.depth, rows);
      return rows;
    },
    vary: (row, choose, sampling) => key().vary(row, choose, sampling),
    compare: (a, b) =>
      keySlots().reduce((sign, slot) => sign || slot.compare(a, b), 0),
    oracle(label) {
      if (label === undefined) return key();
      const ordering = orderings()[label];
      if (!ordering) throw new Error(`There is no ordering ${label}.`);
      const tieBreak = ordering.ties === "key" ? keySlots() : [];
      return new Oracle(shape, [...slots(ordering.by), ...tieBreak], domain());
    },
  };
  return shape;
}

function nestedSamples(key: Oracle, outer: Sampling): Row[] {
  if (outer.depth === 0) return [key.base];
  const sampling = { ...outer, depth: outer.depth - 1 };
  const share = sampling.limit / key.terms.length;
  return [
    ...key.grid(key.terms, sampling, 12),
    ...key.payload.flatMap((slot) => key.sweep(slot, sampling).slice(1, 3)),
    ...key.terms.flatMap((slot) => thin(key.sweep(slot, sampling), share)),
  ];
}

/** Payload that has no finite value, such as a link back to an owner, is left out. */
function plainFields(fields: Fields, slots: readonly Slot[]): Row {
  const entries = Object.entries(fields).flatMap(([name, field]) => {
    try {
      return [[name, field.plainest()] as const];
    } catch (error) {
      if (slots.some(({ path }) => path[0] === name)) throw error;
      return [];
    }
  });
  return Object.fromEntries(entries);
}
