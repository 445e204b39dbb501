/** The few values that an unknown takes: ordinary ones, and those that the code singles out. */
import { isMissing, toNumber, type Kind } from "../terms/operations.js";
import { isCount, type Unknown } from "./uses.js";

export interface Values {
  readonly ordinary: readonly unknown[];
  readonly special: readonly unknown[];
}

/** The value of something that the code asks only to be there. */
export const PRESENT = Object.freeze({});

const DAY = 86_400_000;
const FIRST_DAY = Date.UTC(2024, 0, 1);

const TEXT =
  /(name|title|label|path|slug|text|type|kind|status|key|code|version)$/i;
const NEVER_BLANK =
  /(^|_|[a-z](?=[A-Z]))([aA]t|[iI]d|[dD]ate|[tT]ime(stamp)?|[tT]s)$/;

/** Text that is also read as a number is "numeral". */
type Shape = Kind | "numeral";

/** Where the code shows no kind, any would do, and a name may suggest one that reads well. */
export function shapeOf({ kinds, term }: Unknown): Shape {
  if (kinds.has("date")) return "date";
  if (kinds.has("text")) return kinds.has("number") ? "numeral" : "text";
  if (kinds.has("boolean")) return "boolean";
  return !kinds.has("number") && TEXT.test(term.lastName) ? "text" : "number";
}

function day(offset: number): string {
  return new Date(FIRST_DAY + offset)
    .toISOString()
    .replace("T00:00:00.000Z", "");
}

/** Steps of which one is within the tolerance, and two or three are not. */
function spread(tolerance: number): number[] {
  const step =
    Number.isInteger(tolerance) && tolerance > 1
      ? Math.min(tolerance - 1, Math.ceil(tolerance * 0.6))
      : tolerance * 0.6;
  return [1, 2, 3, 4].map((n) => Number((n * step).toPrecision(12)));
}

/** No two texts differ only in case, and they are in another order by code unit than by locale. */
function ordinaryValues(unknown: Unknown, shape: Shape): unknown[] {
  const { term, roles, defaults, matches, declared } = unknown;
  let { tolerance } = unknown;
  // Times and counts have no fractions, but times are too large for 32 bits.
  if (tolerance && tolerance <= 1 && (shape === "date" || isCount(term)))
    tolerance = shape === "date" && roles.has("wrapped") ? 2 ** 31 : undefined;
  if (shape === "boolean") return [true, false];
  if (shape === "date")
    return (tolerance ? spread(tolerance) : [0, DAY, 2 * DAY]).map(day);
  if (tolerance && shape === "number") return spread(tolerance);
  // Nothing says that this text spells a number.
  const isSubtracted = roles.has("subtracted") && !declared?.values;
  if (declared?.kind === "string" && isSubtracted) return ["1", "2", "a"];
  if (declared?.kind === "mixed" && (isSubtracted || !roles.has("converted")))
    return [1, 2, "a"];
  const numerals = roles.has("nan") ? ["9", "10", "11"] : [..."123456"];
  const all = {
    text: [..."aBcDeF"],
    numeral: numerals,
    number: [1, 2, 3, 4, 5, 6],
  };
  const taken = [...defaults, ...Array.from(matches, ({ value }) => value)];
  return all[shape]
    .filter((value) => !taken.includes(value))
    .slice(0, roles.has("linked") ? 5 : 3);
}

/** A value for a constant that no other constant has, and that is none of the ordinary ones. */
export function pinnedValue(constant: Unknown): unknown {
  const shape = shapeOf(constant);
  const n = 20 + constant.index;
  if (shape === "date") return day(n * DAY);
  return shape === "number" ? n : shape === "text" ? `m${n}` : String(n);
}

function constantValues(unknown: Unknown, shape: Shape): unknown[] {
  if (unknown.roles.has("pinned")) return [pinnedValue(unknown)];
  // Between the ordinary values, since a comparator may take it that no element equals one.
  if (shape === "date") return [day(DAY / 2), day(DAY * 1.5)];
  if (shape === "boolean") return [true, false];
  return shape === "text" ? ["ab", "bc"] : [1.5, 2.5];
}

/**
 * `matched` gives the value of each literal or constant that the unknown is compared with.
 * `hasParts` says whether other unknowns are read from it.
 */
export function valuesOf(
  unknown: Unknown,
  matched: readonly unknown[],
  hasParts: boolean,
): Values {
  const { term, roles, kinds, near, declared } = unknown;
  const shape = shapeOf(unknown);
  if (term.isConstant) {
    const literals = [...unknown.matches].filter((x) => x.isKnown);
    const special = literals.map(({ value }) => value);
    return { ordinary: constantValues(unknown, shape), special };
  }
  const isPlain =
    kinds.size === 0 && !roles.has("ordered") && unknown.matches.size === 0;
  const isFlag = isPlain && roles.has("truthy") && !hasParts && !declared;
  let ordinary = isFlag ? [true, false] : ordinaryValues(unknown, shape);
  if (isPlain && !isFlag && !roles.has("paired")) ordinary = [PRESENT];

  const special = matched.filter((value) => fits(value, shape));
  if (shape === "number") special.push(...[...near].filter(Number.isFinite));
  if (shape === "numeral") special.push(...[...near].map(String));
  if (roles.has("empty")) special.push("");
  if (roles.has("nan"))
    special.push(...(shape === "number" ? [NaN] : ["5a", "x"]));
  // `sort` never passes undefined, and a test that an element is there is taken as a formality.
  const isElement = term.op === "element";
  if (roles.has("null") || (isElement && roles.has("missing")))
    special.push(null);
  const isUnset = roles.has("missing") && !roles.has("null");
  if (!isElement && (roles.has("undefined") || isUnset))
    special.push(undefined);
  special.push(...(unknown.missing ?? []));
  const hasFalsy = [...ordinary, ...special].some((value) => !value);
  if (roles.has("truthy") && !hasFalsy && !(isElement && hasParts)) {
    const unset = isElement ? null : undefined;
    special.push(
      isCount(term) ? 0 : roles.has("required") ? blankOf(unknown) : unset,
    );
  }
  const listed = declared?.values;
  if (listed)
    ordinary = listed.filter((value) => !special.includes(value)).slice(0, 3);
  const isAdmitted = (value: unknown): boolean =>
    isMissing(value)
      ? !roles.has("required") && (unknown.missing?.includes(value) ?? true)
      : (listed?.includes(value) ?? true);
  return {
    ordinary,
    special: [...new Set(special)].filter(
      (x) => isAdmitted(x) && !ordinary.includes(x),
    ),
  };
}

/** The falsy value of a type that is never missing. No time or id is taken to be 0 or "". */
function blankOf({ kinds, term, declared }: Unknown): unknown {
  const isNever = kinds.has("date") || NEVER_BLANK.test(term.lastName);
  const kind = isNever ? undefined : declared?.kind;
  return kind === "string" ? "" : kind === "number" ? 0 : undefined;
}

/** A number that a date's time is compared with is no sample date. */
function fits(value: unknown, shape: Shape): boolean {
  return shape !== "date" || typeof value === "string" || !toNumber(value);
}
