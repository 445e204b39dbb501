import { once } from "../choices.js";
import { Domain } from "./domain.js";
import { inTurn, Oracle } from "./oracle.js";
import { codeunit } from "./scalars.js";
import {
  complete,
  completeFields,
  thin,
  type Fields,
  type Sampling,
  type Shape,
  type Row,
} from "./shape.js";
import { Slot, type Term } from "./slot.js";

export interface Definition {
  readonly fields?: Fields;
  /** For a bare type, in place of fields. */
  readonly of?: Shape;
  readonly key: readonly Term[];
  readonly orderings?: Readonly<Record<string, NamedOrdering>>;
  readonly sortable?: Readonly<Record<string, readonly Term[]>>;
}

export interface NamedOrdering {
  readonly params?: Fields;
  readonly by: readonly Term[] | ((params: Row) => readonly Term[]);
  /** Whether the key breaks ties, or they are kept. */
  readonly ties: "key" | "keep";
  readonly unique?: boolean;
}

/** A record or a union: a type with generated functions of its own. */
export interface Declared extends Shape<Row> {
  /** The key, or a named ordering. */
  oracle(label?: string, params?: Row): Oracle;
  readonly orderings?: () => Readonly<Record<string, NamedOrdering>>;
  readonly sortable?: () => NonNullable<Definition["sortable"]>;
}

export function termsOf(
  ordering?: NamedOrdering,
  params: Row = {},
): readonly Term[] {
  const { by = [] } = ordering ?? {};
  return typeof by === "function" ? by(params) : by;
}

export const SAMPLING: Sampling = { collation: codeunit, depth: 5, limit: 80 };

/** Takes a function, so that types can refer to each other in any order. */
export function record(define: () => Definition): Declared {
  const definition = once(define);
  const fields = (): Fields => {
    const { of, fields: declared = {} } = definition();
    return of ? { this: of } : declared;
  };
  const orderings = (): Readonly<Record<string, NamedOrdering>> =>
    definition().orderings ?? {};
  const slots = (some: readonly Term[]): Slot[] =>
    some.map((term) => new Slot(shape, term));
  const keySlots = once(() => slots(definition().key));
  const terms = (): Term[] => [
    ...definition().key,
    ...Object.values(orderings()).flatMap((x) => (x.params ? [] : termsOf(x))),
    ...Object.values(definition().sortable ?? {}).flat(),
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
      const { of } = definition();
      return domain().require(
        of ? (of.plainest() as Row) : plainFields(fields(), allSlots()),
      );
    } finally {
      building = false;
    }
  });

  const shape: Declared = {
    fields,
    of: () => definition().of,
    terms,
    orderings,
    sortable: () => definition().sortable ?? {},
    plainest,
    complete(row) {
      const { of } = definition();
      if (of) return complete(of, row) as Row;
      const whole = { ...plainest(), ...completeFields(fields(), row) };
      const isGiven = ({ term, places }: Slot): boolean =>
        !!term.via && places.some((place) => place.get(row) !== undefined);
      return domain().mend(whole, ...allSlots().filter(isGiven));
    },
    samples(sampling) {
      const rows =
        samples.get(sampling.depth) ?? nestedSamples(key(), sampling);
      samples.set(sampling.depth, rows);
      return rows;
    },
    vary: (row, choose, sampling) => key().vary(row, choose, sampling),
    compare: (a, b) => inTurn(keySlots())(a, b),
    oracle(label, params) {
      if (label === undefined) return key();
      const ordering = orderings()[label];
      if (!ordering) throw new Error(`There is no ordering ${label}.`);
      const tieBreak = ordering.ties === "key" ? keySlots() : [];
      const own = slots(termsOf(ordering, params));
      const limits = ordering.params
        ? new Domain(shape, [...allSlots(), ...own])
        : domain();
      return new Oracle(shape, [...own, ...tieBreak], limits);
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
      if (slots.some(({ reads }) => reads.some(({ path }) => path[0] === name)))
        throw error;
      return [];
    }
  });
  return Object.fromEntries(entries);
}
