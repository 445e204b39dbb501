/** The code for one term of an ordering. */
import {
  apply,
  call,
  nameOf,
  type Code,
  type Operation,
} from "../../code/code.js";
import { access, literal } from "../../code/escape.js";
import { nameSuffix } from "../../ir/names.js";
import type { RecordDecl, Term, Type } from "../../ir/types.js";
import type { FileTypes, Scalar, Site } from "../kind.js";
import { compareOptional, readOptional, writeOptional } from "../optional.js";

/** The term's field as a schema writes it: `address.city`. */
export function pathText(term: Pick<Term, "path">): string {
  return term.path.map((field) => field.name).join(".");
}

/**
 * `read` gives the term's value in a record. The other methods take such values,
 * as any expression, and apply the term's direction and place for missing values.
 */
export class TermCode {
  readonly term: Term;
  readonly site: Site;

  constructor(types: FileTypes, record: RecordDecl, term: Term) {
    this.term = term;
    this.site = types.site(term, `${record.name}.${pathText(term)}`);
  }

  /** The type of what `read` gives. */
  get valueType(): string {
    return this.site.types.typeOf(this.#type, true);
  }

  /** A value that is not missing, as a number or a string that orders as it does ascending. */
  get scalar(): Scalar | undefined {
    return this.site.scalar(this.term.type);
  }

  read(record: string): string {
    const { file } = this.site;
    let value = record;
    let chain = false;
    for (const { name, type } of this.term.path) {
      const optional = type.kind === "optional";
      value =
        optional && name in Object.prototype
          ? call(file.runtime("missing", "ownField"), value, literal(name))
          : access(value, name, chain);
      chain = optional;
    }
    return this.readFrom(value);
  }

  /** As `read`, from the value at the end of the path. */
  readFrom(value: string): string {
    const { file } = this.site;
    const { via, path } = this.term;
    if (via === undefined) return value;
    const convert = file.userFunction(via);
    return path.some(({ type }) => type.kind === "optional")
      ? call(file.runtime("missing", "ifPresent"), value, convert)
      : call(convert, value);
  }

  compare(a: string, b: string): string {
    const { direction, nulls, optional, type } = this.term;
    if (!optional) {
      const pair = direction === "asc" ? [a, b] : [b, a];
      return this.#use("compare", this.site.code("compare", type), pair, pair);
    }
    const code: Code = (x, y) => {
      const pair = direction === "asc" ? [x, y] : [y, x];
      const present = apply(this.site.code("compare", type), ...pair);
      return compareOptional(this.site.file, nulls, [x, y], present);
    };
    return this.#use("compare", code, [a, b], [a, b]);
  }

  equals(a: string, b: string): string {
    return this.#use(
      "equals",
      this.site.code("equals", this.#type),
      [a, b],
      [a, b],
    );
  }

  /** `hash` must be a variable. */
  mix(hash: string, value: string): string {
    return this.#use(
      "mix",
      this.site.code("mix", this.#type),
      [hash, value],
      [value],
    );
  }

  /** Writes into `bytes` from the variable `at`, and gives the offset after. */
  write(value: string): string {
    const { file } = this.site;
    const { direction, nulls, optional, type } = this.term;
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
        : call(file.runtime("bytes/writer", "invert"), bytes, start, end);
    };
    const code: Code = (bytes, at, x) =>
      optional
        ? writeOptional(file, nulls, [bytes, at, x], (after) =>
            directed(bytes, `${at} + 1`, after, x),
          )
        : directed(bytes, at, at, x);
    return this.#use("write", code, ["bytes", "at", value], [value]);
  }

  /** Reads the value from `reader`. */
  decode(): string {
    const { file } = this.site;
    const { direction, optional, type, path } = this.term;
    const present =
      direction === "asc"
        ? apply(this.site.code("read", type), "reader")
        : call(
            file.runtime("bytes/reader", "readDescending"),
            "reader",
            this.site.named("read", type),
          );
    if (!optional) return present;
    const declared = path.at(-1)?.type;
    return readOptional(
      file,
      "reader",
      present,
      declared?.kind === "optional" && declared.rejectsNull,
    );
  }

  get #type(): Type {
    const { optional, type } = this.term;
    return optional ? { kind: "optional", inner: type } : type;
  }

  /** In line, unless that would work out one of `values` twice. */
  #use(
    operation: Operation,
    code: Code,
    args: readonly string[],
    values: readonly string[],
  ): string {
    const inPlace =
      values.every(isPlainReference) || !repeatsArgument(code, args.length);
    const chosen = inPlace
      ? code
      : nameOf(code, operation, {
          file: this.site.file,
          label: `${nameSuffix(pathText(this.term))}Field`,
          type: () => this.valueType,
        });
    return apply(chosen, ...args);
  }
}

/** A variable or a chain of properties, which the compiler can narrow. */
function isPlainReference(code: string): boolean {
  return !/[(?]|\[(?![\d"])/.test(code.replace(/"(?:[^"\\]|\\.)*"/g, '""'));
}

/** Whether the last argument, which is a value, appears more than once. */
function repeatsArgument(code: Code, count: number): boolean {
  const probes = Array.from({ length: count }, (_, i) => `\0${i}\0`);
  return apply(code, ...probes).split(`\0${count - 1}\0`).length > 2;
}
