/** Calls: a function whose code is in sight is read through. */
import { ts } from "ts-morph";
import { nameOf } from "../source/parse.js";
import { declarationOf, ownerOf } from "../source/scope.js";
import { MUTATORS } from "../source/writes.js";
import { choose, splits } from "../terms/build.js";
import { call } from "../terms/calls.js";
import {
  BOTH,
  literal,
  make,
  named,
  sidesOf,
  spend,
  UNMODELLED,
  type Term,
} from "../terms/term.js";
import { declare } from "./bind.js";
import { closure, frameOf, type Closure, type Machine } from "./machine.js";
import { property } from "./names.js";

const DEEPEST = 12;
/** A helper on one argument is read through only if it is small: as an unknown function it does as well. */
const KEY_ALLOWANCE = 1500;
const LARGEST_KEY = 45;
const ALLOWANCE = 20_000;

export function invoke(
  machine: Machine,
  callee: Term,
  args: readonly Term[],
): Term {
  if (splits(callee)) {
    const arm = (index: number) => (): Term =>
      invoke(machine, callee.arg(index), args);
    return machine.branch(callee.arg(0), arm(1), arm(2));
  }
  if (callee.op === "function") return invokeHelper(machine, callee, args);
  const [first] = args;
  const hook = first?.op === "function" ? callee.lastName : "";
  if (first && /^(useCallback|memoize)$/.test(hook)) return first;
  if (first && hook === "useMemo") return invoke(machine, first, []);
  const given = args.map((x) => (x.op === "function" ? lambda(machine, x) : x));
  return call(callee, given);
}

/** `isTemporary` says that no variable holds the owner, so that a change to it is no effect. */
export function invokeMethod(
  machine: Machine,
  owner: Term,
  key: Term,
  args: readonly Term[],
  isTemporary: boolean,
): Term {
  const name = key.text ?? "";
  if (owner.op === "function") {
    const { node, frame, bound } = owner.value as Closure;
    if (name === "bind")
      return closure(node, frame, [...bound, ...args.slice(1)]);
    if (name === "call") return invoke(machine, owner, args.slice(1));
  }
  const walked = walk(machine, owner, name, args);
  if (walked) return walked;
  const callee = property(machine, owner, key);
  const isUnseen = isTemporary && owner.isOneSided;
  if (MUTATORS.test(name) && callee.op === "get" && !isUnseen) throw UNMODELLED;
  return invoke(machine, callee, args);
}

/** A method that calls back for each item, where the items can be listed. */
function walk(
  machine: Machine,
  list: Term,
  method: string,
  [callback, start]: readonly Term[],
): Term | undefined {
  const isWritten = list.op === "array";
  if (!callback || !(isWritten || list.isConstant)) return undefined;
  const each = (item: Term, i: number): Term =>
    invoke(machine, callback, [item, literal(i)]);
  if (method === "find" && list.isJoint) {
    return list.args.reduceRight(
      (rest, item, i) => choose(each(item, i), item, rest),
      literal(undefined),
    );
  }
  if (callback.op !== "function") return undefined;
  if (method === "map") {
    if (isWritten) return make("array", list.args.map(each));
    return machine.attempt(ALLOWANCE, () => {
      const results = make("array", itemsOf(machine, list).map(each));
      return results.isJoint ? results : undefined;
    });
  }
  return method === "reduce" && start
    ? itemsOf(machine, list).reduce(
        (sum, item, i) => invoke(machine, callback, [sum, item, literal(i)]),
        start,
      )
    : undefined;
}

/** A captured list, such as the columns to sort by, is taken to hold one item. */
export function itemsOf(machine: Machine, list: Term): readonly Term[] {
  if (list.op === "array") return list.args;
  if (!list.isConstant) throw UNMODELLED;
  return [property(machine, list, literal(0))];
}

/** Reads a function's body with these arguments. */
export function inline(
  machine: Machine,
  callee: Term,
  given: readonly Term[],
): Term {
  const { node: written, frame: parent, bound } = callee.value as Closure;
  const node = machine.edited?.get(written) ?? written;
  const { frame, active } = machine;
  const isAsync = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async;
  if (!node.body || isAsync || node.asteriskToken || active.length > DEEPEST)
    throw UNMODELLED;
  const args = [...bound, ...given];
  if (args.some(({ op, value }) => op === "other" && value === "..."))
    throw UNMODELLED;
  if (sidesOf(args) === BOTH) machine.comparisons.add(written);
  machine.frame = { node, parent, args, cells: new Map() };
  machine.active = [...active, node];
  node.parameters
    .filter((parameter) => nameOf(parameter) !== "this")
    .forEach((parameter, index) => {
      const value = parameter.dotDotDotToken
        ? make("array", args.slice(index))
        : (args[index] ?? literal(undefined));
      declare(machine, parameter, value);
    });
  const result = machine.run(node.body);
  Object.assign(machine, { frame, active });
  return result;
}

function invokeHelper(
  machine: Machine,
  callee: Term,
  args: readonly Term[],
): Term {
  const { node, bound } = callee.value as Closure;
  const isJoint = sidesOf(args) === BOTH;
  const isRecursive = machine.active.filter((each) => each === node).length > 1;
  const { caveats } = machine;
  // The size of a result leaves out what the helper was given, and tables that it reads.
  const isOwn = (x: Term): boolean => !x.isConstant && !args.includes(x);
  const read = (): Term | undefined => {
    const result = inline(machine, callee, args);
    const isUnwieldy =
      !result.isJoint &&
      (machine.caveats !== caveats ||
        result.subterms(isOwn).length > LARGEST_KEY);
    return isUnwieldy ? undefined : result;
  };
  const allowance = isJoint ? ALLOWANCE : KEY_ALLOWANCE;
  const isClosed = isRecursive || (!isJoint && machine.closed.has(node));
  const result = isClosed ? undefined : machine.attempt(allowance, read);
  if (result) return result;
  if (!isJoint) machine.closed.add(node);
  if (seesArguments(machine, callee, new Set())) throw UNMODELLED;
  if (isJoint && !isRecursive) machine.note("isPartial");
  const name = named(callee.label ?? nameOf(node) ?? "function", callee);
  return call(name, [...bound, ...args]);
}

/** Whether a function reaches the comparator's arguments other than through its own. */
function seesArguments(
  machine: Machine,
  callee: Term,
  seen: Set<Term>,
): boolean {
  const { node, frame } = callee.value as Closure;
  if (!frame || seen.has(callee)) return false;
  seen.add(callee);
  const sees = (part: ts.Node): boolean | undefined => {
    spend();
    if (!ts.isIdentifier(part)) return ts.forEachChild(part, sees);
    const { parent } = part;
    if (ts.isPropertyAccessExpression(parent) && parent.name === part) return;
    const declaration = declarationOf(part.text, part);
    const home = declaration && frameOf(frame, ownerOf(declaration));
    if (!home) return false;
    const cell = home.cells.get(declaration);
    const value = cell
      ? machine.read(cell)
      : ts.isFunctionDeclaration(declaration) && closure(declaration, home);
    if (!value) return false;
    return value.op === "function"
      ? seesArguments(machine, value, seen)
      : !value.isConstant;
  };
  return sees(node) ?? false;
}

/** A callback as a term, so that the same one written for each argument is seen to be the same. */
function lambda(machine: Machine, callback: Term): Term {
  const depth = machine.active.length;
  const parameters = ["x", "y", "z"].map((x) => named(x, `${x} ${depth}`));
  const { store, caveats } = machine;
  const cells = [...(machine.frame?.cells.values() ?? [])];
  const read = (): Term => inline(machine, callback, parameters);
  const body = machine.attempt(KEY_ALLOWANCE, read);
  const hasEffects = cells.some((x) => machine.store.get(x) !== store.get(x));
  if (hasEffects || (!body && seesArguments(machine, callback, new Set())))
    throw UNMODELLED;
  Object.assign(machine, { store, caveats });
  return body ? make("other", [body], "=>") : callback;
}
