/**
 * A term as something cheap to compare. Sorts, trees, hash tables and heaps all take
 * that from here, with the term's direction and its place for missing values.
 */
import { apply, call, type Code } from "../../code/code.js";
import type { Scalar } from "../../kinds/kind.js";
import type { Subject, TermCode } from "../../kinds/record/term.js";
import { callsUser } from "../../values/index.js";

type Numeric = Extract<Scalar, { kind: "number" }>;

/** Code that is cheap to repeat, and that the compiler narrows. */
const PROPERTY_CHAIN = /^\w+(\.\w+|\[\d+\])*$/;

export class CheapTerm {
  readonly code: TermCode;
  readonly descending: boolean;
  /** Where missing values go, if there can be any. */
  readonly nulls: "first" | "last" | undefined;
  /** How a value that is there becomes a number, ascending. That of a string holds only its start. */
  readonly numeric: Numeric | undefined;
  readonly isText: boolean;

  constructor(code: TermCode) {
    const { term, optional, scalar } = code;
    this.code = code;
    this.descending = term.direction === "desc";
    this.nulls = optional ? term.nulls : undefined;
    this.isText = scalar?.kind === "string";
    this.numeric = scalar?.kind === "string" ? textPrefix(code) : scalar;
  }

  /** Whether equal numbers are equal values, and likely to be small integers, at no cost in the user's code. */
  get isSmallInteger(): boolean {
    const { numeric, nulls, code } = this;
    return (
      numeric?.exact === true &&
      numeric.range === "small integers" &&
      nulls === undefined &&
      !callsUser(code.term)
    );
  }

  /** Two things, swapped if the term descends. */
  directed<T>(a: T, b: T): [T, T] {
    return this.descending ? [b, a] : [a, b];
  }

  /** The members of the sort's `Direction`. */
  get direction(): string[] {
    return [
      ...(this.descending ? ["descending: true"] : []),
      ...(this.nulls ? [`nulls: "${this.nulls}"`] : []),
    ];
  }

  /** Code for a number that never contradicts the term, NaN being the greatest. Only a finite one can be exact. */
  number(subject: Subject): string {
    const missing = (isFirst: boolean): string =>
      isFirst ? "-Infinity" : "Infinity";
    return this.#read(subject, (value) => this.#number(value), missing);
  }

  /** Code that writes the term into the `NormalizedKey` `out`, and whether that tells all its values apart. */
  normalize(subject: Subject): { code: string; exact: boolean } {
    const { site } = this.code;
    const sortKey = this.isText ? site.text.sortKey?.(site.file) : undefined;
    const method = this.numeric?.range === "any" ? "out.float" : "out.int";
    const write = (value: string): string =>
      sortKey
        ? call("out.text", apply(sortKey, value), String(this.descending))
        : call(method, this.#number(value));
    return {
      code: this.#read(
        subject,
        (value) =>
          this.nulls ? `out.mark(1) && ${write(value)}` : write(value),
        (isFirst) => `out.mark(${isFirst ? 0 : 2})`,
      ),
      exact: sortKey !== undefined || this.numeric?.exact === true,
    };
  }

  #number(value: string): string {
    const number = apply((this.numeric as Numeric).convert, value);
    const { file } = this.code.site;
    return this.descending ? call(file.runtime("reversed"), number) : number;
  }

  #read(
    subject: Subject,
    present: (value: string) => string,
    missing: (isFirst: boolean) => string,
  ): string {
    const { code, nulls } = this;
    const value = code.read(subject);
    if (nulls === undefined) return present(value);
    const otherwise = missing(nulls === "first");
    if (PROPERTY_CHAIN.test(value))
      return `(${value} == null ? ${otherwise} : ${present(value)})`;
    const ifPresent = code.site.file.runtime("ifPresent");
    return `(${ifPresent}(${value}, (value) => ${present("value")}) ?? ${otherwise})`;
  }
}

/** The terms up to the first that has no number. */
export function cheapTerms(terms: readonly TermCode[]): CheapTerm[] {
  const all = terms.map((code) => new CheapTerm(code));
  const end = all.findIndex(({ numeric }) => numeric === undefined);
  return end < 0 ? all : all.slice(0, end);
}

function textPrefix({ site: { text, file } }: TermCode): Numeric | undefined {
  const { estimate, writePrefix, label } = text;
  if (writePrefix === undefined) return undefined;
  const convert: Code = (value) => {
    if (estimate) return apply(estimate(file), value);
    const made = writePrefix(file);
    const constant = made.endsWith(")")
      ? file.hoistConstant(`prefix ${made}`, `write${label}Prefix`, () => made)
      : made;
    return call(file.runtime("prefixOfText"), value, constant);
  };
  return { kind: "number", convert, exact: false, range: "any" };
}
