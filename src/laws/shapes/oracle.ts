/** An ordering as the schema states it, and the rows that put it to the test. */
import { pick, seeded, type Choose } from "../choices.js";
import { relation } from "../transitivity.js";
import type { Domain } from "./domain.js";
import {
  distinct,
  isMissing,
  type Sampling,
  type Shape,
  type Row,
} from "./shape.js";
import { Slot } from "./slot.js";

/** The order of some terms: the first that tells two rows apart decides. */
export function inTurn(slots: readonly Slot[]): (a: Row, b: Row) => number {
  return (a, b) => slots.reduce((sign, slot) => sign || slot.compare(a, b), 0);
}

export class Oracle {
  readonly terms: readonly Slot[];
  /** The fields that no term reads. */
  readonly payload: readonly Slot[];
  readonly base: Row;
  readonly domain: Domain;
  /** The order that the generated code must have. */
  readonly compare: (a: Row, b: Row) => number;

  constructor(root: Shape<Row>, terms: readonly Slot[], domain: Domain) {
    this.terms = terms;
    this.base = domain.require(root.plainest());
    const paths = terms.flatMap(({ reads }) => reads).map(({ path }) => path);
    this.payload = unread(root, paths)
      .filter(([name = ""]) => root.of?.() ?? Object.hasOwn(this.base, name))
      .map((field) => new Slot(root, { field, direction: "asc" }));
    this.domain = domain;
    this.compare = inTurn(terms);
  }

  /** How the schema orders two rows, and why, in words. */
  explain(a: Row, b: Row): string {
    const order = relation("a", this.compare(a, b), "b");
    return `${order}, since ${reason(this, a, b)}`;
  }

  /** Rows that differ in one place, and elsewhere only as a `via` function demands. Never empty. */
  sweep(slot: Slot, sampling: Sampling): Row[] {
    return this.domain.sweep(slot, this.base, sampling);
  }

  /** Up to three rows that differ in this place, and then a twin of one. */
  few(slot: Slot, sampling: Sampling): Row[] {
    const rows = this.sweep(slot, sampling);
    const apart = distinct(rows, inTurn([slot]), 3);
    const isTwin = (row: Row): boolean =>
      !apart.includes(row) && apart.some((x) => slot.compare(x, row) === 0);
    return [...apart, ...rows.filter(isTwin).slice(0, 1)];
  }

  /** A few values in each place, in every combination if `size` allows: most pairs tie somewhere. */
  grid(slots: readonly Slot[], sampling: Sampling, size: number): Row[] {
    const columns = slots.map((slot) => this.few(slot, sampling));
    const counts = columns.map((column) => column.length);
    const rows = combinations(counts, size).map((choices) =>
      slots.reduce(
        (row, slot, i) => slot.graft(row, columns[i]?.[choices[i] ?? 0] as Row),
        this.base,
      ),
    );
    const valid = this.domain.admit(rows);
    return valid.length > 0 ? valid : [this.base];
  }

  /** A row that differs a little, usually in a term. */
  vary(row: Row, choose: Choose, sampling: Sampling): Row {
    const slots = [...this.terms, ...(choose(4) === 3 ? this.payload : [])];
    if (slots.length === 0) return row;
    const slot = pick(slots, choose);
    return (
      this.domain.admit([slot.vary(row, choose, sampling)], slot)[0] ?? row
    );
  }
}

export function reason({ terms }: Oracle, a: Row, b: Row): string {
  const slot = terms.find((term) => term.compare(a, b) !== 0);
  if (!slot) return "they are equal on every term";
  const { direction, nulls = "last" } = slot.term;
  const isGap = isMissing(slot.read(a)) || isMissing(slot.read(b));
  const rule = isGap ? `missing values go ${nulls}` : `${direction}ending`;
  return `they first differ on ${slot.name} (${rule})`;
}

/** The paths below `shape` that none of `paths` reaches. */
function unread(shape: Shape, paths: (readonly string[])[]): string[][] {
  if (paths.some((path) => path.length === 0)) return [];
  const fields = (shape.present ?? shape).fields?.() ?? {};
  return Object.entries(fields).flatMap(([name, field]) => {
    const below = paths.filter(([first]) => first === name);
    const rest = below.map((path) => path.slice(1));
    if (below.length === 0) return [[name]];
    return unread(field, rest).map((path) => [name, ...path]);
  });
}

/** Lists with one choice below each count, the lowest first: all of them, or `size` of them. */
function combinations(counts: number[], size: number): number[][] {
  const choose = seeded(1);
  const product = (some: number[]): number => some.reduce((x, y) => x * y, 1);
  const sum = (some: number[]): number => some.reduce((x, y) => x + y, 0);
  const total = product(counts);
  return Array.from({ length: Math.min(total, size) }, (_, n) =>
    counts.map((count, i) => {
      if (total <= size)
        return Math.floor(n / product(counts.slice(i + 1))) % count;
      return n < 3 ? Math.min(n, count - 1) : choose(count);
    }),
  ).sort((x, y) => sum(x) - sum(y));
}
