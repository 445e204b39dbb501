/** One place in a record, and the order that a key term gives it. */
import type { Choose } from "../choices.js";
import { codeunit, isText } from "./scalars.js";
import {
  ascending,
  isMissing,
  type Collation,
  type Sampling,
  type Shape,
} from "./shape.js";

export type Row = Readonly<Record<string, unknown>>;

export interface Term {
  /** A field, or the path to one. */
  readonly field: string | readonly string[];
  readonly direction: "asc" | "desc";
  readonly nulls?: "first" | "last";
  readonly collation?: Collation;
  readonly normalize?: "NFC" | "NFKC";
  readonly via?: Via;
  /** False where a locale is involved, since no hash can follow one. */
  readonly hashed?: boolean;
}

export interface Via {
  /** Throws if the function does not accept the value. */
  readonly read: (value: unknown) => unknown;
  readonly type: Shape;
  /** Values to try besides the samples of the field's type. */
  readonly candidates: (field: Shape) => unknown[];
}

export class Slot {
  readonly term: Term;
  readonly path: readonly string[];
  readonly name: string;
  /** The type of the field. */
  readonly shape: Shape;
  /** The type of each record on the path, outermost first. */
  readonly #parents: Shape[] = [];
  readonly #collation: Collation;

  constructor(root: Shape, term: Term) {
    this.term = term;
    this.path = [term.field].flat();
    this.name = this.path.length > 0 ? this.path.join(".") : "the value";
    this.shape = this.path.reduce((parent, name) => {
      this.#parents.push(parent);
      const field = (parent.present ?? parent).fields?.()[name];
      if (!field) throw new Error(`There is no field ${this.name}.`);
      return field;
    }, root);
    this.#collation = normalized(term.collation ?? codeunit, term.normalize);
  }

  get(row: Row): unknown {
    return this.path.reduce<unknown>(
      (value, name) => (value as Row | null | undefined)?.[name],
      row,
    );
  }

  /** A copy of the row with another value here, unless that is missing in a way that the type forbids. */
  put(row: Row, value: unknown): Row {
    const allowed = !isMissing(value) || this.shape.missing?.includes(value);
    return allowed ? this.#replace(row, value, this.path.length) : row;
  }

  #replace(row: Row, value: unknown, steps: number): Row {
    const change = (current: unknown, step: number): unknown => {
      const [name, parent] = [this.path[step], this.#parents[step]];
      if (step === steps || name === undefined || !parent) return value;
      const record = (current ?? (parent.present ?? parent).plainest()) as Row;
      return { ...record, [name]: change(record[name], step + 1) };
    };
    return change(row, 0) as Row;
  }

  samples(sampling: Sampling): unknown[] {
    return this.shape.samples({ ...sampling, collation: this.#collation });
  }

  /** The row with each optional step of the path missing. */
  cutShort(row: Row): Row[] {
    return this.#parents.flatMap(({ missing = [] }, step) =>
      missing.map((value) => this.#replace(row, value, step)),
    );
  }

  /** If there is text here, the row with each sample added to its end. */
  extend(row: Row, sampling: Sampling): Row[] {
    const stem = this.get(row);
    if (!isText(this.shape) || typeof stem !== "string") return [];
    return this.samples(sampling).flatMap((ending) =>
      typeof ending === "string" ? [this.put(row, stem + ending)] : [],
    );
  }

  vary(row: Row, choose: Choose, sampling: Sampling): Row {
    const value = this.get(row) ?? this.shape.plainest();
    const inner = { ...sampling, collation: this.#collation };
    return this.put(row, this.shape.vary(value, choose, inner));
  }

  /** What the term orders: the field, or the result of `via`. */
  read(row: Row): unknown {
    const [value, { via }] = [this.get(row), this.term];
    return via && !isMissing(value) ? via.read(value) : value;
  }

  compare(a: Row, b: Row): number {
    const { direction, nulls, via } = this.term;
    const [x, y] = [this.read(a), this.read(b)];
    if (isMissing(x) || isMissing(y)) {
      const last = ascending(isMissing(x), isMissing(y));
      return nulls === "first" ? 0 - last : last;
    }
    const sign = (via?.type ?? this.shape).compare(x, y, this.#collation);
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
