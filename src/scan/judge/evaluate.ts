/** Turns terms into functions of sample values. */
import { not } from "../terms/build.js";
import { IMPOSSIBLE, operationOf, toNumber } from "../terms/operations.js";
import { affirmed, mirror } from "../terms/rewrite.js";
import {
  arg,
  BOTH,
  FIRST,
  isOneSided,
  literal,
  type Term,
} from "../terms/term.js";
import { isUnknown, type Unknown } from "./uses.js";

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

/** The function of one element's values that a term of one argument is. */
export function compileKey(
  root: Term,
  unknowns: ReadonlyMap<Term, Unknown>,
): (values: readonly unknown[]) => unknown {
  let current: readonly unknown[] = [];
  const compiler = new Compiler((term) => {
    if (!isUnknown(term)) return undefined;
    const index = unknowns.get(mirror(term))?.index ?? -1;
    return () => current[index];
  });
  const run = compiler.compile(root, false);
  return (values) => {
    current = values;
    compiler.restart();
    return run();
  };
}

/** A comparator, as a function of its keys. */
export class Comparator {
  readonly keys: Key[] = [];
  /** The outcomes of its comparisons, and the signs that it has returned. */
  readonly reached = new Set<number>();
  /** The keys that the last call read, in order. */
  read: number[] = [];
  /** Whether the last call did what types forbid, such as arithmetic on undefined. */
  isIllTyped = false;
  readonly #compiler: Compiler;
  readonly #run: Node;
  #first: Row = { values: [], keys: [] };
  #second = this.#first;

  constructor(result: Term, unknowns: ReadonlyMap<Term, Unknown>) {
    this.#compiler = new Compiler((term, isTest) => {
      if (term.sides === BOTH) return undefined;
      if (isOneSided(term)) return this.#key(term, isTest, unknowns);
      const of = compileKey(term, unknowns);
      const isFixed = term.op === "literal" || term.op === "absent";
      return isFixed ? undefined : () => of(this.#first.values);
    }, this);
    this.#run = this.#compiler.compile(result, false);
  }

  /** As `sort` reads the result, or IMPOSSIBLE. A boolean is left as one. */
  compare(a: Row, b: Row): number | boolean | typeof IMPOSSIBLE {
    this.#first = a;
    this.#second = b;
    this.read = [];
    this.isIllTyped = false;
    this.#compiler.restart();
    const result = this.#run();
    if (result === IMPOSSIBLE || typeof result === "boolean") return result;
    const isCutShort = result === undefined && this.#compiler.sawAbsent;
    const number = toNumber(result);
    if (isCutShort || (typeof result === "string" && Number.isNaN(number)))
      this.isIllTyped = true;
    return number || 0;
  }

  #key(
    given: Term,
    isTest: boolean,
    unknowns: ReadonlyMap<Term, Unknown>,
  ): Node {
    const tested = affirmed(given);
    const term = mirror(isTest ? not(tested) : given);
    let index = this.keys.findIndex((key) => key.term === term);
    if (index < 0)
      index =
        this.keys.push({ term, isTest, of: compileKey(term, unknowns) }) - 1;
    let isNegated = isTest;
    for (let part = given; isTest && part !== tested; part = arg(part, 0))
      isNegated = !isNegated;
    return () => {
      this.read.push(index);
      const row = given.sides === FIRST ? this.#first : this.#second;
      const value = row.keys[index];
      if (value === undefined) this.#compiler.sawAbsent = true;
      return isNegated && value !== IMPOSSIBLE ? !value : value;
    };
  }
}

/** Shared parts of a term are evaluated once in each call. */
class Compiler {
  sawAbsent = false;
  readonly #leaf: (term: Term, isTest: boolean) => Node | undefined;
  readonly #watcher: Comparator | undefined;
  readonly #nodes = new Map<number, Node>();
  #call = 0;
  #seed = 1;

  constructor(
    leaf: (term: Term, isTest: boolean) => Node | undefined,
    watcher?: Comparator,
  ) {
    this.#leaf = leaf;
    this.#watcher = watcher;
  }

  restart(): void {
    this.#call++;
    this.sawAbsent = false;
  }

  compile(term: Term, isTest: boolean): Node {
    const isChoice = term.op === "if" || isOneSided(term);
    const id = term.id * 2 + Number(isTest && isChoice);
    let node = this.#nodes.get(id) ?? this.#leaf(term, isTest);
    if (!node) {
      const run = this.#inner(term, isTest);
      let [call, value]: [number, unknown] = [-1, undefined];
      node = () => {
        if (call !== this.#call) {
          value = run();
          call = this.#call;
        }
        return value;
      };
    }
    this.#nodes.set(id, node);
    return node;
  }

  #inner(term: Term, isTest: boolean): Node {
    const { op, value } = term;
    if (op === "if") return this.#choice(term, isTest);
    if (op === "literal") return () => value;
    if (op === "impossible") return () => IMPOSSIBLE;
    if (op === "absent") return () => void (this.sawAbsent = true);
    if (op === "random")
      return () => (this.#seed = (this.#seed * 37) % 101) / 100 - 0.01;
    return this.#operation(term);
  }

  #choice(term: Term, isTest: boolean): Node {
    const test = this.compile(arg(term, 0), true);
    const arms = [arg(term, 2), arg(term, 1)];
    // In `x && y`, x is the value only where it is falsy.
    const nodes = arms.map((arm, i) =>
      this.compile(
        i === 0 && arm === arg(term, 0) && isOneSided(arm) && this.#watcher
          ? literal(false)
          : arm,
        isTest,
      ),
    );
    const isSign = arms.map(
      ({ op, value }) => op === "literal" && !isTest && value,
    );
    return () => {
      const truth = test();
      if (truth === IMPOSSIBLE) return truth;
      const arm = truth ? 1 : 0;
      if (isSign[arm]) this.#watcher?.reached.add(term.id * 2 + arm);
      return nodes[arm]?.();
    };
  }

  #operation(term: Term): Node {
    const { op, args, value, id } = term;
    const operation = operationOf(op);
    const operands = args.map((each) => this.compile(each, op === "!"));
    const watcher = this.#watcher;
    const isStrict = /^([-+*/%<]|\*\*|<=|math|negate|collate)$/.test(op);
    const isComparison = args.length === 2 && args.every(isOneSided);
    const isWrong = (operand: unknown, i: number): boolean =>
      op === "collate"
        ? typeof operand !== "string"
        : args[i]?.sides !== BOTH && Number.isNaN(toNumber(operand));
    const values: unknown[] = [];
    const isNoted =
      watcher && op !== "!" && (isComparison || operation?.gives === "boolean");
    return () => {
      let areNumbers = true;
      for (let i = 0; i < operands.length; i++) {
        const operand = operands[i]?.();
        if (operand === IMPOSSIBLE) return operand;
        areNumbers &&= typeof operand === "number" && !Number.isNaN(operand);
        values[i] = operand;
      }
      const result = operation?.run(values, value);
      if (watcher && isStrict && (!areNumbers || op === "collate")) {
        const areTexts =
          op !== "-" && values.every((each) => typeof each === "string");
        if (!areTexts && values.some(isWrong)) watcher.isIllTyped = true;
      }
      if (isNoted && (result === false || (result && result !== IMPOSSIBLE)))
        watcher.reached.add(id * 2 + (Number(result) > 0 ? 1 : 0));
      return result;
    };
  }
}
