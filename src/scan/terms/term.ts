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

export type Op =
  | Operator
  | (typeof OPAQUE)[number]
  | ("literal" | "if" | "random" | "typeof" | "isType")
  // The `undefined` of an optional chain that stopped, and a path that throws.
  | ("absent" | "impossible")
  | ("array" | "object" | "function" | "namespace");

export interface Term {
  readonly id: number;
  readonly op: Op;
  readonly args: readonly Term[];
  /** A literal's value, a name's text, an object's keys, or a variant of the operator. */
  readonly value: unknown;
  readonly sides: number;
  /** The variable that holds it, where that reads better than its contents. */
  label?: string;
  /** For `a[key]`, the code that first read it. */
  access?: ts.Node;
}

/** Thrown on code that has no model, and when the work on one comparator runs out. */
export class Unmodelled extends Error {}

/** Thrown often, and never shown, so one stack trace is enough. */
export const UNMODELLED = new Unmodelled();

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
    if (error instanceof Unmodelled || isTooDeep) return undefined;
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
    if (error instanceof Unmodelled) return undefined;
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
  let key = `${op} ${identityOf(variant)}`;
  let sides = op === "element" ? Number(value) : op === "random" ? BOTH : 0;
  for (const arg of args) {
    key += ` ${arg.id}`;
    sides |= arg.sides;
  }
  const term = pool.get(key) ?? { id: pool.size, op, args, value, sides };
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

export function isOpaque({ op }: Term): boolean {
  return (OPAQUE as readonly Op[]).includes(op);
}

export function isOneSided({ sides }: Term): boolean {
  return sides === FIRST || sides === SECOND;
}

export function isKnown({ op }: Term): boolean {
  return op === "literal" || op === "absent";
}

export function arg({ args }: Term, index: number): Term {
  return args[index] ?? literal(undefined);
}

/** The term and all below it, each once, parents first. `enter` can keep the walk out of one. */
export function subterms(
  root: Term,
  enter: (term: Term) => boolean = () => true,
): Term[] {
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (seen.has(term)) return;
    seen.add(term);
    if (enter(term)) term.args.forEach(visit);
  };
  visit(root);
  return [...seen];
}

/** The text of a literal, such as a property's name. */
export function textOf(term: Term): string | undefined {
  return term.op === "literal" ? String(term.value) : undefined;
}

/** The last name in a term: `c` for `a.b.c`, and for `a.b.c()`. */
export function lastName(term: Term): string {
  if (term.op === "name") return String(term.value);
  if (term.op === "get") return textOf(arg(term, 1)) ?? "";
  return term.op === "call" ? lastName(arg(term, 0)) : (term.label ?? "");
}

/** The property names that lead to a term from an argument, if it is no more than that. */
export function pathOf(term: Term): string[] | undefined {
  if (term.op === "element") return [];
  const name = term.op === "get" ? textOf(arg(term, 1)) : undefined;
  const parent = name === undefined ? undefined : pathOf(arg(term, 0));
  return parent && [...parent, name ?? ""];
}
