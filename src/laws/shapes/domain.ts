/**
 * The rows on which all of a record's `via` functions work. A function limits
 * its field for every term that reads it, so those terms share its values.
 */
import { Place } from "./place.js";
import { codeunit } from "./scalars.js";
import { distinct, type Sampling, type Shape, type Row } from "./shape.js";
import { Slot } from "./slot.js";

/** Replacements are sought among the simplest values. */
const SHALLOW: Sampling = { collation: codeunit, depth: 1, limit: 80 };

export class Domain {
  readonly #slots: readonly Slot[];
  readonly #vias: readonly Slot[];
  /** `#vias`, and those of the records that a term's path goes through. */
  readonly #sources: readonly Slot[];

  /** @param slots The terms of the key and of every ordering. */
  constructor(root: Shape, slots: readonly Slot[]) {
    this.#slots = slots;
    this.#vias = slots.filter(({ term }) => term.via);
    const nested = slots
      .flatMap(({ reads }) => reads)
      .flatMap(({ path }) => viasAlong(root, path));
    this.#sources = [...this.#vias, ...nested];
  }

  readonly accepts = (row: Row): boolean =>
    this.#slots.every((slot) => reads(slot, row));

  /** `base` with each acceptable value in one place. Never empty. */
  sweep(slot: Slot, base: Row, sampling: Sampling): Row[] {
    const tried = [
      ...slot.places.flatMap((place) => place.cutShort(base)),
      ...this.#tries(slot, base, sampling),
    ];
    const rows = this.admit(tried, slot);
    // Text in a strict format may still take any ending, which tests the collation.
    const last = rows.at(-1) ?? base;
    const endings =
      rows.length < tried.length ? slot.extend(last, sampling) : [];
    rows.push(...endings.filter(this.accepts));
    return rows.length > 0 ? rows : [base];
  }

  /** The rows, mended, less those that cannot be. */
  admit(rows: readonly Row[], ...keep: Slot[]): Row[] {
    return rows.map((row) => this.mend(row, ...keep)).filter(this.accepts);
  }

  /** Replaces each value that a function rejects, if it can do so and leave the values in `keep`. */
  mend(start: Row, ...keep: Slot[]): Row {
    return this.#vias.reduce((row, via) => {
      if (keep.some((slot) => via.holds(slot)) || reads(via, row)) return row;
      const needed = [via, ...this.#slots.filter((slot) => reads(slot, row))];
      const found = this.#tries(via, row, SHALLOW).find((near) =>
        needed.every((slot) => reads(slot, near)),
      );
      return found ?? row;
    }, start);
  }

  /** `mend`, where there is no other row to fall back on. */
  require(plain: Row): Row {
    const row = this.mend(plain);
    const stuck = this.#vias.find((via) => !reads(via, row));
    if (!stuck) return row;
    throw new Error(
      `The \`via\` function of ${stuck.name} accepts none of the values tried. ` +
        "Give the field values in the schema's `examples`, or give the " +
        "function a `samples` property that lists some.",
    );
  }

  /** The samples of the slot's type, and the candidates of each function on, around or inside it. */
  #tries(slot: Slot, row: Row, sampling: Sampling): Row[] {
    const offers = this.#sources
      .filter((via) => via.holds(slot) || slot.holds(via))
      .flatMap((via) => via.offers(row).map((offer) => ({ via, offer })));
    const unique = distinct(offers, (x, y) =>
      Number(x.via.name !== y.via.name || !x.via.isSame(x.offer, y.offer)),
    );
    return [...slot.samples(row, sampling), ...unique.map((x) => x.offer)];
  }
}

function reads(slot: Slot, row: Row): boolean {
  try {
    return slot.compare(row, row) === 0;
  } catch {
    return false;
  }
}

/** The `via` terms of each record on a path, restated from the root. */
function viasAlong(root: Shape, path: readonly string[]): Slot[] {
  return path.slice(1).flatMap((_, i) => {
    const outer = path.slice(0, i + 1);
    return (new Place(root, outer).present.terms?.() ?? [])
      .filter(({ via }) => via)
      .map((term) => new Slot(root, term, outer));
  });
}
