/** Finds a comparator's unknowns, and how its code uses each. */
import { isMissing, operationOf, type Kind } from "../terms/operations.js";
import {
  literal,
  NEITHER,
  spend,
  UNMODELLED,
  type Term,
} from "../terms/term.js";
import type { Known } from "../types/declared.js";

/** Something of one argument, the same function on both sides; or a captured constant. */
export interface Unknown {
  /** As a term of the first argument. */
  readonly term: Term;
  readonly index: number;
  /** The arguments that it is read from. */
  sides: number;
  readonly kinds: Set<Kind>;
  readonly roles: Set<Role>;
  /** The literals and constants that it is compared with for equality. */
  readonly matches: Set<Term>;
  /** Values on each side of the thresholds that it is compared with. */
  readonly near: Set<number>;
  /** What stands in for it when it is missing. */
  readonly defaults: Set<unknown>;
  tolerance?: number | undefined;
  declared?: Pick<Known, "kind" | "values">;
  /** Which of null and undefined its declared type admits. */
  missing?: readonly unknown[];
}

export type Role =
  | "ordered"
  // Compared for equality with something of the other argument.
  | "paired"
  // Paired with a different unknown, as a parent is with an id.
  | "linked"
  // A constant that a field is compared with for equality.
  | "pinned"
  | "truthy"
  | "empty"
  | "null"
  | "undefined"
  | "missing"
  | "nan"
  // Given to `Number` or the like, or to `-` as it is.
  | "converted"
  | "subtracted"
  // A method is called on it.
  | "dereferenced"
  // By its declared type, it is never missing; or it can be, and the comparator then throws.
  | "required"
  | "throws"
  // Its declared type has so few values that they are all there is to it.
  | "listed"
  // Read through `?.`.
  | "chained"
  // Rounded to a whole number, or cut to 32 bits.
  | "rounded"
  | "wrapped"
  // The comparator branches on whether it is missing, other than by `?.`.
  | "guarded"
  // It is known to be missing at times, so even a NaN that comes of that counts.
  | "optional";

interface Use {
  readonly roles: readonly Role[];
  readonly kind?: Kind | undefined;
  readonly match?: Term;
  readonly near?: readonly number[] | undefined;
  readonly fallback?: unknown;
  readonly tolerance?: number | undefined;
}

const TYPES: Partial<Record<string, Kind>> = {
  string: "text",
  number: "number",
  bigint: "number",
  boolean: "boolean",
  date: "date",
};

export function isCount(term: Term): boolean {
  return /^(length|size|(last)?indexOf|findIndex)$/i.test(term.lastName);
}

export function findUnknowns(result: Term): Unknown[] {
  const survey = new Survey();
  // The second pass carries kinds from one side of a comparison to the other.
  for (let pass = 0; pass < 2; pass++) {
    survey.seen.clear();
    survey.visit(result, { kind: "number", roles: ["ordered"] });
  }
  // A call whose result is only ever tested is a predicate, of which nothing is known.
  if ([...survey.orders.values()].includes(false)) throw UNMODELLED;
  return [...survey.unknowns.values()];
}

class Survey {
  readonly unknowns = new Map<Term, Unknown>();
  /** For each call that is taken as an order, whether its result is used as a number. */
  readonly orders = new Map<Term, boolean>();
  readonly seen = new Set<string>();

  visit(term: Term, use: Use): void {
    const { roles, kind, match, near, fallback, tolerance } = use;
    const key = `${term.id} ${roles} ${kind} ${match?.id} ${near} ${fallback} ${tolerance}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    spend();
    if (term.isUnknown) return this.#note(term, use);
    const guard = roles.filter((role) => role === "guarded");
    if (term.op === "if") this.#choice(term, use);
    else if (term.op === "===") this.#equality(term, guard);
    else if (/^<=?$/.test(term.op)) this.#relation(term);
    else {
      const inner = this.#ofOperands(term, use, guard);
      for (const each of term.args) this.visit(each, inner);
    }
  }

  /** A use of an operation's result, as a use of its operands. */
  #ofOperands(term: Term, use: Use, guard: readonly Role[]): Use {
    const { op, args, value } = term;
    const { kind, match, tolerance } = use;
    if (op === "!") return { roles: ["truthy", ...guard] };
    if (op === "missing") return { roles: ["missing", ...guard] };
    if (op === "isNaN") return { roles: ["nan", ...guard], kind: "number" };
    if (op === "typed") return { roles: [], kind: TYPES[String(value)] };
    if (op === "chained" && value)
      return { roles: ["missing", "guarded", "optional"] };
    if (op === "chained") return { roles: ["missing", "chained"] };
    const step = stepOf(term);
    if (step) {
      const role = op === "bits" && term.isJoint ? "wrapped" : "rounded";
      return { roles: ["ordered", role], kind: "number", tolerance: step };
    }
    const isRounded = use.roles.some((x) => x === "rounded" || x === "wrapped");
    if (tolerance && isRounded && /^[*/]$/.test(op)) {
      const factor = args.find((x) => x.isConstant) ?? literal(1);
      // A captured factor takes values around 2.
      const size = factor.isKnown ? Math.abs(Number(factor.value)) : 2;
      return {
        ...use,
        tolerance: op === "/" ? tolerance * size : tolerance / size,
      };
    }
    if (operationOf(op)?.converts) return converted(term, use);
    if (op === "+") {
      const isText = kind === "text" || this.#kindOf(term) === "text";
      return {
        roles: ["ordered"],
        kind: isText ? "text" : "number",
        tolerance,
      };
    }
    if (op === "order") {
      if (match && typeof match.value !== "number") throw UNMODELLED;
      this.orders.set(term, kind === "number" || !!this.orders.get(term));
      return { roles: ["ordered"], kind: this.#kindOf(...args) };
    }
    if (op === "bits" && args.some((x) => x.op === "order")) throw UNMODELLED;
    const kept = new Set<Role>(isRounded ? use.roles : ["ordered"]);
    if (op === "-") kept.add("subtracted");
    if (op === "collate") kept.add("dereferenced");
    return { roles: [...kept], kind: operationOf(op)?.takes, tolerance };
  }

  #choice(term: Term, use: Use): void {
    const [test, yes, no] = [term.arg(0), term.arg(1), term.arg(2)];
    const isGuard = term.isJoint || use.roles.includes("guarded");
    this.visit(test, { roles: isGuard ? ["truthy", "guarded"] : ["truthy"] });
    const isValue = !term.isJoint && !use.roles.includes("truthy");
    const fallback = isValue
      ? [yes, no].find((x) => x.isKnown)?.value
      : undefined;
    const kind = isValue ? (use.kind ?? this.#kindOf(term)) : use.kind;
    const inner = { ...use, kind, fallback: fallback ?? use.fallback };
    // In `x && y`, x is the value only where it is falsy.
    for (const arm of no === test ? [yes] : [yes, no]) this.visit(arm, inner);
  }

  #equality(term: Term, guard: readonly Role[]): void {
    const [x, y] = [term.arg(0), term.arg(1)];
    if (y.isKnown && isMissing(y.value)) {
      const role = y.value === null ? "null" : "undefined";
      return this.visit(x, { roles: [role, ...guard] });
    }
    const kind = this.#kindOf(x, y);
    const [side, fixed] = x.isConstant ? [y, x] : [x, y];
    if (fixed.isConstant) {
      this.visit(side, { roles: [], kind, match: fixed });
      const isPin = side.isOneSided && kind !== "boolean";
      this.visit(fixed, { roles: isPin ? ["pinned"] : [], kind });
    } else {
      const role = x.sides === y.sides ? "ordered" : "paired";
      const isLink = x.mirror !== y.mirror && [x, y].every((x) => x.isUnknown);
      const roles: Role[] = isLink ? [role, "linked"] : [role];
      for (const each of [x, y]) this.visit(each, { roles, kind });
    }
  }

  #relation(term: Term): void {
    const kind = this.#kindOf(...term.args);
    const numberIn = ({ op, value }: Term): number | undefined =>
      op === "literal" && typeof value === "number" ? value : undefined;
    const offsets = term.args.flatMap((part) =>
      /^[+-]$/.test(part.op) ? part.args : [part],
    );
    const size = Math.abs(offsets.map(numberIn).find(Boolean) ?? 1);
    const tolerance =
      term.isJoint && size !== 1 && size < Infinity ? size : undefined;
    term.args.forEach((part, i) => {
      const limit = numberIn(term.arg(1 - i));
      // The last whole number on the low side of the threshold.
      const low = (limit ?? 0) - Number((term.op === "<") === (i === 0));
      const near = limit === undefined ? undefined : [low, low + 1, low + 2];
      this.visit(part, { roles: ["ordered"], kind, near, tolerance });
    });
  }

  /** The kind of the first of these terms that shows one. */
  #kindOf(...terms: readonly Term[]): Kind | undefined {
    for (const term of terms) {
      spend();
      const { op, args, value } = term;
      let kind = operationOf(op)?.gives;
      if (op === "literal") kind = TYPES[typeof value];
      else if (op === "if") kind = this.#kindOf(...args.slice(1));
      else if (op === "same") kind = methodKind(term) ?? this.#kindOf(...args);
      else if (op === "+") {
        const kinds = args.map((each) => this.#kindOf(each));
        kind = kinds.includes("text") ? "text" : kinds.find(Boolean);
      } else if (term.isUnknown) {
        const [known] = this.unknowns.get(term.mirror)?.kinds ?? [];
        kind = isCount(term) ? "number" : known;
      }
      if (kind) return kind;
    }
    return undefined;
  }

  #note(given: Term, use: Use): void {
    const term = given.mirror;
    const unknown: Unknown = this.unknowns.get(term) ?? {
      term,
      index: this.unknowns.size,
      sides: NEITHER,
      kinds: new Set(isCount(term) ? ["number"] : []),
      roles: new Set(),
      matches: new Set(),
      near: new Set(),
      defaults: new Set(),
    };
    this.unknowns.set(term, unknown);
    unknown.sides |= given.sides;
    unknown.tolerance ??= use.tolerance;
    if (use.kind) unknown.kinds.add(use.kind);
    if (use.match) unknown.matches.add(use.match);
    if (use.fallback !== undefined) unknown.defaults.add(use.fallback);
    for (const role of use.roles) unknown.roles.add(role);
    for (const value of use.near ?? []) unknown.near.add(value);
  }
}

/** For an operation that drops fractions, the size below which its operand counts as 0. */
function stepOf({ op, value, args, isJoint }: Term): number | undefined {
  if (op === "math" && value === "round") return 0.5;
  const isWhole =
    (op === "math" && /^(floor|ceil|trunc)$/.test(String(value))) ||
    (op === "parseInt" && isJoint) ||
    // `x | 0`, `x >> 0` and `~x`.
    (op === "bits" && [0, -1].includes(args[1]?.value as number));
  return isWhole && !args.some((x) => x.op === "order") ? 1 : undefined;
}

function methodKind({ value }: Term): Kind | undefined {
  if (value === "getTime") return "date";
  return value === "trim" || value === "normalize" ? "text" : undefined;
}

/** A use of a conversion's result, as a use of its operand. */
function converted(term: Term, use: Use): Use {
  const kind = operationOf(term.op)?.takes ?? methodKind(term) ?? use.kind;
  const isTextMethod = kind === "text" && term.op !== "text";
  const roles: Role[] = use.roles
    .filter((role) => role !== "subtracted" && role !== "dereferenced")
    .map((role) => (role === "truthy" && isTextMethod ? "empty" : role));
  roles.push(
    /^(lower|upper|same)$/.test(term.op) ? "dereferenced" : "converted",
  );
  return { ...use, kind, roles: [...new Set(roles)] };
}
