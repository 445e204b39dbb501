/** What trees search by, in place of comparing keys. See `src/runtime/containers/prefix-node.ts`. */
import { allOf, call } from "../../../code/code.js";
import type { Subject, TermCode } from "../../../kinds/record/term.js";
import type { OrderingView } from "../../view.js";
import { type CheapTerm, cheapTerms } from "../cheap-term.js";

/** By the number of terms, the bits that each gets but the first. */
const PACKED_BITS = [0, 0, 30, 18, 13, 10, 8];

/**
 * The members that give the finder `self` this layer, if the order can have it. It finds the fields in `probe`
 * through `subject`. All finders have the same members, which keeps the code that reads them quick.
 */
export function prefixMembers(
  tuned: OrderingView,
  self: string,
  probe: string,
  subject: Subject = probe,
): string[] {
  const { terms, file, optimizesSpeed } = tuned;
  const cheap = optimizesSpeed ? cheapTerms(terms) : [];
  const [first] = cheap;
  if (first === undefined) return [];
  const packed = smallIntegers(terms);
  // The engine compares these quicker than a prefix can be read from them.
  const isPlainText = first.isText && first.code.site.text.isCodeUnitOrder;
  const prefix = (): string =>
    packed
      ? packedPrefix(packed, subject)
      : call(file.runtime("prefixOfNumber"), first.number(subject));
  const descend = isPlainText ? "descendByText" : "descendByPrefix";
  return [
    `keyPrefix: ${isPlainText ? "undefined" : `(${probe}) => ${prefix()}`}`,
    `packs: ${packed !== undefined}`,
    `normalize: (out, ${probe}) => ${normalize(cheap, terms.length, subject)}`,
    seekMember(file.runtime(descend), self, probe),
  ];
}

/** The member that checks the probe and descends a tree. */
export function seekMember(
  descend: string,
  self: string,
  probe: string,
): string {
  return `seek: (tree, ${probe}, tie) => ${call(descend, "tree", probe, "tie", self)}`;
}

/** The terms, if they are few and all likely to be small integers. */
export function smallIntegers(
  terms: readonly TermCode[],
): CheapTerm[] | undefined {
  const small = cheapTerms(terms).filter((term) => term.isSmallInteger);
  const fits = small.length > 0 && small.length < PACKED_BITS.length;
  return fits && small.length === terms.length ? small : undefined;
}

/** A prefix that is whole where it is exact. */
function packedPrefix(terms: readonly CheapTerm[], subject: Subject): string {
  const bits = PACKED_BITS[terms.length] ?? 0;
  return terms.reduceRight((rest, term, i) => {
    const { file } = term.code.site;
    const power = bits * (terms.length - 1 - i);
    const span = power === 0 ? "1" : `2 ** ${power}`;
    const value = term.number(subject);
    return i === 0
      ? call(file.runtime("packFirst"), value, rest, span)
      : call(file.runtime("packField"), value, `2 ** ${bits}`, rest, span);
  }, "0");
}

function normalize(
  terms: readonly CheapTerm[],
  count: number,
  subject: Subject,
): string {
  const writes: string[] = [];
  for (const term of terms) {
    const { code, exact } = term.normalize(subject);
    writes.push(code);
    if (!exact) break;
    count--;
  }
  return allOf(count > 0 ? [...writes, "out.rest()"] : writes);
}
