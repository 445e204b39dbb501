import { once } from "../choices.js";
import { Layout } from "./layout.js";
import { codeunit } from "./scalars.js";
import {
  complete,
  thin,
  type Fields,
  type Scope,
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
  layout(label?: string): Layout;
  readonly orderings?: () => Readonly<Record<string, NamedOrdering>>;
}

export const SCOPE: Scope = { collation: codeunit, depth: 5, limit: 80 };

/** Takes a function, so that types can refer to each other in any order. */
export function record(define: () => Definition): Declared {
  const definition = once(define);
  const orderings = (): Readonly<Record<string, NamedOrdering>> =>
    definition().orderings ?? {};
  const slots = (terms: readonly Term[]): Slot[] =>
    terms.map((term) => new Slot(shape, term));
  const keySlots = once(() => slots(definition().key));
  const allSlots = once(() => [
    ...keySlots(),
    ...slots(Object.values(orderings()).flatMap(({ by }) => by)),
  ]);
  const accepts = (row: Row): boolean => readable(row, allSlots());
  const key = once(() => new Layout(shape, keySlots(), accepts));
  const samples = new Map<number, Row[]>();

  let building = false;
  const plainest = once((): Row => {
    if (building) throw new Error("The type has no finite value.");
    building = true;
    try {
      return satisfyVia(
        plainFields(definition().fields, allSlots()),
        allSlots(),
      );
    } finally {
      building = false;
    }
  });

  const shape: Declared = {
    fields: () => definition().fields,
    orderings,
    plainest,
    complete(row) {
      const given = Object.entries(row).map(([name, value]) => [
        name,
        complete(definition().fields[name], value),
      ]);
      return { ...plainest(), ...(Object.fromEntries(given) as Row) };
    },
    samples(scope) {
      const rows = samples.get(scope.depth) ?? nestedSamples(key(), scope);
      samples.set(scope.depth, rows);
      return rows;
    },
    vary: (row, choose, scope) => key().vary(row, choose, scope),
    compare: (a, b) =>
      keySlots().reduce((sign, slot) => sign || slot.compare(a, b), 0),
    layout(label) {
      if (label === undefined) return key();
      const ordering = orderings()[label];
      if (!ordering) throw new Error(`There is no ordering ${label}.`);
      const tieBreak = ordering.ties === "key" ? keySlots() : [];
      return new Layout(shape, [...slots(ordering.by), ...tieBreak], accepts);
    },
  };
  return shape;
}

function nestedSamples(key: Layout, outer: Scope): Row[] {
  if (outer.depth === 0) return [key.base];
  const scope = { ...outer, depth: outer.depth - 1 };
  const share = scope.limit / key.terms.length;
  return [
    ...key.grid(key.terms, scope, 12),
    ...key.payload.flatMap((slot) => key.sweep(slot, scope).slice(1, 3)),
    ...key.terms.flatMap((slot) => thin(key.sweep(slot, scope), share)),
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

function readable(row: Row, slots: readonly Slot[]): boolean {
  try {
    return slots.every((slot) => slot.compare(row, row) === 0);
  } catch {
    return false;
  }
}

/** Replaces each value that a `via` function rejects. */
function satisfyVia(plain: Row, slots: readonly Slot[]): Row {
  return slots.reduce((row, slot, i) => {
    if (readable(row, [slot])) return row;
    const found = slot
      .sweep(row, { ...SCOPE, depth: 1 })
      .find((candidate) => readable(candidate, slots.slice(0, i + 1)));
    if (found) return found;
    throw new Error(
      `The \`via\` function of ${slot.name} accepts none of the values tried. ` +
        "Give the field values in the schema's `examples`, or give the " +
        "function a `samples` property that lists some.",
    );
  }, plain);
}
