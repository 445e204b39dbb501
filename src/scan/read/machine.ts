/** The state in which a comparator's code is read. */
import type { ts } from "ts-morph";
import type { Modules } from "../source/modules.js";
import { choose, truthOf } from "../terms/build.js";
import { attempt, identityOf, make, type Term } from "../terms/term.js";

/** A variable. Later assignments to it are in the store. */
export interface Cell {
  initial: Term;
}

/** Never changed in place, so each branch can keep its own. */
export type Store = ReadonlyMap<Cell, Term>;

/** One call of a function. */
export interface Frame {
  readonly node: ts.Node;
  readonly parent: Frame | undefined;
  readonly args: readonly Term[];
  readonly cells: Map<ts.Node, Cell>;
}

export interface Closure {
  readonly node: ts.FunctionLikeDeclaration;
  readonly frame: Frame | undefined;
  /** Arguments given by `bind`. */
  readonly bound: readonly Term[];
}

/** What the reading had to assume, and so which verdicts it cannot support. */
export interface Caveats {
  /** Some code was passed over, so a fault may have been missed. */
  readonly isPartial: boolean;
  /** A loop was cut short in a way that may have made a fault up. */
  readonly isRough: boolean;
}

export abstract class Machine {
  readonly modules: Modules;
  readonly captured = new Map<ts.Node, Term>();
  /** Helpers that were too much to read for one argument, and so must not be read for the other. */
  readonly closed = new Set<ts.Node>();
  /** Comparisons that end a function, but that it does not return. */
  readonly dropped = new Set<ts.ExpressionStatement>();
  /** For a fix: the functions that compare, what each variable was given, and code to read in place of the written. */
  readonly comparisons = new Set<ts.FunctionLikeDeclaration>();
  readonly bindings: [ts.Identifier, Term][] = [];
  readonly edited: ReadonlyMap<ts.Node, ts.FunctionLikeDeclaration> | undefined;
  /** The functions being read, outermost first. */
  active: readonly ts.Node[] = [];
  frame: Frame | undefined;
  store: Store = new Map();
  caveats: Caveats = { isPartial: false, isRough: false };

  constructor(modules: Modules, edited?: Machine["edited"]) {
    this.modules = modules;
    this.edited = edited;
  }

  /** The parts of the reader call each other through these two. */
  abstract evaluate(node: ts.Expression): Term;
  /** Runs a function's body, and gives what it returns. */
  abstract run(body: ts.ConciseBody): Term;

  note(caveat: keyof Caveats): void {
    this.caveats = { ...this.caveats, [caveat]: true };
  }

  read(cell: Cell): Term {
    return this.store.get(cell) ?? cell.initial;
  }

  write(cell: Cell, value: Term): void {
    this.store = new Map(this.store).set(cell, value);
  }

  /** Reads both arms, and joins their values and what they assigned. */
  branch(test: Term, yes: () => Term, no: () => Term): Term {
    const truth = truthOf(test);
    if (truth !== undefined) return truth ? yes() : no();
    const before = this.store;
    const [first, afterFirst] = [yes(), this.store];
    this.store = before;
    const second = no();
    this.store = joinStores(test, afterFirst, this.store);
    return choose(test, first, second);
  }

  /** Leaves no trace of work that fails, or gives undefined. */
  attempt<T>(allowance: number, work: () => T | undefined): T | undefined {
    const { store, frame, active, caveats } = this;
    const result = attempt(allowance, work);
    if (!result) Object.assign(this, { store, frame, active, caveats });
    return result;
  }
}

export function joinStores(test: Term, yes: Store, no: Store): Store {
  if (yes === no) return yes;
  const joined = new Map<Cell, Term>();
  for (const cell of new Set([...yes.keys(), ...no.keys()])) {
    const { initial } = cell;
    const [x, y] = [yes.get(cell) ?? initial, no.get(cell) ?? initial];
    joined.set(cell, choose(test, x, y));
  }
  return joined;
}

export function closure(
  node: ts.FunctionLikeDeclaration,
  frame: Frame | undefined,
  bound: readonly Term[] = [],
): Term {
  const parts = [identityOf(node), identityOf(frame), bound.map((t) => t.id)];
  const value: Closure = { node, frame, bound };
  return make("function", [], value, `function ${parts.join(" ")}`);
}

/** The frame in which a variable of `owner` lives, unless it is captured from outside the comparator. */
export function frameOf(
  frame: Frame | undefined,
  owner: ts.Node,
): Frame | undefined {
  return !frame || frame.node === owner ? frame : frameOf(frame.parent, owner);
}
