/** The code for one term of an ordering. */
import {
  apply,
  call,
  nameOf,
  type Code,
  type Expression,
  type Operation,
} from "../../code/code.js";
import { literal } from "../../code/escape.js";
import { nameSuffix } from "../../ir/names.js";
import { orMissing } from "../../ir/optional.js";
import type { RecordDecl, Term, Type } from "../../ir/types.js";
import { fieldsOf } from "../../values/field.js";
import type { Source } from "../../values/form.js";
import {
  formOf,
  mayBeMissing,
  orderedType,
  printValue,
  valueText,
  valueType,
} from "../../values/index.js";
import type { FileTypes, Scalar, Site } from "../kind.js";
import { compareOptional, readOptional, writeOptional } from "../optional.js";

/** A record in a variable, or another way to its fields. */
export type Subject = string | Source;

/** Each method reads the term's value, and applies its direction and its place for missing values. */
export class TermCode {
  readonly term: Term;
  readonly site: Site;
  /** What is ordered where the value is there. */
  readonly type: Type;
  readonly optional: boolean;

  constructor(types: FileTypes, record: RecordDecl, term: Term) {
    this.term = term;
    this.site = types.site(term, `${record.name}.${valueText(term.value)}`);
    this.type = orderedType(term);
    this.optional = mayBeMissing(term);
  }

  /** The TypeScript type of what `read` gives. */
  get valueType(): string {
    return this.site.types.typeOf(this.#type, true);
  }

  /** A value that is not missing, as a number or a string that orders as it does ascending. */
  get scalar(): Scalar | undefined {
    return this.site.scalar(this.type);
  }

  read(subject: Subject): string {
    return this.#value(subject).code;
  }

  compare(a: Subject, b: Subject): string {
    const { direction, nulls } = this.term;
    const values = [this.#value(a), this.#value(b)];
    const directed = <T>(pair: T[]): T[] =>
      direction === "asc" ? pair : pair.toReversed();
    const inner = (): Code => this.site.code("compare", this.type);
    if (!this.optional)
      return this.#use("compare", inner(), [], directed(values));
    const code: Code = (x, y) => {
      const present = apply(inner(), ...directed([x, y]));
      return compareOptional(this.site.file, nulls, [x, y], present);
    };
    return this.#use("compare", code, [], values);
  }

  equals(a: Subject, b: Subject): string {
    const values = [this.#value(a), this.#value(b)];
    return this.#use(
      "equals",
      this.site.code("equals", this.#type),
      [],
      values,
    );
  }

  /** `hash` must be a variable. */
  mix(hash: string, subject: Subject): string {
    const value = this.#value(subject);
    return this.#use("mix", this.site.code("mix", this.#type), [hash], [value]);
  }

  /** A call that throws unless the value is of its type. */
  checkResult(subject: Subject): string {
    const { site, term } = this;
    const field = `${site.field} ${formOf(term.value).words(term.value)}`;
    const check = site.named("check", this.#type);
    return call(check, this.read(subject), literal(field.trimEnd()));
  }

  /** Writes into `bytes` from the variable `at`, and gives the offset after. */
  write(subject: Subject): string {
    const { file } = this.site;
    const { optional, type } = this;
    const { direction, nulls } = this.term;
    const value = this.#value(subject);
    const inner = this.site.code("write", type);
    /** `start` is the value of `at`, without its side effect. */
    const directed = (
      bytes: string,
      start: string,
      at: string,
      x: string,
    ): string => {
      const end = apply(inner, bytes, at, x);
      return direction === "asc"
        ? end
        : call(file.runtime("invert"), bytes, start, end);
    };
    const code: Code = (bytes, at, x) =>
      optional
        ? writeOptional(file, nulls, [bytes, at, x], (after) =>
            directed(bytes, `${at} + 1`, after, x),
          )
        : directed(bytes, at, at, x);
    return this.#use("write", code, ["bytes", "at"], [value]);
  }

  /** Reads the value from `reader`. */
  decode(): string {
    const { file } = this.site;
    const { optional, type } = this;
    const { direction, value } = this.term;
    const present =
      direction === "asc"
        ? apply(this.site.code("read", type), "reader")
        : call(
            file.runtime("readDescending"),
            "reader",
            this.site.named("read", type),
          );
    if (!optional) return present;
    const declared = valueType(value);
    return readOptional(
      file,
      "reader",
      present,
      declared?.kind === "optional" && declared.rejectsNull,
    );
  }

  get #type(): Type {
    return this.optional ? orMissing(this.type) : this.type;
  }

  #value(subject: Subject): Expression {
    const { file } = this.site;
    const source =
      typeof subject === "string" ? fieldsOf(file, subject) : subject;
    return printValue(this.term.value, file, source);
  }

  /** In line, unless that would work out one of `values` twice. */
  #use(
    operation: Operation,
    code: Code,
    leading: readonly string[],
    values: readonly Expression[],
  ): string {
    const args = [...leading, ...values.map((value) => value.code)];
    const inPlace =
      values.every(({ plain }) => plain) || !repeatsArgument(code, args.length);
    const chosen = inPlace
      ? code
      : nameOf(code, operation, {
          file: this.site.file,
          label: `${nameSuffix(valueText(this.term.value))}Field`,
          type: () => this.valueType,
        });
    return apply(chosen, ...args);
  }
}

/** Whether the last argument, which is a value, appears more than once. */
function repeatsArgument(code: Code, count: number): boolean {
  const probes = Array.from({ length: count }, (_, i) => `\0${i}\0`);
  return apply(code, ...probes).split(`\0${count - 1}\0`).length > 2;
}
