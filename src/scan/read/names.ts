/** The values of names: locals, and what is declared around the comparator or imported. */
import { ts } from "ts-morph";
import { bare, nameOf } from "../source/parse.js";
import { declarationOf, ownerOf, type Declaration } from "../source/scope.js";
import { writesTo } from "../source/writes.js";
import { get, inArms } from "../terms/build.js";
import { isCollator } from "../terms/calls.js";
import { literal, make, named, type Term } from "../terms/term.js";
import { closure, frameOf, type Frame, type Machine } from "./machine.js";

const GLOBALS = new Map<string, unknown>([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
]);

/** The most work on one captured value, and the most parts that it may have. */
const ALLOWANCE = 3000;
const LARGEST = 40;

export function lookUp(machine: Machine, node: ts.Identifier): Term {
  const { text } = node;
  const declaration = declarationOf(text, node);
  if (!declaration && text === "arguments") return argumentsAt(machine.frame);
  // Old libraries declare an `undefined` of their own.
  if (!declaration || text === "undefined")
    return GLOBALS.has(text) ? literal(GLOBALS.get(text)) : named(text);
  const frame = frameOf(machine.frame, ownerOf(declaration));
  if (!frame) return captured(machine, declaration, text);
  const cell = frame.cells.get(declaration);
  if (cell) return machine.read(cell);
  return isFunction(declaration)
    ? closure(declaration, frame)
    : literal(undefined);
}

function argumentsAt(frame: Frame | undefined): Term {
  if (!frame) return named("arguments");
  return ts.isArrowFunction(frame.node)
    ? argumentsAt(frame.parent)
    : make("array", frame.args);
}

export function isFunction(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** What is known of a value from outside, or else an unknown constant. */
function captured(machine: Machine, node: ts.Node, name: string): Term {
  const known = machine.captured.get(node);
  if (known) return known;
  const unknown = named(name, node);
  machine.captured.set(node, unknown);
  const { frame, store } = machine;
  machine.frame = undefined;
  machine.store = new Map();
  const value = machine.attempt(ALLOWANCE, () => {
    const found = definition(machine, node);
    return found && isTelling(found) ? found : undefined;
  });
  // A function that was made here keeps what its variables came to hold.
  for (const [cell, last] of machine.store) cell.initial = last;
  Object.assign(machine, { frame, store });
  if (value && /^(array|object|function|namespace)$/.test(value.op))
    value.label ??= name;
  machine.captured.set(node, value ?? unknown);
  return value ?? unknown;
}

/** Whether a captured value says more than its name would. */
function isTelling(value: Term): boolean {
  const { op, args, isConstant } = value;
  if (!isConstant || op === "impossible") return false;
  if (op === "array" || op === "object") return args.length > 0;
  if (op === "get") return isTelling(value.arg(0));
  if (op === "call" || op === "new" || op === "other") return isCollator(value);
  const parts = value.subterms((part) => part.label === undefined);
  return parts.length <= LARGEST || parts.some((p) => p.op === "function");
}

function definition(machine: Machine, node: ts.Node): Term | undefined {
  if (ts.isSourceFile(node) || ts.isClassLike(node))
    return make("namespace", [], node);
  if (ts.isModuleDeclaration(node))
    return node.body && make("namespace", [], node.body);
  if (ts.isEnumDeclaration(node)) return enumeration(machine, node);
  if (isFunction(node)) return closure(node, undefined);
  if (ts.isPropertyDeclaration(node))
    return node.initializer && machine.evaluate(node.initializer);
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node))
    return variable(machine, node);
  if (ts.isExpression(node)) return machine.evaluate(node);
  const statement = ts.findAncestor(node, ts.isImportDeclaration);
  const module = statement && moduleAt(machine, statement.moduleSpecifier);
  if (!module || ts.isNamespaceImport(node)) return module;
  const name = ts.isImportSpecifier(node)
    ? (node.propertyName ?? node.name).text
    : "default";
  return member(machine, module, name);
}

function variable(machine: Machine, node: Declaration): Term | undefined {
  const value = initialValue(machine, node);
  const isConst = ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const;
  const isMutable = value?.op === "array" || value?.op === "object";
  if (!value || (isConst && !isMutable)) return value;
  const writes = writesTo(nameOf(node) ?? "", ownerOf(node));
  if (!isConst && writes.has("assigned")) return undefined;
  return isMutable && writes.has("mutated") ? undefined : value;
}

function initialValue(machine: Machine, node: Declaration): Term | undefined {
  if (ts.isVariableDeclaration(node))
    return node.initializer && machine.evaluate(node.initializer);
  if (!ts.isBindingElement(node) || node.initializer || node.dotDotDotToken)
    return undefined;
  const whole = initialValue(machine, node.parent.parent);
  const key = ts.isArrayBindingPattern(node.parent)
    ? node.parent.elements.indexOf(node)
    : nameOf({ name: node.propertyName ?? node.name });
  return whole && key !== undefined
    ? property(machine, whole, literal(key))
    : undefined;
}

function enumeration(machine: Machine, { members }: ts.EnumDeclaration): Term {
  let last: unknown = -1;
  const values = members.map(({ initializer }) => {
    const value = initializer
      ? machine.evaluate(initializer)
      : literal(Number(last) + 1);
    last = value.value;
    return value;
  });
  const keys = members.map((each) => nameOf(each) ?? "");
  return make("object", values, keys);
}

/** `this`, as the class that it is an instance of where that is plain. */
export function thisAt(node: ts.Node): Term {
  const owner = ts.findAncestor(
    node,
    (each) =>
      ts.isClassElement(each) ||
      (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  );
  if (!owner || !ts.isClassLike(owner.parent)) return named("this");
  const instance = make("namespace", [], owner.parent);
  instance.label ??= "this";
  return instance;
}

/** The module that a call of `require` gives. */
export function required(
  machine: Machine,
  { expression, arguments: [specifier] }: ts.CallExpression,
): Term | undefined {
  const callee = bare(expression);
  if (!ts.isIdentifier(callee) || callee.text !== "require") return undefined;
  const module = specifier && moduleAt(machine, specifier);
  const whole = module && member(machine, module, "default");
  return whole?.op === "function" ? whole : module;
}

function moduleAt({ modules }: Machine, name: ts.Node): Term | undefined {
  const source = ts.isStringLiteralLike(name) && modules.open(name.text, name);
  return source ? make("namespace", [], source) : undefined;
}

const NUMBERS = /^(Number\.([A-Z_]+|NaN)|Math\.PI)$/;

/** Reads a property, seeing into modules and classes. */
export function property(machine: Machine, owner: Term, key: Term): Term {
  const name = key.text;
  if (name === undefined) return get(owner, key);
  if (owner.op === "namespace")
    return member(machine, owner, name) ?? get(owner, key);
  if (owner.op === "if" && owner.args.some(({ op }) => op === "namespace"))
    return inArms(owner, (arm) => property(machine, arm, key));
  return owner.op === "name" && NUMBERS.test(`${owner.value}.${name}`)
    ? literal(Reflect.get(owner.value === "Math" ? Math : Number, name))
    : get(owner, key);
}

function member(machine: Machine, owner: Term, name: string): Term | undefined {
  const node = owner.value as ts.Node;
  let found: ts.Node | undefined;
  if (ts.isSourceFile(node)) found = machine.modules.exported(node, name);
  else if (ts.isClassLike(node))
    found = node.members.find((each) => nameOf(each) === name && isFixed(each));
  else {
    const declaration = declarationOf(name, node);
    if (declaration && ownerOf(declaration) === node) found = declaration;
  }
  return found && captured(machine, found, name);
}

/** A field that is not read-only is state, whatever it starts as, unless it holds a function or an instance. */
function isFixed(node: ts.ClassElement): boolean {
  if (ts.isMethodDeclaration(node)) return node.body !== undefined;
  if (!ts.isPropertyDeclaration(node) || !node.initializer) return false;
  const isReadonly =
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
  const value = bare(node.initializer);
  return (
    (Boolean(isReadonly) || isFunction(value) || ts.isNewExpression(value)) &&
    !node.modifiers?.some(ts.isDecorator) &&
    !writesTo(nameOf(node) ?? "", node.parent).has("property")
  );
}
