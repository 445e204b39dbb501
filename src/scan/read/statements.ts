/** Reads statements. Loops are unrolled. */
import { ts } from "ts-morph";
import { isVar } from "../source/scope.js";
import { equal, truthOf } from "../terms/build.js";
import { literal, make, spend, UNMODELLED, type Term } from "../terms/term.js";
import { declare } from "./bind.js";
import { exit, fork, land, returned, proceed, type Flow } from "./flow.js";
import { itemsOf } from "./invoke.js";
import type { Machine } from "./machine.js";

/** How often a loop is followed where its end is known, and where that depends on the arguments. */
const MOST_TURNS = 16;
const SAMPLE_TURNS = 3;

export function run(machine: Machine, body: ts.ConciseBody): Term {
  return ts.isBlock(body)
    ? returned(machine, execute(machine, body))
    : machine.evaluate(body);
}

function sequence(machine: Machine, nodes: readonly ts.Statement[]): Flow {
  const [first, ...rest] = nodes;
  if (!first) return exit(machine, "next");
  const flow =
    machine.active.length > 1
      ? execute(machine, first)
      : (machine.attempt(Infinity, () => execute(machine, first)) ??
        giveUp(machine));
  return proceed(machine, flow, () => sequence(machine, rest));
}

/** In the comparator's own body, the paths that return before code with no model can still be judged. */
function giveUp(machine: Machine): Flow {
  machine.note("isPartial");
  return exit(machine, "return", make("impossible"));
}

function execute(machine: Machine, node: ts.Statement | undefined): Flow {
  spend();
  if (!node || isInert(node)) return exit(machine, "next");
  if (ts.isBlock(node)) return sequence(machine, node.statements);
  if (ts.isReturnStatement(node)) {
    const value = node.expression && machine.evaluate(node.expression);
    return exit(machine, "return", value);
  }
  if (ts.isIfStatement(node)) {
    return fork(
      machine,
      machine.evaluate(node.expression),
      () => execute(machine, node.thenStatement),
      () => execute(machine, node.elseStatement),
    );
  }
  if (ts.isVariableStatement(node)) return start(machine, node.declarationList);
  if (ts.isExpressionStatement(node)) {
    const { store } = machine;
    const value = machine.evaluate(node.expression);
    if (machine.store === store && isComparison(value) && isLast(node))
      machine.dropped.add(node);
    return exit(machine, "next");
  }
  if (ts.isThrowStatement(node))
    return exit(machine, "return", make("impossible"));
  if (ts.isBreakOrContinueStatement(node) && !node.label)
    return exit(machine, ts.isBreakStatement(node) ? "break" : "continue");
  if (ts.isTryStatement(node) && !node.finallyBlock)
    return execute(machine, node.tryBlock);
  if (ts.isSwitchStatement(node)) return land(select(machine, node), "break");
  if (ts.isForOfStatement(node)) return land(forEach(machine, node), "break");
  if (ts.isForStatement(node)) start(machine, node.initializer);
  if (ts.isForStatement(node) || ts.isWhileStatement(node))
    return land(loop(machine, node, 0), "break");
  throw UNMODELLED;
}

function isInert(node: ts.Statement): boolean {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isEmptyStatement(node) ||
    ts.isDebuggerStatement(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    (ts.isExpressionStatement(node) && /^console\./.test(node.getText()))
  );
}

/** A call that cannot be seen into may be there for its effect, unless its name says otherwise. */
function isComparison({ op, value, args, isJoint }: Term): boolean {
  if (op === "if" && isJoint)
    return args
      .slice(1)
      .some((x) => isComparison(x) || typeof x.value === "number");
  if (op === "order") return /compar|cmp|diff/i.test(String(value));
  return isJoint && /^([-*<]|<=|negate|collate)$/.test(op);
}

/** Whether the function ends after this statement. */
function isLast(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isFunctionLike(parent)) return true;
  if (ts.isIfStatement(parent)) return isLast(parent);
  const isClause = ts.isCaseOrDefaultClause(parent);
  if (!isClause && !ts.isBlock(parent)) return false;
  const next = parent.statements.find(({ pos }) => pos >= node.end);
  if (!isClause) return !next && isLast(parent);
  const leaves = next
    ? ts.isBreakStatement(next)
    : parent === parent.parent.clauses.at(-1);
  return leaves && isLast(parent.parent.parent);
}

function start(machine: Machine, node: ts.ForInitializer | undefined): Flow {
  if (node && !ts.isVariableDeclarationList(node)) machine.evaluate(node);
  else {
    for (const each of node?.declarations ?? []) {
      const { initializer } = each;
      if (initializer) declare(machine, each, machine.evaluate(initializer));
      else if (!isVar(each)) declare(machine, each, literal(undefined));
    }
  }
  return exit(machine, "next");
}

function select(machine: Machine, node: ts.SwitchStatement): Flow {
  const subject = machine.evaluate(node.expression);
  const { clauses } = node.caseBlock;
  const enter = (index: number): Flow => {
    const rest = index < 0 ? [] : clauses.slice(index);
    const statements = rest.flatMap((clause) => clause.statements);
    return sequence(machine, statements);
  };
  const from = (index: number): Flow => {
    const clause = clauses[index];
    if (!clause) return enter(clauses.findIndex(ts.isDefaultClause));
    if (ts.isDefaultClause(clause)) return from(index + 1);
    const label = machine.evaluate(clause.expression);
    const test = subject.value === true ? label : equal(subject, label);
    const [yes, no] = [() => enter(index), () => from(index + 1)];
    return fork(machine, test, yes, no);
  };
  return from(0);
}

function forEach(machine: Machine, node: ts.ForOfStatement): Flow {
  const { initializer, statement } = node;
  const variable =
    ts.isVariableDeclarationList(initializer) && initializer.declarations[0];
  const items = itemsOf(machine, machine.evaluate(node.expression));
  if (!variable || items.length > MOST_TURNS) throw UNMODELLED;
  const turn = (index: number): Flow => {
    const item = items[index];
    if (!item) return exit(machine, "next");
    declare(machine, variable, item);
    const body = land(execute(machine, statement), "continue");
    return proceed(machine, body, () => turn(index + 1));
  };
  return turn(0);
}

function loop(
  machine: Machine,
  node: ts.ForStatement | ts.WhileStatement,
  turn: number,
): Flow {
  const isCounted = ts.isForStatement(node);
  const condition = isCounted ? node.condition : node.expression;
  let test = condition ? machine.evaluate(condition) : literal(true);
  // As with any captured list, one turn stands for all.
  if (test.isConstant && truthOf(test) === undefined)
    test = literal(turn === 0);
  const isOpen = truthOf(test) === undefined;
  const again = (): Flow => {
    if (turn >= MOST_TURNS) throw UNMODELLED;
    if (isOpen && turn >= SAMPLE_TURNS) {
      if (!isCounted) machine.note("isRough");
      return exit(machine, "return", make("impossible"));
    }
    const body = land(execute(machine, node.statement), "continue");
    return proceed(machine, body, () => {
      if (isCounted) start(machine, node.incrementor);
      return loop(machine, node, turn + 1);
    });
  };
  return fork(machine, test, again, () => exit(machine, "break"));
}
