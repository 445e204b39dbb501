/** The code for one term of an ordering. */
import {
  apply,
  call,
  type Code,
  type Expression,
  firstDifference,
  nameOf,
  type Operation,
} from "../../code/code.js";
import { constant } from "../../code/constant.js";
import { literal } from "../../code/escape.js";
import { isExact } from "../../collations/rule.js";
import { isPrimitive } from "../../ir/members.js";
import { nameSuffix } from "../../ir/names.js";
import { orMissing } from "../../ir/optional.js";
import { pathText } from "../../ir/terms.js";
import type { RecordDecl, Term, Type, TypeOf } from "../../ir/types.js";
import { fieldsOf } from "../../values/field.js";
import type { Source } from "../../values/form.js";
import {
  formOf,
  mayBeMissing,
  orderedType,
  pathsRead,
  printValue,
  valueText,
  valueType,
} from "../../values/index.js";
import type { FileTypes, Scalar, Site } from "../kind.js";
import { entryType } from "../map.js";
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
    const { pin } = this.term;
    if (pin === undefined) return this.site.scalar(this.type);
    const convert: Code = (value) => call(this.pinRank, value);
    return { kind: "number", convert, exact: false, range: "small integers" };
  }

  /** A function from a value to its place among the pinned ones. */
  get pinRank(): string {
    const { site, term, type } = this;
    const { file } = site;
    const byIdentity =
      isPrimitive(type) && (type.kind !== "string" || isExact(site.text));
    const args = [
      constant(term.pin),
      ...(byIdentity ? [] : [site.named("equals", type)]),
    ];
    return file.hoistLocal(
      `pin ${args.join()}`,
      `pin${this.#label}`,
      (name) =>
        `const ${name} = /* @__PURE__ */ ${call(file.runtime("pinned"), ...args)};`,
    );
  }

  /** The name of a function that orders two values which are there, ascending. */
  get ascending(): string {
    return this.#presentByName("compare");
  }

  read(subject: Subject): string {
    return this.#value(subject).code;
  }

  compare(a: Subject, b: Subject): string {
    const { direction, nulls } = this.term;
    const values = [this.#value(a), this.#value(b)];
    const directed = <T>(pair: T[]): T[] =>
      direction === "asc" ? pair : pair.toReversed();
    const inner = (): Code => this.#present("compare");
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
    const code = this.site.code("equals", this.#type);
    return this.#use("equals", code, [], values);
  }

  /** `hash` must be a variable. */
  mix(hash: string, subject: Subject): string {
    const value = this.#value(subject);
    return this.#use("mix", this.site.code("mix", this.#type), [hash], [value]);
  }

  /** A call that throws unless the value is of its type. */
  checkResult(value: string): string {
    const { site, term } = this;
    const field = `${site.field} ${formOf(term.value).words(term.value)}`;
    const check = site.named("check", this.#type);
    return call(check, value, literal(field.trimEnd()));
  }

  /** Writes into `bytes` from the variable `at`, and gives the offset after. */
  write(subject: Subject): string {
    const { file } = this.site;
    const { direction, nulls } = this.term;
    const value = this.#value(subject);
    const inner = this.#present("write");
    const code: Code = (bytes, at, x) => {
      const present = (from: string): string => {
        const end = apply(inner, bytes, from, x);
        // The value of `from`, without its side effect.
        const start = this.optional ? `${at} + 1` : at;
        return direction === "asc"
          ? end
          : call(file.runtime("invert"), bytes, start, end);
      };
      return this.optional
        ? writeOptional(file, nulls, [bytes, at, x], present)
        : present(at);
    };
    return this.#use("write", code, ["bytes", "at"], [value]);
  }

  /** Reads the value from `reader`. */
  decode(): string {
    const { file } = this.site;
    const { direction, value } = this.term;
    const present =
      direction === "asc"
        ? apply(this.#present("read"), "reader")
        : call(
            file.runtime("readDescending"),
            "reader",
            this.#presentByName("read"),
          );
    const type = valueType(value);
    if (type.kind !== "optional") return present;
    return readOptional(file, "reader", present, type.rejectsNull);
  }

  get #type(): Type {
    return this.optional ? orMissing(this.type) : this.type;
  }

  #value(subject: Subject): Expression {
    const { file, types, field } = this.site;
    const source =
      typeof subject === "string" ? fieldsOf(file, subject) : subject;
    return printValue(this.term.value, {
      file,
      source,
      declare: (type) => types.typeOf(type, true),
      distinct: (type, collection) => {
        const element =
          type.kind === "map"
            ? entryType(type)
            : (type as TypeOf<"set">).element;
        const plain = types.site({ collation: { kind: "codeunit" } }, field);
        return call(
          file.runtime("sortedDistinct"),
          collection,
          plain.named("compare", element),
        );
      },
    });
  }

  /** An operation on a value that is there, with the pinned ones first. */
  #present(operation: "compare" | "write" | "read"): Code {
    const { site, type } = this;
    const { file } = site;
    if (!this.term.pin) return site.code(operation, type);
    const rank = (value: string): string => call(this.pinRank, value);
    const forms: Record<typeof operation, Code> = {
      compare: (a, b) =>
        firstDifference([
          call(file.runtime("compareInt"), rank(a), rank(b)),
          apply(site.code("compare", type), a, b),
        ]),
      write: (bytes, at, value) =>
        call(
          site.named("write", type),
          bytes,
          call(file.runtime("writeCount"), bytes, at, rank(value)),
          value,
        ),
      read: (reader) =>
        call(file.runtime("readPinned"), reader, site.named("read", type)),
    };
    return forms[operation];
  }

  #presentByName(operation: "compare" | "read"): string {
    if (!this.term.pin) return this.site.named(operation, this.type);
    return this.#named(operation, this.#present(operation), this.type);
  }

  /** A piece of an identifier: the first field that it reads. */
  get #label(): string {
    return nameSuffix(pathText(pathsRead(this.term)[0] ?? []));
  }

  #named(operation: Operation, code: Code, type: Type): string {
    const { file, types } = this.site;
    const label = `${this.#label}Field`;
    return nameOf(code, operation, file, label, () => types.typeOf(type, true));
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
    const chosen = inPlace ? code : this.#named(operation, code, this.#type);
    return apply(chosen, ...args);
  }
}

/** Whether the last argument, which is a value, appears more than once. */
function repeatsArgument(code: Code, count: number): boolean {
  const probes = Array.from({ length: count }, (_, i) => `\0${i}\0`);
  return apply(code, ...probes).split(`\0${count - 1}\0`).length > 2;
}
