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
const CHOICES =
  'write T? for a value that may be missing; declare other choices under "enums" or "unions"';
const UNCLOSED = 'add ">"; inside { } or [ ], a type with a comma needs quotes';
const TOO_DEEP = `the type is nested deeper than the limit of ${LIMITS.nesting} levels`;
const SPLIT = "declare a part of it as a record";

export function parseTypeExpression(text: string): TypeExpression | Mistake {
  if (text.length > LIMITS.expression) {
    return mistake(
      0,
      `the type is longer than the limit of ${LIMITS.expression} characters`,
      SPLIT,
    );
  }
  // The next token is last.
  const tokens = [...text.matchAll(TOKEN)].reverse();
  const next = (): string => tokens.at(-1)?.[0] ?? "";
  const here = (): number => tokens.at(-1)?.index ?? text.length;
  const take = (token: string): boolean => next() === token && !!tokens.pop();
  const fail = (message: string, hint: string): Mistake =>
    mistake(here(), message, literalUnionHint(text, here()) ?? hint);
  const unexpected = (expected: string): Mistake => {
    const found = next() === "" ? "the end" : quote(next());
    const isOpen = next() === "" && expected === '">"';
    const hint = next() === "|" ? CHOICES : isOpen ? UNCLOSED : FORMS;
    return fail(`expected ${expected}, found ${found}`, hint);
  };
  const expect = (token: string): Mistake | undefined =>
    take(token) ? undefined : unexpected(quote(token));

  function type(depth: number): TypeExpression | Mistake {
    if (depth > LIMITS.nesting) return fail(TOO_DEEP, SPLIT);
    let of = atom(depth);
    while (of.kind !== "mistake") {
      if (take("?")) of = { kind: "optional", of };
      else if (!take("[")) break;
      else if (++depth > LIMITS.nesting) return fail(TOO_DEEP, SPLIT);
      else of = expect("]") ?? { kind: "list", of };
    }
    return of;
  }

  function atom(depth: number): TypeExpression | Mistake {
    if (take("(")) {
      const inner = type(depth + 1);
      return inner.kind === "mistake" ? inner : (expect(")") ?? inner);
    }
    const [name, index] = [next(), here()];
    if (PUNCTUATION.test(name)) return unexpected("a type's name");
    tokens.pop();
    const args: TypeExpression[] = [];
    if (!take("<")) return { kind: "name", name, index, args };
    do {
      const arg = type(depth + 1);
      if (arg.kind === "mistake") return arg;
      args.push(arg);
    } while (take(","));
    return expect(">") ?? { kind: "name", name, index, args };
  }

  const result = type(0);
  const isDone = result.kind === "mistake" || next() === "";
  return isDone ? result : unexpected("the end of the type");
}
