/** Turns terms into functions of sample values. */
import { cached } from "../../schema/cached.js";
import { not } from "../terms/build.js";
import { IMPOSSIBLE, OPERATIONS, toNumber } from "../terms/operations.js";
import { FIRST, type Operator, type Term } from "../terms/term.js";
import type { Unknown } from "./uses.js";

/** A sample element. */
export interface Row {
  /** By each unknown's index; the constants are among them. */
  readonly values: readonly unknown[];
  /** By each key's index. */
  readonly keys: readonly unknown[];
}

/** A largest part of the comparator that depends on one argument. */
export interface Key {
  readonly term: Term;
  /** Whether only its truth is used. The term is then the negation of the test. */
  readonly isTest: boolean;
  readonly of: (values: readonly unknown[]) => unknown;
}

type Node = () => unknown;

/** The operators whose operands the compiler would not let be missing. */
const STRICT = /^([-+*/%<]|\*\*|<=|math|negate|collate)$/;

/** A comparator, as a function of its keys. */
export class Comparator {
  readonly keys: Key[] = [];
  /** The outcomes of its comparisons, and the signs that it has returned. */
  readonly reached = new Set<number>();
  /** Whether the last call did what types forbid, such as arithmetic on undefined. */
  isIllTyped = false;
  readonly #unknowns: ReadonlyMap<Term, Unknown>;
  readonly #nodes = new Map<number, Node>();
  readonly #run: Node;
  #first: Row = { values: [], keys: [] };
  #second = this.#first;
  #values = this.#first.values;
  #read: number[] | undefined;
  #sawAbsent = false;
  #call = 0;
  #seed = 1;

  constructor(result: Term, unknowns: ReadonlyMap<Term, Unknown>) {
    this.#unknowns = unknowns;
    this.#run = this.#compile(result, false, true);
  }

  /** As `sort` reads the result, or IMPOSSIBLE. A boolean is left as one. */
  compare(a: Row, b: Row): number | boolean | typeof IMPOSSIBLE {
    this.#first = a;
    this.#second = b;
    this.#values = a.values;
    this.#call++;
    this.isIllTyped = this.#sawAbsent = false;
    const result = this.#run();
    if (result === IMPOSSIBLE || typeof result === "boolean") return result;
    const isCutShort = result === undefined && this.#sawAbsent;
    const number = toNumber(result);
    if (isCutShort || (typeof result === "string" && Number.isNaN(number)))
      this.isIllTyped = true;
    return number || 0;
  }

  /** The keys that a comparison reads, in order. */
  keysRead(a: Row, b: Row): number[] {
    const read = (this.#read = []);
    this.compare(a, b);
    this.#read = undefined;
    return read;
  }

  /** The function of one element's values that a term of the first argument is. */
  functionOf(term: Term): Key["of"] {
    const run = this.#compile(term, false, false);
    return (values) => {
      this.#values = values;
      this.#call++;
      return run();
    };
  }

  /** `isJoint` says that the term is an operand of one that depends on both arguments. */
  #compile(term: Term, isTest: boolean, isJoint: boolean): Node {
    const { op, value } = term;
    if (isJoint && term.isOneSided) return this.#key(term, isTest);
    if (op === "literal") return () => value;
    if (op === "impossible") return () => IMPOSSIBLE;
    if (op === "absent") return () => void (this.#sawAbsent = true);
    if (op === "random")
      return () => (this.#seed = (this.#seed * 37) % 101) / 100 - 0.01;
    if (term.isUnknown) {
      const index = this.#unknowns.get(term.mirror)?.index ?? -1;
      return () => this.#values[index];
    }
    const id = term.id * 2 + Number(isTest && op === "if");
    return cached(this.#nodes, id, () =>
      this.#once(
        op === "if" ? this.#choice(term, isTest) : this.#operation(term),
      ),
    );
  }

  /** Shared parts of a term are evaluated once in each call. */
  #once(run: Node): Node {
    let [call, value]: [number, unknown] = [-1, undefined];
    return () => {
      if (call !== this.#call) value = run();
      call = this.#call;
      return value;
    };
  }

  #key(given: Term, isTest: boolean): Node {
    if (isTest && given.op === "!") {
      const inner = this.#key(given.arg(0), true);
      return () => negate(inner());
    }
    const term = (isTest ? not(given) : given).mirror;
    if (!this.keys.some((key) => key.term === term))
      this.keys.push({ term, isTest, of: this.functionOf(term) });
    const index = this.keys.findIndex((key) => key.term === term);
    return () => {
      this.#read?.push(index);
      const row = given.sides === FIRST ? this.#first : this.#second;
      const value = row.keys[index];
      if (value === undefined) this.#sawAbsent = true;
      return isTest ? negate(value) : value;
    };
  }

  #choice(term: Term, isTest: boolean): Node {
    const isJoint = term.isJoint;
    const test = this.#compile(term.arg(0), true, isJoint);
    const arms = [term.arg(2), term.arg(1)];
    const nodes = arms.map((arm, i) =>
      // In `x && y`, x is the value only where it is falsy.
      isJoint && i === 0 && arm === term.arg(0) && arm.isOneSided
        ? () => false
        : this.#compile(arm, isTest, isJoint),
    );
    const isSign = arms.map(
      ({ op, value }) => isJoint && !isTest && op === "literal" && value,
    );
    return () => {
      const truth = test();
      if (truth === IMPOSSIBLE) return truth;
      const arm = truth ? 1 : 0;
      if (isSign[arm]) this.reached.add(term.id * 2 + arm);
      return nodes[arm]?.();
    };
  }

  #operation({ op, args, value, id, isJoint }: Term): Node {
    const { run, gives } = OPERATIONS[op as Operator];
    const operands = args.map((x) => this.#compile(x, op === "!", isJoint));
    const isStrict = isJoint && STRICT.test(op);
    const isComparison = args.length === 2 && args.every((x) => x.isOneSided);
    const isNoted =
      isJoint && op !== "!" && (isComparison || gives === "boolean");
    const isWrong = (operand: unknown, i: number): boolean =>
      op === "collate"
        ? typeof operand !== "string"
        : !args[i]?.isJoint && Number.isNaN(toNumber(operand));
    const isText = (x: unknown): boolean => op !== "-" && typeof x === "string";
    const values: unknown[] = [];
    return () => {
      for (let i = 0; i < operands.length; i++) {
        values[i] = operands[i]?.();
        if (values[i] === IMPOSSIBLE) return IMPOSSIBLE;
      }
      const result = run(values, value);
      if (isStrict && !values.every(isText) && values.some(isWrong))
        this.isIllTyped = true;
      if (isNoted && (result === false || (result && result !== IMPOSSIBLE)))
        this.reached.add(id * 2 + (Number(result) > 0 ? 1 : 0));
      return result;
    };
  }
}

function negate(value: unknown): unknown {
  return value === IMPOSSIBLE ? value : !value;
}
