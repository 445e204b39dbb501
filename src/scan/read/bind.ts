/** Declares and assigns variables, through any destructuring. */
import { ts } from "ts-morph";
import { bare, nameOf } from "../source/parse.js";
import { declarationOf, isVar, ownerOf } from "../source/scope.js";
import { equal } from "../terms/build.js";
import { literal, make, UNMODELLED, type Term } from "../terms/term.js";
import { frameOf, type Cell, type Machine } from "./machine.js";
import { property } from "./names.js";

export function declare(
  machine: Machine,
  node: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  given: Term,
): void {
  const { name, initializer } = node;
  const hasDefault = initializer && !ts.isVariableDeclaration(node);
  const value = hasDefault
    ? machine.branch(
        equal(given, literal(undefined)),
        () => machine.evaluate(initializer),
        () => given,
      )
    : given;
  if (ts.isIdentifier(name)) {
    machine.bindings.push([name, value]);
    if (value.op === "function") value.label ??= name.text;
    if (isVar(node)) machine.write(cellOf(machine, name), value);
    else machine.frame?.cells.set(node, { initial: value });
    return;
  }
  name.elements.forEach((each, index) => {
    if (ts.isOmittedExpression(each)) return;
    const key = ts.isArrayBindingPattern(name)
      ? literal(index)
      : keyOf(machine, each.propertyName ?? each.name);
    const part = each.dotDotDotToken
      ? make("other", [value], "...")
      : property(machine, value, key);
    declare(machine, each, part);
  });
}

export function keyOf(machine: Machine, name: ts.Node): Term {
  return ts.isComputedPropertyName(name)
    ? machine.evaluate(name.expression)
    : literal(nameOf({ name }));
}

/** Only a local variable can be assigned: a comparator with effects has no model. */
export function assign(machine: Machine, to: ts.Expression, value: Term): void {
  const target = bare(to);
  if (ts.isIdentifier(target)) {
    machine.bindings.push([target, value]);
    machine.write(cellOf(machine, target), value);
  } else if (ts.isArrayLiteralExpression(target)) {
    target.elements.forEach((each, index) =>
      assign(machine, each, property(machine, value, literal(index))),
    );
  } else throw UNMODELLED;
}

function cellOf(machine: Machine, name: ts.Identifier): Cell {
  const declaration = declarationOf(name.text, name);
  const frame = declaration && frameOf(machine.frame, ownerOf(declaration));
  // A variable of a function that has returned is state that outlives one comparison.
  if (!frame || !machine.active.includes(frame.node)) throw UNMODELLED;
  const cell = frame.cells.get(declaration) ?? { initial: literal(undefined) };
  frame.cells.set(declaration, cell);
  return cell;
}
