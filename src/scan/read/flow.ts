/** The ways out of a piece of code, as a tree of the tests that lead to each. */
import { choose, truthOf } from "../terms/build.js";
import { literal, spend, type Term } from "../terms/term.js";
import { joinStores, type Machine, type Store } from "./machine.js";

export interface Exit {
  readonly kind: "next" | "break" | "continue" | "return";
  readonly store: Store;
  readonly value: Term | undefined;
}

export type Flow = Exit | { kind: "fork"; test: Term; yes: Flow; no: Flow };

export function exit(machine: Machine, kind: Exit["kind"], value?: Term): Flow {
  return { kind, store: machine.store, value };
}

export function fork(
  machine: Machine,
  test: Term,
  yes: () => Flow,
  no: () => Flow,
): Flow {
  const truth = truthOf(test);
  if (truth !== undefined) return truth ? yes() : no();
  const { store } = machine;
  const first = yes();
  machine.store = store;
  return { kind: "fork", test, yes: first, no: no() };
}

/** Branches of the tree are shared, so each is visited once. */
function fold<T>(
  flow: Flow,
  leaf: (exit: Exit) => T,
  join: (test: Term, yes: T, no: T) => T,
): T {
  const done = new Map<Flow, T>();
  const visit = (part: Flow): T => {
    if (part.kind !== "fork") return leaf(part);
    spend();
    if (!done.has(part))
      done.set(part, join(part.test, visit(part.yes), visit(part.no)));
    return done.get(part) as T;
  };
  return visit(flow);
}

function replace(flow: Flow, change: (exit: Exit) => Flow): Flow {
  return fold(flow, change, (test, yes, no) =>
    yes === no ? yes : { kind: "fork", test, yes, no },
  );
}

function storeAt(flow: Flow, kind?: Exit["kind"]): Store | undefined {
  return fold(
    flow,
    (each) => (each.kind === (kind ?? each.kind) ? each.store : undefined),
    (test, yes, no) => (yes && no ? joinStores(test, yes, no) : (yes ?? no)),
  );
}

/** Goes on with `rest` wherever `flow` runs off its end. */
export function proceed(machine: Machine, flow: Flow, rest: () => Flow): Flow {
  const store = storeAt(flow, "next");
  if (!store) return flow;
  machine.store = store;
  const after = rest();
  return replace(flow, (each) => (each.kind === "next" ? after : each));
}

/** Ends the jumps of one kind here. */
export function land(flow: Flow, kind: Exit["kind"]): Flow {
  return replace(flow, (each) =>
    each.kind === kind ? { ...each, kind: "next" } : each,
  );
}

/** Ends a function. */
export function returned(machine: Machine, flow: Flow): Term {
  machine.store = storeAt(flow) ?? machine.store;
  return fold(flow, ({ value }) => value ?? literal(undefined), choose);
}
