/** The numbers that trees search by, in place of comparing keys. */
import { apply, call } from "../../../code/code.js";
import type { Subject, TermCode } from "../../../kinds/record/term.js";
import { callsUser } from "../../../values/index.js";
import type { OrderingView } from "../../view.js";

/** Later terms seldom have bits left. */
const MOST_TERMS = 4;

const SCALES = { "small integers": "256", integers: "2 ** 40", any: "1" };

/** A function of `probe`, or `undefined` if the first term has no lead. See `src/runtime/containers/lead.ts`. */
export function leadFunction(
  { terms }: OrderingView,
  probe: string,
  subject: Subject = probe,
): string {
  const lead =
    packedLead(terms, subject) ??
    leadFrom(terms.slice(0, MOST_TERMS), subject, true);
  return lead === undefined ? "undefined" : `(${probe}) => ${lead}`;
}

/** From 0 to 1, unless it `isFirst`. */
function leadFrom(
  [code, ...others]: readonly TermCode[],
  subject: Subject,
  isFirst: boolean,
): string | undefined {
  const scalar = code?.scalar;
  if (code === undefined || scalar?.kind !== "number") return undefined;
  const { term, site, optional } = code;
  const { file } = site;
  // The user's code may cost more than the comparisons that it saves.
  if (callsUser(term)) return undefined;
  const isDescending = term.direction === "desc";
  const isBounded = !isFirst || optional;
  const rest = (): string => {
    const lead = leadFrom(others, subject, false);
    return lead === undefined ? "0" : isDescending ? `1 - ${lead}` : lead;
  };
  const present = (value: string): string => {
    const number = apply(scalar.convert, value);
    const lead =
      scalar.exact && scalar.range !== "any"
        ? call(file.runtime("leadWhole"), number, rest())
        : call(file.runtime("leadNumber"), number);
    return isBounded
      ? call(file.runtime("squeezeLead"), lead, SCALES[scalar.range])
      : lead;
  };
  const directed = (value: string): string =>
    isDescending ? `(1 - ${present(value)})` : present(value);
  if (!optional) return directed(code.read(subject));
  const lead = call(
    file.runtime("ifPresent"),
    code.read(subject),
    `(value) => ${directed("value")}`,
  );
  return `(${lead} ?? ${term.nulls === "first" ? 0 : 1})`;
}

/** By the number of terms, the bits that each gets but the first. */
const PACKED_BITS = [0, 0, 30, 18, 13, 10, 8];

/** Code for each term's value, if they are few and all likely to be small integers. */
export function smallIntegers(
  terms: readonly TermCode[],
  subject: Subject,
): string[] | undefined {
  const converts = terms.flatMap(({ term, scalar, optional }) =>
    scalar?.kind === "number" &&
    scalar.exact &&
    scalar.range === "small integers" &&
    !optional &&
    !callsUser(term)
      ? scalar.convert
      : [],
  );
  const fits =
    converts.length === terms.length &&
    terms.length > 0 &&
    terms.length < PACKED_BITS.length;
  return fits
    ? converts.map((convert, i) =>
        apply(convert, (terms[i] as TermCode).read(subject)),
      )
    : undefined;
}

/** A lead that is whole where it is exact, for a key of small integers. */
export function packedLead(
  terms: readonly TermCode[],
  subject: Subject,
): string | undefined {
  const bits = PACKED_BITS[terms.length] ?? 0;
  return smallIntegers(terms, subject)?.reduceRight((rest, value, i) => {
    const { term, site } = terms[i] as TermCode;
    const power = bits * (terms.length - 1 - i);
    const span = power === 0 ? "1" : `2 ** ${power}`;
    const isDescending = term.direction === "desc";
    const inner = isDescending && power > 0 ? `${span} - 1 - (${rest})` : rest;
    const lead =
      i === 0
        ? call(site.file.runtime("packFirst"), value, inner, span)
        : call(
            site.file.runtime("packField"),
            value,
            `2 ** ${bits}`,
            inner,
            span,
          );
    return isDescending
      ? `${i === 0 ? "" : `2 ** ${power + bits} - 1 `}- ${lead}`
      : lead;
  }, "0");
}
