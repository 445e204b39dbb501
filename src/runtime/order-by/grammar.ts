/**
 * `FIELD [asc|desc] [nulls first|last] [collate NAME]`, in schemas and at run time.
 * Clauses come in any order, and keywords in any letter case.
 */

export interface Word {
  readonly text: string;
  readonly index: number;
}

export interface Clauses {
  direction?: "asc" | "desc";
  nulls?: "first" | "last";
  collation?: Word;
}

/** Why the clauses cannot be read. The caller words it. */
export type Fault =
  | { readonly fault: "stray"; readonly word: Word }
  | {
      /** `value`: what follows `word` does not fit it. That is empty at the end of the term. */
      readonly fault: "repeated" | "value";
      readonly word: Word;
      readonly clause: keyof Clauses;
      readonly next: Word;
    };

export const KEYWORDS: ReadonlyMap<string, keyof Clauses> =
  /* @__PURE__ */ new Map([
    ["asc", "direction"],
    ["desc", "direction"],
    ["nulls", "nulls"],
    ["collate", "collation"],
  ]);

/**
 * A name may hold spaces, commas and keywords, so the field is the longest that
 * `isField` accepts before a `boundary` or the end. Spaces before it are skipped,
 * unless only a name that starts with them fits.
 */
export function findField(
  text: string,
  isField: (name: string) => boolean,
  boundary: RegExp,
  from = 0,
  maxLength: number = text.length,
): Word | undefined {
  let first = from;
  while (/\s/.test(text.charAt(first))) first++;
  for (const index of new Set([first, from])) {
    const last = Math.min(index + maxLength, text.length);
    for (let end = last; end >= index; end--) {
      if (end < text.length && !boundary.test(text.charAt(end))) continue;
      const name = text.slice(index, end);
      if (isField(name)) return { text: name, index };
    }
  }
  return undefined;
}

/** Reads what follows the field, which ends at `start`, in a term that ends at `end`. */
export function parseClauses(
  text: string,
  start: number,
  end: number,
): Clauses | Fault {
  const words = wordsOf(text, start, end);
  const clauses: Clauses = {};
  for (let word = words.shift(); word; word = words.shift()) {
    const keyword = word.text.toLowerCase();
    const clause = KEYWORDS.get(keyword);
    if (clause === undefined) return { fault: "stray", word };
    const next = words[0] ?? { text: "", index: end };
    const value = next.text.toLowerCase();
    if (clause in clauses) return { fault: "repeated", word, clause, next };
    if (keyword === "asc" || keyword === "desc") {
      clauses.direction = keyword;
    } else if (clause === "nulls" && (value === "first" || value === "last")) {
      clauses.nulls = value;
      words.shift();
    } else if (clause === "collation" && value !== "") {
      clauses.collation = takeName(text, words);
    } else return { fault: "value", word, clause, next };
  }
  return clauses;
}

export function wordsOf(text: string, start: number, end: number): Word[] {
  return Array.from(text.slice(start, end).matchAll(/\S+/g), (match) => ({
    text: match[0],
    index: start + (match.index as number),
  }));
}

/** Takes one word, and those after it up to the next keyword. */
export function takeName(text: string, words: Word[]): Word {
  const stop = words.findIndex(
    (word, i) => i > 0 && KEYWORDS.has(word.text.toLowerCase()),
  );
  const run = words.splice(0, stop < 0 ? words.length : stop);
  const { index } = run[0] as Word;
  const last = run[run.length - 1] as Word;
  return { text: text.slice(index, last.index + last.text.length), index };
}
