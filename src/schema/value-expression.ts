/** Parses `coalesce(nullif(alias, ''), title)` and the like. Names are resolved elsewhere. */
import { findField } from "../runtime/order-by/grammar.js";
import { didYouMean, quote, suggest } from "./diagnostics.js";
import { LIMITS } from "./limits.js";
import { mistake, type Mistake } from "./problems.js";
import { booleanOf, numberOf } from "./tree.js";

const CALLS = ["length", "coalesce", "nullif"] as const;

export type ValueExpression = {
  readonly index: number;
  readonly end: number;
} & (
  | {
      readonly kind: "field" | "text" | "number" | "boolean";
      readonly text: string;
    }
  | {
      readonly kind: (typeof CALLS)[number];
      readonly args: readonly ValueExpression[];
    }
);

type IsField = (name: string) => boolean;

/** Gives `undefined` unless a call starts at `index`. */
export function parseCall(
  text: string,
  index: number,
  isField: IsField,
  depth = 0,
): ValueExpression | Mistake | undefined {
  const [head, name] = /^(\w+)\s*\(/.exec(text.slice(index)) ?? [];
  if (head === undefined || name === undefined) return undefined;
  // `desc(name)` is a guess at a direction, and has a hint of its own.
  if (/^(desc|descending|reversed?)$/i.test(name)) return undefined;
  const kind = CALLS.find((each) => each === name.toLowerCase());
  if (kind === undefined) {
    const hint = /^(lower|upper)/i.test(name)
      ? 'to ignore case, write "FIELD collate nocase"'
      : didYouMean(name, CALLS)
        ? suggest(name, CALLS)
        : `a term has ${CALLS.join(", ")}; any other function goes under "via"`;
    return mistake(index, `unknown function ${quote(name)}`, hint);
  }
  if (depth === LIMITS.nesting) {
    const message = `calls are nested deeper than the limit of ${LIMITS.nesting} levels`;
    return mistake(index, message, 'order by a function with "via"');
  }
  const args: ValueExpression[] = [];
  for (let at = index + head.length; ; at++) {
    const arg = parseArgument(
      text,
      skipSpace(text, at),
      isField,
      depth,
      args.length === 0,
    );
    if (arg.kind === "mistake") return arg;
    args.push(arg);
    at = skipSpace(text, arg.end);
    if (text[at] === ")") return { kind, args, index, end: at + 1 };
    if (text[at] !== ",") return expected('"," or ")"', text, at);
  }
}

/** A first argument is never a literal, so there `0` is the element of a tuple. */
function parseArgument(
  text: string,
  index: number,
  isField: IsField,
  depth: number,
  isFirst: boolean,
): ValueExpression | Mistake {
  const literal = parseLiteral(text, index);
  if (literal && !isFirst) return literal;
  const field = findField(text, isField, /[\s,)]/, index);
  if (field) return { kind: "field", ...field, end: index + field.text.length };
  if (literal) {
    return mistake(
      index,
      "the first argument is a literal, so it is the same for all",
      "put a field first",
    );
  }
  const call = parseCall(text, index, isField, depth + 1);
  if (call) return call;
  if (/['"]/.test(text.charAt(index))) {
    return mistake(
      index,
      "text goes between single quotes",
      "write 'text', and '' for a quote inside it",
    );
  }
  const word = /^[^,()]*/.exec(text.slice(index))?.[0].trimEnd();
  return word
    ? { kind: "field", text: word, index, end: index + word.length }
    : expected("an argument", text, index);
}

function parseLiteral(
  text: string,
  index: number,
): ValueExpression | undefined {
  const [word = "", quoted] =
    /^(?:'((?:[^']|'')*)'(?!')|[^\s,()]+)/.exec(text.slice(index)) ?? [];
  const span = { index, end: index + word.length };
  if (quoted !== undefined)
    return { kind: "text", text: quoted.replaceAll("''", "'"), ...span };
  if (booleanOf(word) !== undefined)
    return { kind: "boolean", text: word, ...span };
  return Number.isNaN(numberOf(word) ?? NaN)
    ? undefined
    : { kind: "number", text: word, ...span };
}

function skipSpace(text: string, index: number): number {
  return text.length - text.slice(index).trimStart().length;
}

function expected(what: string, text: string, index: number): Mistake {
  const isEnd = index === text.length;
  return mistake(
    index,
    `expected ${what}, found ${isEnd ? "the end" : quote(text.slice(index))}`,
    isEnd
      ? 'add ")"; inside [ ] or { }, a term with a comma needs double quotes around it'
      : "an argument is a field, a call, a number, true, false or 'text'",
  );
}
