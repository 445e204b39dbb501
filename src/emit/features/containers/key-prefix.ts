/** What trees search by, in place of comparing keys. See `src/runtime/containers/prefix-node.ts`. */
import { allOf, call } from "../../../code/code.js";
import type { Subject, TermCode } from "../../../kinds/record/term.js";
import { callsUser } from "../../../values/index.js";
import type { OrderingView } from "../../view.js";
import { type CheapTerm, cheapTerms } from "../cheap-term.js";

/** Later terms seldom have bits left. */
const MOST_TERMS = 4;

const SCALES = { "small integers": "256", integers: "2 ** 40", any: "1" };

/** By the number of terms, the bits that each gets but the first. */
const PACKED_BITS = [0, 0, 30, 18, 13, 10, 8];

/** The members that give a finder this layer, if the order can have it. It finds the fields in `probe` through `subject`. */
export function prefixMembers(
  { terms, optimizesSpeed }: OrderingView,
  probe: string,
  subject: Subject = probe,
): string[] {
  const cheap = optimizesSpeed ? cheapTerms(terms) : [];
  if (cheap.length === 0) return [];
  const packed = smallIntegers(terms);
  const prefix = (): string =>
    packed
      ? packedPrefix(packed, subject)
      : prefixOf(cheap.slice(0, MOST_TERMS), subject);
  // The engine compares these quicker than a prefix can be read from them.
  const isPlainText =
    cheap[0]?.isText && cheap[0].code.site.text.isCodeUnitOrder;
  return [
    ...(isPlainText ? [] : [`keyPrefix: (${probe}) => ${prefix()}`]),
    ...(packed ? ["packs: true"] : []),
    `normalize: (out, ${probe}) => ${normalize(cheap, terms.length, subject)}`,
  ];
}

/** The member that checks the probe and descends a tree. `self` names the finder, whose other members it calls. */
export function seekMember(
  { file }: OrderingView,
  self: string,
  probe: string,
  prefixes: readonly string[],
): string {
  const hasNumber = prefixes.some((each) => each.startsWith("keyPrefix"));
  const otherwise =
    prefixes.length > 0 ? "descendByText" : "descendByComparing";
  const descend = file.runtime(hasNumber ? "descendByPrefix" : otherwise);
  return `seek: (tree, ${probe}, tie) => ${call(descend, "tree", probe, "tie", self)}`;
}

function prefixOf(terms: readonly CheapTerm[], subject: Subject): string {
  const [first, next] = terms as [CheapTerm, CheapTerm?];
  const { file } = first.code.site;
  const number = first.number(subject);
  if (!first.numeric?.exact || first.numeric.range === "any")
    return call(file.runtime("prefixOfNumber"), number);
  // Text and the user's code may cost more than the few comparisons that they would save here.
  const rest =
    next?.numeric && !next.isText && !callsUser(next.code.term)
      ? call(
          file.runtime("squeezePrefix"),
          prefixOf(terms.slice(1), subject),
          SCALES[next.numeric.range],
        )
      : "0";
  return call(file.runtime("prefixOfWhole"), number, rest);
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
