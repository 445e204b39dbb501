/** Shapes as code. A test file holds that code, and `verify` runs it. */
import { call } from "../../code/code.js";
import { literal } from "../../code/escape.js";
import type { Notation } from "../../code/notation.js";
import type { SourceFile } from "../../code/source-file.js";
import type { LawsValue } from "../../code/symbols.js";
import type { Export, RecordDecl, UnionDecl } from "../../ir/types.js";
import { define } from "./notation.js";

type Scope = Pick<SourceFile, "laws" | "allocate" | "userFunction">;

export class Printer implements Notation<string> {
  /** The shapes named so far, each before those it led to. */
  readonly shapes = new Map<object, { name: string; code: string }>();
  readonly value: (value: unknown) => string;
  readonly #scope: Scope;

  constructor(scope: Scope, value: Printer["value"]) {
    this.#scope = scope;
    this.value = value;
  }

  shape(name: LawsValue, args?: string[]): string {
    const symbol = this.#scope.laws(name);
    return args ? call(symbol, ...args) : symbol;
  }

  declared(decl: RecordDecl | UnionDecl): string {
    const known = this.shapes.get(decl);
    if (known) return known.name;
    const stem = decl.name.replace(/^[A-Z]/, (first) => first.toLowerCase());
    const shape = { name: this.#scope.allocate(`${stem}Shape`), code: "" };
    this.shapes.set(decl, shape);
    const maker = "variants" in decl ? "union" : "record";
    shape.code = this.shape(maker, [`() => (${define(decl, this)})`]);
    return shape.name;
  }

  userFunction(source: Export): string {
    return this.#scope.userFunction(source);
  }

  param(name?: string): string {
    return name === undefined ? "params" : `params[${literal(name)}]`;
  }
}
