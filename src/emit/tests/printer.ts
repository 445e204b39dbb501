/** The notation of a test file: shapes as code. */
import { call } from "../../code/code.js";
import { literal, propertyKey } from "../../code/escape.js";
import type { Notation } from "../../code/notation.js";
import { render } from "../../code/render.js";
import type { SourceFile } from "../../code/source-file.js";
import type { LawsValue } from "../../code/symbols.js";
import type { Export, RecordDecl, UnionDecl } from "../../ir/types.js";
import { define } from "./notation.js";

export class Printer implements Notation<string> {
  /** The declarations of the shapes named so far, each before those it led to. */
  readonly declarations: string[] = [];
  readonly #names = new Map<object, string>();
  readonly #file: SourceFile;

  constructor(file: SourceFile) {
    this.#file = file;
  }

  shape(name: LawsValue, args?: string[]): string {
    const symbol = this.#file.laws(name);
    return args ? call(symbol, ...args) : symbol;
  }

  declared(decl: RecordDecl | UnionDecl): string {
    const known = this.#names.get(decl);
    if (known !== undefined) return known;
    const file = this.#file;
    const stem = decl.name.replace(/^[A-Z]/, (first) => first.toLowerCase());
    const name = file.allocate(`${stem}Shape`);
    this.#names.set(decl, name);
    const maker = "variants" in decl ? "union" : "record";
    const at = this.declarations.push("") - 1;
    this.declarations[at] = render("tests/shape", {
      name,
      type: file.laws("Declared"),
      maker: file.laws(maker),
      definition: define(decl, this),
    });
    return name;
  }

  userFunction(source: Export): string {
    return this.#file.userFunction(source);
  }

  value(value: unknown): string {
    switch (typeof value) {
      case "string":
        return literal(value);
      case "bigint":
        return `${value}n`;
      case "object":
        return value === null ? "null" : this.#composite(value);
      default:
        return Object.is(value, -0) ? "-0" : String(value);
    }
  }

  list(items: string[]): string {
    return `[${items.join(", ")}]`;
  }

  object(entries: [string, string][]): string {
    const members = entries.map(
      ([key, code]) => `${propertyKey(key)}: ${code}`,
    );
    return `{ ${members.join(", ")} }`;
  }

  #composite(value: object): string {
    const items = (all: Iterable<unknown>): string =>
      this.list(Array.from(all, (item) => this.value(item)));
    if (Array.isArray(value)) return items(value);
    if (value instanceof Uint8Array) return `new Uint8Array(${items(value)})`;
    if (value instanceof Set) return `new Set<unknown>(${items(value)})`;
    if (value instanceof Map) {
      return `new Map<unknown, unknown>(${items(value)})`;
    }
    if (value instanceof Date) {
      const valid = !Number.isNaN(value.getTime());
      return `new Date(${valid ? literal(value.toISOString()) : "NaN"})`;
    }
    return this.object(
      Object.entries(value).map(([name, item]) => [name, this.value(item)]),
    );
  }
}
