/** A key term in a schema: the grammar of `orderBy`, with mistakes that have a place and a hint. */
import {
  findField,
  KEYWORDS,
  parseClauses,
  takeName,
  wordsOf,
  type Clauses,
  type Fault,
  type Word,
} from "../runtime/order-by/grammar.js";
import { didYouMean, quote } from "./diagnostics.js";
import { LIMITS } from "./limits.js";
import { mistake, type Mistake } from "./problems.js";
import { parseCall } from "./value-expression.js";

export type { Word };

export interface KeyTerm extends Clauses {
  readonly kind: "term";
  readonly field: Word;
}

const FORM = "a term is FIELD [asc|desc] [nulls first|last] [collate NAME]";

/**
 * The field is the longest name that `isField` accepts, or else a call, or else
 * all before a keyword.
 */
export function parseKeyTerm(
  text: string,
  isField: (name: string) => boolean,
): KeyTerm | Mistake {
  if (text.length > LIMITS.expression) {
    return mistake(
      0,
      `the term is longer than the limit of ${LIMITS.expression} characters`,
      FORM,
    );
  }
  if (isField(text)) return { kind: "term", field: { text, index: 0 } };
  const words = wordsOf(text, 0, text.length);
  const index = words[0]?.index;
  if (index === undefined) return mistake(0, "the term is empty", FORM);

  const named = namedField(text, isField);
  const call = named ? undefined : parseCall(text, index, isField);
  if (call?.kind === "mistake") return call;
  const field = call
    ? { text: text.slice(index, call.end), index }
    : (named ?? takeName(text, words));
  const start = field.index + field.text.length;
  const clauses = parseClauses(text, start, text.length);
  return "fault" in clauses
    ? mistakeFor(clauses)
    : { kind: "term", field, ...clauses };
}

/** The spaces between words are part of a name only if no other name fits. */
function namedField(
  text: string,
  isField: (name: string) => boolean,
): Word | undefined {
  const isPlain = (name: string): boolean =>
    name !== "" && name === name.trim() && isField(name);
  return findField(text, isPlain, /\s/) ?? findField(text, isField, /\s/);
}

function mistakeFor(found: Fault): Mistake {
  if (found.fault === "stray") return strayWord(found.word);
  const { word, clause, next } = found;
  if (found.fault === "repeated") {
    return mistake(
      word.index,
      `the term already has a ${clause === "nulls" ? "place for nulls" : clause}`,
      "remove one of the two",
    );
  }
  return mistake(
    next.index,
    clause === "nulls"
      ? 'expected "first" or "last" after "nulls"'
      : 'expected a name after "collate"',
    FORM,
  );
}

function strayWord({ text, index }: Word): Mistake {
  const keywords = [...KEYWORDS.keys()];
  const meant =
    didYouMean(text, keywords) ??
    keywords.find((each) => text.toLowerCase().startsWith(each.slice(0, 4)));
  return mistake(
    index,
    `unexpected ${quote(text)} in a key term`,
    meant === undefined ? FORM : `did you mean ${quote(meant)}?`,
  );
}
