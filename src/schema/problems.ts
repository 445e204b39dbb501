import type { Place } from "./place.js";
import { SchemaError, type Diagnostic, type Note } from "./diagnostics.js";
import { LIMITS } from "./limits.js";
import { placeIn, type Scalar } from "./tree.js";

/** Collects the mistakes of a whole run, so that it stops only once. */
export class Problems {
  readonly #found = new Map<string, Diagnostic>();
  readonly #texts = new Map<string, string | undefined>();
  #stopped = false;

  /** Records that the result depends on a file. Its text is for quoting. */
  addInput(file: string, text?: string): void {
    this.#texts.set(file, text ?? this.#texts.get(file));
  }

  get inputs(): string[] {
    return [...this.#texts.keys()].sort();
  }

  /** A mistake that is met twice, through a YAML alias say, is kept once. */
  report(
    place: Place,
    message: string,
    hint: string,
    related?: Note,
  ): undefined {
    this.add({ place, message, hint, ...(related && { related }) });
  }

  reportIn(
    source: Scalar,
    { index, message, hint, related }: Mistake,
  ): undefined {
    this.report(placeIn(source, index), message, hint, related);
  }

  /** Throws all that was reported, once that reaches the limit. */
  add(diagnostic: Diagnostic): void {
    if (this.#stopped) this.throwIfAny();
    const { place, message } = diagnostic;
    this.#found.set(
      JSON.stringify([place.file, place.line, place.column, message]),
      diagnostic,
    );
    if (this.#found.size < LIMITS.mistakes) return;
    this.#stopped = true;
    this.throwIfAny();
  }

  /** Throws all that was reported. */
  throwIfAny(): void {
    if (this.#found.size === 0) return;
    throw new SchemaError(this.quoted([...this.#found.values()]), this.inputs);
  }

  /** With their source lines, in the order of the text. */
  quoted(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const quoted = <T extends Note>(note: T): T => {
      const { file, line } = note.place;
      const text = this.#texts.get(file);
      const sourceLine = text?.split(/\r\n?|\n/, line)[line - 1];
      return sourceLine === undefined ? note : { ...note, sourceLine };
    };
    return diagnostics
      .toSorted((a, b) => comparePlaces(a.place, b.place))
      .map((each) => ({
        ...quoted(each),
        ...(each.related && { related: quoted(each.related) }),
      }));
  }
}

export function comparePlaces(a: Place, b: Place): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** A mistake at `index` in a short text, as the expression parsers return it. */
export interface Mistake {
  readonly kind: "mistake";
  readonly index: number;
  readonly message: string;
  readonly hint: string;
  readonly related?: Note;
}

export function mistake(index: number, message: string, hint: string): Mistake {
  return { kind: "mistake", index, message, hint };
}
