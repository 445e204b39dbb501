/** Makes terms in their simplest form, so that two spellings of one value meet. */
import {
  IMPOSSIBLE,
  isMissing,
  operationOf,
  OPERATIONS,
} from "./operations.js";
import { literal, make, type Operator, type Term } from "./term.js";

const OBJECTS = new Set(["array", "object", "function", "namespace", "new"]);

/** Whether a test passes, if that is the same for all arguments. */
export function truthOf(term: Term): boolean | undefined {
  if (term.isKnown) return Boolean(term.value);
  return OBJECTS.has(term.op) || term.op === "date" ? true : undefined;
}

export function choose(test: Term, yes: Term, no: Term): Term {
  if (test.op === "impossible") return test;
  if (test.op === "!") return choose(test.arg(0), no, yes);
  const truth = truthOf(test);
  if (truth !== undefined) return truth ? yes : no;
  const settled = (arm: Term, index: number): Term =>
    arm.op === "if" && arm.arg(0) === test ? arm.arg(index) : arm;
  const arms = [settled(yes, 1), settled(no, 2)] as const;
  return arms[0] === arms[1] ? arms[0] : make("if", [test, ...arms]);
}

/** Applies `change` to each arm of an `if`. */
export function inArms(term: Term, change: (arm: Term) => Term): Term {
  return choose(term.arg(0), change(term.arg(1)), change(term.arg(2)));
}

export function apply(
  op: Operator,
  args: readonly Term[],
  value?: unknown,
): Term {
  const [x = literal(undefined)] = args;
  const stopped = args.find((each) => each.op === "impossible");
  if (stopped) return stopped;
  if (op !== "date" && args.every((x) => x.isKnown)) {
    const values = args.map((each) => each.value);
    const result = OPERATIONS[op].run(values, value);
    return result === IMPOSSIBLE ? make("impossible") : literal(result);
  }
  if (op === "!" && truthOf(x)) return literal(false);
  if (op === "missing" || op === "chained") {
    const isComputed = operationOf(x.op) !== undefined;
    if (isComputed || OBJECTS.has(x.op)) return literal(false);
    if (x.op === "if") return inArms(x, (arm) => apply(op, [arm], value));
  }
  return make(op, args, value);
}

export function not(term: Term): Term {
  return apply("!", [term]);
}

export function equal(x: Term, y: Term): Term {
  if (x.isKnown && !y.isKnown) return equal(y, x);
  // Each is a new object.
  if (x.op === "date" && y.op === "date" && x !== y) return literal(false);
  // A field is taken to have one type in the whole list.
  if (x.op === "typeof" && y.op === "typeof") return literal(true);
  if (x.op === "typeof" && y.isKnown) return isType(x.arg(0), `${y.value}`);
  if (y.isKnown && x.op === "if" && x.isConstant)
    return inArms(x, (arm) => equal(arm, y));
  if (y.isKnown && isMissing(y.value) && OBJECTS.has(x.op))
    return literal(false);
  return apply("===", [x, y]);
}

/** `typeof term === type`, where "date" and "array" stand for `instanceof Date` and `Array.isArray`. */
export function isType(term: Term, type: string): Term {
  if (type === "undefined") return equal(term, literal(undefined));
  if (term.op === "if") return inArms(term, (arm) => isType(arm, type));
  if (term.isKnown) return literal(typeof term.value === type);
  if (term.op === "function" || term.op === "array")
    return literal(type === term.op);
  if (term.op === "same" && term.value !== "valueOf")
    return literal(type === (term.value === "getTime" ? "number" : "string"));
  const kind = operationOf(term.op)?.gives;
  if (kind) return literal(type === (kind === "text" ? "string" : kind));
  return make("isType", [term], type);
}

/** Whether a property or call of an `if` says more when it is taken of each arm. */
export function splits(term: Term): boolean {
  if (term.op !== "if") return false;
  if (term.isJoint || term.arg(0).isConstant) return true;
  return [term.arg(1), term.arg(2)].some(
    (arm) =>
      (arm.isKnown && isMissing(arm.value)) ||
      arm.op === "impossible" ||
      (OBJECTS.has(arm.op) && (arm.args.length > 0 || arm.op !== "array")) ||
      splits(arm),
  );
}

/** A table of more entries than this, read by a captured key, is left unread. */
const MOST_CHOICES = 24;

export function get(object: Term, key: Term): Term {
  if (object.op === "absent" || object.op === "impossible") return object;
  if (splits(object)) return inArms(object, (arm) => get(arm, key));
  const name = key.text;
  const { op, args, value } = object;
  if (op === "literal" && isMissing(value)) return make("impossible");
  if (name === "length" && op === "array") return literal(args.length);
  if (name === "length" && op === "literal") return literal(`${value}`.length);
  if (op === "array" && name !== undefined && /^\d+$/.test(name))
    return object.arg(Number(name));
  if (op === "object") {
    const keys = value as readonly string[];
    if (name !== undefined) return object.arg(keys.lastIndexOf(name));
    const last = args.at(-1);
    if (last && key.isConstant && args.length <= MOST_CHOICES) {
      const pick = (rest: Term, each: Term, i: number): Term =>
        choose(equal(key, literal(keys[i])), each, rest);
      return args.slice(0, -1).reduceRight(pick, last);
    }
  }
  return make("get", [object, name === undefined ? key : literal(name)]);
}
