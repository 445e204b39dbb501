/** Calls whose code is not in sight: the built-in functions, and all others by their names. */
import { apply, equal, get, inArms, isType, not, splits } from "./build.js";
import { operationOf, type Collation } from "./operations.js";
import {
  BOTH,
  literal,
  make,
  named,
  type Operator,
  type Term,
} from "./term.js";

type Unary = (x: Term) => Term;

function unary(op: Operator): Unary {
  return (x) => apply(op, [x]);
}

/** The functions that are known by name, of their first argument. */
const FUNCTIONS: readonly [RegExp, Unary][] = [
  [/^(Number|BigInt)$/, unary("number")],
  [/^(Number\.)?parseInt$/, unary("parseInt")],
  [/^(Number\.)?parseFloat$/, unary("parseFloat")],
  [/^String$/, unary("text")],
  [/^Boolean$/, (x) => not(not(x))],
  [/^(Number\.)?isNaN$/, unary("isNaN")],
  [/^(Number\.)?isFinite$/, (x) => not(apply("isNaN", [x]))],
  [/^(_\.)?is(Nil|Nullish|Undefined|Null)$/, unary("missing")],
  [/^is(Defined|NonNullable|NotNil)$/, (x) => not(apply("missing", [x]))],
  [/^Date\.parse$/, (x) => apply("number", [apply("date", [x])])],
  [/^Object\.freeze$/, (x) => x],
];
const TYPE_TEST = /^(?:_\.|Array\.)?is(String|Number|Boolean|Date|Array)$/;

export const RANDOM = /random|\b(p?rng|rand|rnd)\b/i;

/** In milliseconds. Date libraries cut a difference down to whole ones of these. */
const UNITS = new Map([
  [/^(seconds?|Seconds|s)$/, 1000],
  [/^(minutes?|Minutes|m)$/, 60_000],
  [/^(hours?|Hours|h)$/, 3_600_000],
  [/^(days?|Days|d)$/, 86_400_000],
  [/^(weeks?|Weeks|w)$/, 7 * 86_400_000],
  [/^(months?|Months|M)$/, 30 * 86_400_000],
  [/^(years?|Years|y)$/, 365 * 86_400_000],
]);

const KEEPS_ORDER = /^(getTime|valueOf|toString|trim|normalize)$/;

/** The names that libraries give to their boolean comparisons. */
const PREDICATES: readonly [RegExp, (x: Term, y: Term) => Term][] = [
  [/^(lt|(is)?(lessThan|before))$/i, (x, y) => apply("<", [x, y])],
  [/^(gt|(is)?(greaterThan|after))$/i, (x, y) => apply("<", [y, x])],
  [/^(lte|isSameOrBefore)$/, (x, y) => apply("<=", [x, y])],
  [/^(gte|isSameOrAfter)$/, (x, y) => apply("<=", [y, x])],
  [/^(eq|is|equals?|isEqual|isSame\w*|hasSame)$/, alike],
];
const OTHER_PREDICATE =
  /^(is|has|should|can|are)[A-Z]|^(test|match|some|every|includes|has|contains|startsWith|endsWith|indexOf)$/;

/** Dates are alike by their times. */
function alike(x: Term, y: Term): Term {
  return x.op === "date" || y.op === "date"
    ? equal(apply("number", [x]), apply("number", [y]))
    : equal(x, y);
}

export function call(callee: Term, args: readonly Term[]): Term {
  if (callee.op === "absent" || callee.op === "impossible") return callee;
  if (splits(callee)) return inArms(callee, (arm) => call(arm, args));
  return (
    builtIn(callee, args) ??
    method(callee, args) ??
    wholeUnits(callee, args) ??
    comparison(callee, args) ??
    make("call", [callee, ...args])
  );
}

export function construct(callee: Term, args: readonly Term[]): Term {
  const name = args.length === 1 ? dottedName(callee) : "";
  if (/^(Decimal|Big|BigNumber)$/.test(name)) return apply("number", args);
  return name === "Date" ? apply("date", args) : make("new", [callee, ...args]);
}

export function dottedName(term: Term): string {
  if (term.op === "name") return String(term.value);
  return term.op === "get"
    ? `${dottedName(term.arg(0))}.${term.lastName}`
    : "?";
}

export function isCollator(term: Term): boolean {
  const isMade = term.op === "new" || term.op === "call";
  return isMade && dottedName(term.arg(0)) === "Intl.Collator";
}

function builtIn(callee: Term, args: readonly Term[]): Term | undefined {
  const name = dottedName(callee);
  const [x, y] = args;
  const isFresh = [callee, ...args].every((x) => x.isConstant);
  if (isFresh && RANDOM.test(name)) return make("random");
  if (!x) return undefined;
  if (name.endsWith("parseInt") && y && y.value !== 10) return undefined;
  const known = FUNCTIONS.find(([pattern]) => pattern.test(name))?.[1];
  if (known) return known(x);
  if (/^(dayjs|moment|parseISO)$/.test(name))
    return apply("date", [x], y ? "format" : "library");
  const type = TYPE_TEST.exec(name)?.[1];
  if (type) return isType(x, type.toLowerCase());
  const math = /^Math\.(\w+)$/.exec(name)?.[1] ?? "";
  const isMath =
    Object.hasOwn(Math, math) && typeof Math[math as "max"] === "function";
  const isSpread = args.some((each) => each.op === "other");
  return isMath && !isSpread ? apply("math", args, math) : undefined;
}

function method(callee: Term, args: readonly Term[]): Term | undefined {
  if (callee.op !== "get") return undefined;
  const [receiver, name] = [callee.arg(0), callee.lastName];
  const [x, y] = args;
  if (/^to(Locale)?LowerCase$/.test(name)) return apply("lower", [receiver]);
  if (/^to(Locale)?UpperCase$/.test(name)) return apply("upper", [receiver]);
  const hasRadix = name === "toString" && x;
  if (KEEPS_ORDER.test(name) && !hasRadix)
    return apply("same", [receiver], name);
  if (name === "toFixed" && receiver.isJoint && (!x || x.isKnown)) {
    const scale = literal(10 ** Number(x?.value ?? 0));
    return apply("math", [apply("*", [receiver, scale])], "round");
  }
  if (name === "localeCompare" && x) return collate(receiver, x, args.slice(1));
  if (name === "compare" && x && y && isCollator(receiver))
    return collate(x, y, receiver.args.slice(1));
  const isOrder = receiver.op === "order";
  return isOrder && /^to(Number|Millis)$/.test(name) ? receiver : undefined;
}

/** `a.diff(b, "day")`, or `differenceInDays(a, b)`. */
function wholeUnits(callee: Term, args: readonly Term[]): Term | undefined {
  const name = callee.lastName;
  const isMethod = name === "diff" && callee.op === "get";
  const [x, y] = isMethod ? [callee.arg(0), ...args] : args;
  const unit = isMethod ? args[1]?.value : name.split(/^differenceIn/)[1];
  if (!x || !y || args.length !== 2 || typeof unit !== "string") return;
  const [, size] = [...UNITS].find(([pattern]) => pattern.test(unit)) ?? [];
  if (!size || (x.sides | y.sides) !== BOTH) return undefined;
  const dates = [x, y].map((each) => apply("date", [each], "library"));
  const units = apply("/", [apply("-", dates), literal(size)]);
  return apply("math", [units], "trunc");
}

function collate(
  x: Term,
  y: Term,
  settings: readonly Term[],
): Term | undefined {
  if (settings.some((x) => !x.isConstant)) return undefined;
  const [tag = literal(undefined), given = literal(undefined)] = settings;
  const isHosts = tag.op === "array" && tag.args.length === 0;
  const keys = given.op === "object" ? (given.value as string[]) : [];
  const entries = keys.map((key, i) => [key, given.arg(i).value]);
  const isPlain = given.op === "object" && given.args.every((x) => x.isKnown);
  const collation: Collation = {
    locale: tag.isKnown || isHosts ? (tag.value as string | undefined) : null,
    options: given.isKnown || isPlain ? Object.fromEntries(entries) : undefined,
  };
  return apply("collate", [x, y], collation);
}

/** A call on something of each argument is a lawful order, or the predicate that its name says. */
function comparison(callee: Term, args: readonly Term[]): Term | undefined {
  const isMethod = callee.op === "get" && callee.arg(0).isOneSided;
  if (!isMethod && !callee.isConstant) return undefined;
  const operands = (isMethod ? [callee.arg(0), ...args] : args).filter(
    (x) => !x.isConstant,
  );
  const left = operands.filter(({ sides }) => sides === operands[0]?.sides);
  const right = operands.filter((each) => !left.includes(each));
  const [[x], [y]] = [left, right];
  if (!x || !y || operands.some((x) => x.isJoint)) return undefined;
  const name = callee.lastName;
  const isAlike =
    left.length === right.length &&
    left.every((each, i) => core(each) === core(right[i] ?? each));
  // One member is enough to show what a list of them can do.
  if (!isAlike && isMethod && /^(includes|has)$/.test(name))
    return equal(get(x, literal(0)), y);

  const predicate = PREDICATES.find(([pattern]) => pattern.test(name))?.[1];
  if (!predicate && OTHER_PREDICATE.test(name)) return undefined;
  const isSimple = operands.length === 2 && x.op !== "element";
  const arePaths = core(x).path?.length && core(y).path?.length;
  if (!isAlike && !(isSimple && arePaths && /compare|cmp|diff/i.test(name)))
    return undefined;
  const by = predicate ? "valueOf" : name;
  const [p, q] = isSimple ? [x, y] : [rankOf(by, left), rankOf(by, right)];
  return predicate ? predicate(p, q) : apply("order", [p, q], name);
}

/** The place of some values in the order that a function gives. */
export function rankOf(order: string, values: readonly Term[]): Term {
  const by = named(`${order || "comparator"}.rank`);
  return make("call", [by, ...values], "rank");
}

/** What is left of an operand without its conversions, as a term of the first argument. */
function core(term: Term): Term {
  return operationOf(term.op)?.converts ? core(term.arg(0)) : term.mirror;
}
