/** The notation of a test file: shapes as code. */
import { call } from "../../code/code.js";
import { constant } from "../../code/constant.js";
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
  #paramReads = 0;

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
    const reads = this.#paramReads;
    const at = this.declarations.push("") - 1;
    this.declarations[at] = render("tests/shape", {
      name,
      type: file.laws("Declared"),
      maker: file.laws(maker),
      definition: define(decl, this),
    });
    this.#paramReads = reads;
    return name;
  }

  userFunction(source: Export): string {
    return this.#file.userFunction(source);
  }

  value(value: unknown): string {
    return constant(value);
  }

  withParams(build: () => string): string {
    const before = this.#paramReads;
    const code = build();
    return `(${this.#paramReads > before ? "params" : ""}) => ${code}`;
  }

  param(name?: string): string {
    this.#paramReads++;
    return name === undefined ? "params" : `params[${literal(name)}]`;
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
}
