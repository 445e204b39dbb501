/** What a comparator computes, as an expression over its two arguments. Equal terms are one object. */
import type { ts } from "ts-morph";

/** A set of bits: which of the two arguments a term depends on. */
export const NEITHER = 0;
export const FIRST = 1;
export const SECOND = 2;
export const BOTH = 3;

/** Those that have a meaning, which `operations.ts` gives. */
export type Operator =
  | ("+" | "-" | "*" | "/" | "%" | "**" | "negate" | "math" | "bits")
  | ("<" | "<=" | "===" | "!" | "missing" | "chained" | "isNaN" | "typed")
  | ("number" | "parseInt" | "parseFloat" | "text" | "date" | "same")
  | ("lower" | "upper" | "collate" | "order");

/** Those whose value is not known, beyond being a function of their operands. */
const OPAQUE = ["element", "name", "get", "call", "new", "other"] as const;

/** Those that the judge gives sample values to, since it cannot compute them. */
const UNKNOWN = [
  ...OPAQUE,
  ...([
    "typeof",
    "isType",
    "array",
    "object",
    "function",
    "namespace",
  ] as const),
];

export type Op =
  | Operator
  | (typeof UNKNOWN)[number]
  // The last two are the `undefined` of an optional chain that stopped, and a path that throws.
  | ("literal" | "if" | "random" | "absent" | "impossible");

/** Made only by `make`. */
export class Term {
  readonly id = pool.size;
  readonly op: Op;
  readonly args: readonly Term[];
  /** A literal's value, a name's text, an object's keys, or a variant of the operator. */
  readonly value: unknown;
  readonly sides: number;
  /** The variable that holds it, where that reads better than its contents. */
  label?: string;
  /** For `a[key]`, the code that first read it. */
  access?: ts.Node;
  #mirror: Term | undefined;

  constructor(op: Op, args: readonly Term[], value: unknown) {
    this.op = op;
    this.args = args;
    this.value = value;
    const own = op === "element" ? Number(value) : op === "random" ? BOTH : 0;
    this.sides = own | sidesOf(args);
  }

  arg(index: number): Term {
    return this.args[index] ?? literal(undefined);
  }

  get isOpaque(): boolean {
    return (OPAQUE as readonly Op[]).includes(this.op);
  }

  get isUnknown(): boolean {
    return (UNKNOWN as readonly Op[]).includes(this.op);
  }

  get isConstant(): boolean {
    return this.sides === NEITHER;
  }

  get isJoint(): boolean {
    return this.sides === BOTH;
  }

  get isOneSided(): boolean {
    return this.sides === FIRST || this.sides === SECOND;
  }

  get isKnown(): boolean {
    return this.op === "literal" || this.op === "absent";
  }

  /** The text of a literal, such as a property's name. */
  get text(): string | undefined {
    return this.op === "literal" ? String(this.value) : undefined;
  }

  /** `c` for `a.b.c`, and for `a.b.c()`. */
  get lastName(): string {
    if (this.op === "name") return String(this.value);
    if (this.op === "get") return this.arg(1).text ?? "";
    return this.op === "call" ? this.arg(0).lastName : (this.label ?? "");
  }

  /** The property names that lead here from an argument, if this is no more than that. */
  get path(): string[] | undefined {
    if (this.op === "element") return [];
    const name = this.op === "get" ? this.arg(1).text : undefined;
    return name === undefined ? undefined : this.arg(0).path?.concat(name);
  }

  /** The same function of the first argument. */
  get mirror(): Term {
    if (!(this.sides & SECOND)) return this;
    if (this.op === "element") return element(FIRST);
    const args = (): Term[] => this.args.map((each) => each.mirror);
    return (this.#mirror ??= make(this.op, args(), this.value));
  }

  /** A test without the negations around it. */
  get affirmed(): Term {
    return this.op === "!" ? this.arg(0).affirmed : this;
  }

  /** The term and all below it, each once, parents first. `enter` can keep the walk out of one. */
  subterms(enter: (term: Term) => boolean = () => true): Term[] {
    const seen = new Set<Term>();
    const visit = (term: Term): void => {
      if (seen.has(term)) return;
      seen.add(term);
      if (enter(term)) term.args.forEach(visit);
    };
    visit(this);
    return [...seen];
  }

  /** The subterms down to the unknowns, and none within those. */
  get surface(): Term[] {
    return this.subterms((part) => !part.isUnknown);
  }

  /** The subterms that have one of these operators, and depend on the arguments as given. */
  uses(ops: RegExp, ...sides: number[]): Term[] {
    return this.subterms().filter(
      (x) => ops.test(x.op) && sides.includes(x.sides),
    );
  }
}

export function sidesOf(terms: readonly Term[]): number {
  return terms.reduce((all, each) => all | each.sides, NEITHER);
}

/** Thrown on code that has no model, and when the work on one comparator runs out. It is never shown, so one will do. */
export const UNMODELLED = new Error("unmodelled");

const STEPS = 60_000;

let pool = new Map<string, Term>();
let identities = new Map<unknown, number>();
let steps = 0;

/** Does the work on one comparator. Its terms mean nothing afterwards, and are let go. */
export function withTerms<T>(work: () => T): T {
  steps = STEPS;
  try {
    return work();
  } finally {
    pool = new Map();
    identities = new Map();
  }
}

/** Gives undefined for code that has no model, or that is nested too deeply. */
export function unlessTooHard<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const isTooDeep =
      error instanceof RangeError && /stack/.test(error.message);
    if (error === UNMODELLED || isTooDeep) return undefined;
    throw error;
  }
}

/** Starts on another version of the comparator, whose terms can meet those made so far. */
export function renewSteps(): void {
  steps = STEPS;
}

export function spend(): void {
  if (--steps < 0) throw UNMODELLED;
}

/** Runs `work` on at most `allowance` steps. Gives undefined where it cannot be done. */
export function attempt<T>(allowance: number, work: () => T): T | undefined {
  const reserve = Math.max(0, steps - allowance);
  steps -= reserve;
  try {
    return work();
  } catch (error) {
    if (error === UNMODELLED) return undefined;
    throw error;
  } finally {
    steps += reserve;
  }
}

/** A number that stands for `thing` in a term's key. */
export function identityOf(thing: unknown): number {
  const id = identities.get(thing) ?? identities.size;
  identities.set(thing, id);
  return id;
}

/** A term exactly as given. `build` simplifies first. */
export function make(
  op: Op,
  args: readonly Term[] = [],
  value?: unknown,
  variant = op === "object" || op === "collate" ? JSON.stringify(value) : value,
): Term {
  spend();
  const key = `${op} ${identityOf(variant)} ${args.map(({ id }) => id)}`;
  const term = pool.get(key) ?? new Term(op, args, value);
  pool.set(key, term);
  return term;
}

export function literal(value: unknown): Term {
  return make("literal", [], value);
}

export function element(side: number): Term {
  return make("element", [], side);
}

/** A captured value. Two with one spelling are told apart by their declarations. */
export function named(text: string, declaration: unknown = text): Term {
  return make("name", [], text, declaration);
}
