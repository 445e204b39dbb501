/** A key term: the places in a row that it reads, and the order that it gives them. */
import type { Choose } from "../choices.js";
import { field, type Expression, type Reading } from "./expressions.js";
import { Place } from "./place.js";
import { codeunit, FORMATTED, isText } from "./scalars.js";
import {
  ascending,
  crossed,
  distinct,
  isMissing,
  thin,
  underlying,
  type Collation,
  type Sampling,
  type Shape,
  type Row,
} from "./shape.js";

export interface Term {
  /** A field, or the path to one. */
  readonly field?: string | readonly string[];
  /** In place of a field. */
  readonly value?: Expression;
  readonly direction: "asc" | "desc";
  readonly nulls?: "first" | "last";
  readonly collation?: Collation;
  readonly normalize?: "NFC" | "NFKC";
  readonly via?: Via;
  readonly pin?: readonly unknown[];
  /** False where a locale is involved, since no hash can follow one. */
  readonly hashed?: boolean;
}

export interface Via {
  /** Throws if the function does not accept the value. */
  readonly read: (value: unknown) => unknown;
  readonly type: Shape;
  /** Values to try besides the samples of the field's type. */
  readonly candidates: (field: Shape) => unknown[];
  /** Params that the function is known to work with. */
  readonly paramSamples?: readonly unknown[] | undefined;
  /** For a method that plain samples lack: its name, and functions to stand in for it. */
  readonly standIn?: readonly [name: string, functions: Shape];
}

export class Slot {
  readonly term: Term;
  readonly name: string;
  /** What the schema says that it reads, without repeats. */
  readonly reads: readonly Place[];
  /** What the tests change to move a row in this term. */
  readonly places: readonly Place[];
  readonly #reading: Reading;
  readonly #collation: Collation;

  /** @param outer The path to the record that the term belongs to. */
  constructor(root: Shape, term: Term, outer: readonly string[] = []) {
    this.term = term;
    this.#reading = (term.value ?? field(term.field ?? []))(root, outer);
    this.name = this.#reading.text;
    this.reads = distinct(this.#reading.places, (x, y) =>
      Number(!x.holds(y) || !y.holds(x)),
    );
    this.places = this.reads.flatMap((place) => {
      const [name, functions] = term.via?.standIn ?? [];
      if (name !== undefined)
        return new Place(root, [...place.path, name], functions);
      // A record's samples come from its key, which says nothing of what a function reads.
      const isWhole =
        term.via && !term.value && place.path.length === outer.length;
      const fields = isWhole ? place.present.fields?.() : undefined;
      return fields
        ? Object.keys(fields).map((x) => new Place(root, [...place.path, x]))
        : place;
    });
    this.#collation = normalized(term.collation ?? codeunit, term.normalize);
  }

  /** Its one place, unless it has several. */
  get place(): Place | undefined {
    return this.places.length === 1 ? this.places[0] : undefined;
  }

  /** The row with this term's values from another. */
  graft(row: Row, from: Row): Row {
    return this.places.reduce((next, x) => x.put(next, x.get(from)), row);
  }

  /** Whether two rows hold the very same values for this term. */
  isSame(a: Row, b: Row): boolean {
    return this.places.every((x) => Object.is(x.get(a), x.get(b)));
  }

  /** The row with each sample in one place, and then with samples in all of them. */
  samples(row: Row, sampling: Sampling): Row[] {
    const { place, places } = this;
    if (place)
      return this.#samplesOf(place, sampling).map((x) => place.put(row, x));
    const share = Math.max(sampling.limit / (places.length + 1), 6);
    const columns = places.map((x) =>
      thin(this.#samplesOf(x, sampling), share),
    );
    return crossed(row, columns, (all, i, x) => places[i]?.put(all, x) ?? all);
  }

  #samplesOf({ shape }: Place, sampling: Sampling): unknown[] {
    try {
      const samples = shape.samples({
        ...sampling,
        collation: this.#collation,
      });
      const { via, pin = [] } = this.term;
      const kind = typeof underlying(shape).plainest();
      const named = [...this.#reading.constants, ...(via ? [] : pin)]
        .filter((x) => typeof x === kind)
        .flatMap((x) =>
          isText(shape) ? [x, (x as string).toUpperCase()] : [x],
        );
      return [...samples.slice(0, 3), ...named, ...samples.slice(3)];
    } catch (error) {
      // One field of a whole record may have no finite value.
      if (this.place) throw error;
      return [];
    }
  }

  /** The row with each value that a `via` function is known or likely to take. */
  offers(row: Row): Row[] {
    const { via, value } = this.term;
    const given = this.reads.flatMap((place) =>
      via && (!value || isText(place.shape))
        ? via.candidates(place.shape).map((x) => place.put(row, x))
        : [],
    );
    const inner = this.places.filter(
      (place) => !this.reads.includes(place) && isText(place.shape),
    );
    return [
      ...given,
      ...inner.flatMap((place) => FORMATTED.map((x) => place.put(row, x))),
    ];
  }

  /** If there is text here, the row with each sample added to its end. */
  extend(row: Row, sampling: Sampling): Row[] {
    const { place } = this;
    const stem = place?.get(row);
    if (!place || !isText(place.shape) || typeof stem !== "string") return [];
    return this.#samplesOf(place, sampling).flatMap((ending) =>
      typeof ending === "string" ? [place.put(row, stem + ending)] : [],
    );
  }

  vary(row: Row, choose: Choose, sampling: Sampling): Row {
    const place = this.place ?? this.places[choose(this.places.length)];
    const inner = { ...sampling, collation: this.#collation };
    const value = place?.get(row);
    if (!place || (value === undefined && !this.place && !place.shape.missing))
      return row;
    return place.put(
      row,
      place.shape.vary(value ?? place.shape.plainest(), choose, inner),
    );
  }

  /** Whether one of its places is one of `inner`'s, or lies around it. */
  holds(inner: Slot): boolean {
    return this.places.some((outer) =>
      inner.places.some((place) => outer.holds(place)),
    );
  }

  /** What the term orders: its value, or the result of `via`. */
  read(row: Row): unknown {
    const [value, { via }] = [this.#reading.read(row), this.term];
    return via && !isMissing(value) ? via.read(value) : value;
  }

  compare(a: Row, b: Row): number {
    const { direction, nulls, via, pin = [] } = this.term;
    const [x, y] = [this.read(a), this.read(b)];
    if (isMissing(x) || isMissing(y)) {
      const last = ascending(isMissing(x), isMissing(y));
      return nulls === "first" ? 0 - last : last;
    }
    const shape = via?.type ?? (this.#reading.shape as Shape);
    const compare = (p: unknown, q: unknown): number =>
      shape.compare(p, q, this.#collation);
    const rank = (value: unknown): number =>
      [...pin, value].findIndex(
        (each) => each === value || compare(each, value) === 0,
      );
    const sign = (pin.length && ascending(rank(x), rank(y))) || compare(x, y);
    return direction === "desc" ? 0 - sign : sign;
  }
}

function normalized(collation: Collation, form?: "NFC" | "NFKC"): Collation {
  if (!form) return collation;
  return {
    ...collation,
    compare: (a, b) => collation.compare(a.normalize(form), b.normalize(form)),
    samples: [...collation.samples, "\ufb01", "fi", "\u212b", "\u00c5"],
  };
}
