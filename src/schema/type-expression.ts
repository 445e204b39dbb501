/** Parses `map<string, Tag[]>?` and the like. Names are resolved elsewhere. */
import { quote } from "./diagnostics.js";
import { literalUnionHint } from "./enum-hint.js";
import { LIMITS } from "./limits.js";
import { mistake, type Mistake } from "./problems.js";

export type TypeExpression =
  | {
      readonly kind: "name";
      readonly name: string;
      readonly index: number;
      /** Empty when no `<…>` follows. */
      readonly args: readonly TypeExpression[];
    }
  | { readonly kind: "list" | "optional"; readonly of: TypeExpression };

/** A name is any run of other characters, inner spaces included. */
const TOKEN = /[<>,[\]?()|]|[^<>,[\]?()|\s]+(?:\s+[^<>,[\]?()|\s]+)*/g;
const PUNCTUATION = /^[<>,[\]?()|]?$/;
const FORMS = "types are written T, T?, T[], tuple<A, B>, set<T> or map<K, V>";

export function parseTypeExpression(text: string): TypeExpression | Mistake {
  if (text.length > LIMITS.expression) {
    return mistake(
      0,
      `the type is longer than the limit of ${LIMITS.expression} characters`,
      "declare a part of it as a record",
    );
  }
  const parser = new Parser(text);
  const type = parser.type(0);
  const result = type.kind === "mistake" ? type : (parser.expect("") ?? type);
  if (result.kind !== "mistake") return result;
  return {
    ...result,
    hint: literalUnionHint(text, result.index) ?? result.hint,
  };
}

class Parser {
  /** The next token is last. The empty one marks the end. */
  readonly #tokens: { readonly text: string; readonly index: number }[];
  readonly #end: { readonly text: string; readonly index: number };

  constructor(text: string) {
    this.#end = { text: "", index: text.length };
    this.#tokens = [...text.matchAll(TOKEN)]
      .map((match) => ({ text: match[0], index: match.index }))
      .reverse();
  }

  get #next(): { readonly text: string; readonly index: number } {
    return this.#tokens.at(-1) ?? this.#end;
  }

  type(depth: number): TypeExpression | Mistake {
    if (depth > LIMITS.nesting) return this.#tooDeep();
    let type = this.#atom(depth);
    while (type.kind !== "mistake") {
      if (this.#take("?")) type = { kind: "optional", of: type };
      else if (!this.#take("[")) break;
      else if (++depth > LIMITS.nesting) return this.#tooDeep();
      else type = this.expect("]") ?? { kind: "list", of: type };
    }
    return type;
  }

  expect(text: string): Mistake | undefined {
    if (this.#take(text)) return undefined;
    return this.#unexpected(text === "" ? "the end of the type" : quote(text));
  }

  #atom(depth: number): TypeExpression | Mistake {
    if (this.#take("(")) {
      const inner = this.type(depth + 1);
      return inner.kind === "mistake" ? inner : (this.expect(")") ?? inner);
    }
    const { text: name, index } = this.#next;
    if (PUNCTUATION.test(name)) return this.#unexpected("a type's name");
    this.#tokens.pop();
    const args: TypeExpression[] = [];
    if (!this.#take("<")) return { kind: "name", name, index, args };
    do {
      const arg = this.type(depth + 1);
      if (arg.kind === "mistake") return arg;
      args.push(arg);
    } while (this.#take(","));
    return this.expect(">") ?? { kind: "name", name, index, args };
  }

  #take(text: string): boolean {
    const found = this.#next.text === text;
    if (found) this.#tokens.pop();
    return found;
  }

  #unexpected(expected: string): Mistake {
    const { text, index } = this.#next;
    let hint = FORMS;
    if (text === "|") {
      hint =
        'write T? for a value that may be missing; declare other choices under "enums" or "unions"';
    } else if (text === "" && expected === '">"') {
      hint = 'add ">"; inside { } or [ ], a type with a comma needs quotes';
    }
    const found = text === "" ? "the end" : quote(text);
    return mistake(index, `expected ${expected}, found ${found}`, hint);
  }

  #tooDeep(): Mistake {
    return mistake(
      this.#next.index,
      `the type is nested deeper than the limit of ${LIMITS.nesting} levels`,
      "declare a part of it as a record",
    );
  }
}
