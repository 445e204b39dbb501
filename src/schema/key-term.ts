/** Parses `FIELD [asc|desc] [nulls first|last] [collate NAME]`. */
import { keyword } from "./conform.js";
import { didYouMean, quote } from "./diagnostics.js";
import { LIMITS } from "./limits.js";
import { mistake, type Mistake } from "./problems.js";

export interface Word {
  readonly text: string;
  readonly index: number;
}

export interface KeyTerm {
  readonly kind: "term";
  readonly field: Word;
  direction?: "asc" | "desc";
  nulls?: "first" | "last";
  collation?: Word;
}

const CLAUSES = ["asc", "desc", "nulls", "collate"] as const;
const FORM = "a term is FIELD [asc|desc] [nulls first|last] [collate NAME]";

/**
 * A field's name may hold spaces and keywords, so the field is the longest run
 * of leading words that `isField` accepts; failing that, all before a keyword.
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
  const words = [...text.matchAll(/\S+/g)].map((match) => ({
    text: match[0],
    index: match.index,
  }));
  if (words.length === 0) return mistake(0, "the term is empty", FORM);

  const join = (run: readonly Word[]): Word => {
    const index = run[0]?.index ?? 0;
    const last = run.at(-1) ?? { text: "", index };
    return { text: text.slice(index, last.index + last.text.length), index };
  };
  /** Takes one word, and those after it up to the next keyword. */
  const takeName = (): Word => {
    const end = words.findIndex((w, i) => i > 0 && keyword(w.text, CLAUSES));
    return join(words.splice(0, end < 0 ? words.length : end));
  };

  const last = words.findLastIndex((_, i) =>
    isField(join(words.slice(0, i + 1)).text),
  );
  const field = last < 0 ? takeName() : join(words.splice(0, last + 1));
  const term: KeyTerm = { kind: "term", field };
  for (let word = words.shift(); word; word = words.shift()) {
    const clause = keyword(word.text, CLAUSES);
    if (clause === undefined) return strayWord(word);
    const next = words[0] ?? { text: "", index: text.length };
    if (clause === "collate") {
      if (term.collation) return repeated(word, "collation");
      if (next.text === "") {
        return mistake(next.index, 'expected a name after "collate"', FORM);
      }
      term.collation = takeName();
    } else if (clause === "nulls") {
      if (term.nulls) return repeated(word, "place for nulls");
      const nulls = keyword(next.text, ["first", "last"]);
      if (nulls === undefined) {
        return mistake(
          next.index,
          'expected "first" or "last" after "nulls"',
          FORM,
        );
      }
      term.nulls = nulls;
      words.shift();
    } else {
      if (term.direction) return repeated(word, "direction");
      term.direction = clause;
    }
  }
  return term;
}

function strayWord({ text, index }: Word): Mistake {
  const meant =
    didYouMean(text, CLAUSES) ??
    CLAUSES.find((each) => text.toLowerCase().startsWith(each.slice(0, 4)));
  return mistake(
    index,
    `unexpected ${quote(text)} in a key term`,
    meant === undefined ? FORM : `did you mean ${quote(meant)}?`,
  );
}

function repeated({ index }: Word, what: string): Mistake {
  return mistake(
    index,
    `the term already has a ${what}`,
    "remove one of the two",
  );
}
