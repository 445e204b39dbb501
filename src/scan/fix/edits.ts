/**
 * The small edits that people make to a faulty comparator, likeliest first. Each is only a guess
 * from the syntax: `index.ts` keeps those that prove right.
 */
import { ts } from "ts-morph";
import { bare, nodesIn } from "../source/parse.js";
import { BOTH, FIRST, NEITHER, SECOND } from "../terms/term.js";
import { branchAt, whole, type Branch, type Clause } from "./branches.js";
import { replacing, spliced, type Splice } from "./draft.js";
import { operand, operatorOf, type Writer } from "./writer.js";

export type Edit = readonly Splice[] | undefined;

export interface Context {
  readonly root: ts.ArrowFunction;
  readonly writer: Writer;
  /** Leaves out the edits that may undo TypeScript's narrowing, or need a number. */
  readonly isCautious: boolean;
  /** Whether nothing else relies on its result being a boolean. */
  readonly mayRetype: boolean;
}

export function* editsOf(context: Context): Generator<Edit> {
  const { root, writer } = context;
  const nodes = nodesIn(root.body);
  const branches = nodes.flatMap((node) => branchAt(node, writer) ?? []);
  for (const node of nodes) yield* slips(node, writer);
  // In `a < b ? -1 : b > a ? 1 : 0`, the second test repeats the first.
  const tests = branches.map(({ test }) => {
    const { left, right, sign } = relationOf(test) ?? {};
    return (sign === "<" ? [left, right] : [right, left])
      .map((side) => side?.getText())
      .join("");
  });
  for (const [i, { test }] of branches.entries()) {
    if (tests[i] && tests[i] === tests[i - 1])
      yield [replacing(test, bothWays(test, writer)[1])];
  }
  for (const branch of branches) {
    const sides = writer.sidesOf(branch.test);
    if (sides === BOTH)
      yield* [eitherMissing(branch, writer), ...otherWay(branch, context)];
    else if (sides !== NEITHER) yield* oneSided(branch, branches, context);
  }
  for (const node of context.mayRetype ? nodes : []) {
    const isResult =
      node === root.body ||
      ts.isReturnStatement(node.parent) ||
      /^(\|\||=)$/.test(operatorOf(node.parent)) ||
      (ts.isConditionalExpression(node.parent) &&
        node.parent.condition !== node);
    if (isResult && ts.isExpression(node)) yield* fromBoolean(node, context);
  }
}

export function constantOf(node: ts.Expression | undefined): number {
  return node ? Number(bare(node).getText().replace(/\s/g, "")) : NaN;
}

function negated(node: ts.Expression): string {
  const value = bare(node);
  if (!Number.isNaN(constantOf(value))) return String(-constantOf(value));
  if (ts.isConditionalExpression(value))
    return `(${value.condition.getText()} ? ${negated(value.whenTrue)} : ${negated(value.whenFalse)})`;
  const text = operand(value, undefined, true);
  return text.startsWith("-") ? text.slice(1) : `-${text}`;
}

function relationOf(
  given: ts.Expression,
): { left: ts.Expression; right: ts.Expression; sign: "<" | ">" } | undefined {
  const node = bare(given);
  const [sign] = /^[<>](?==?$)/.exec(operatorOf(node)) ?? [];
  const { left, right } = node as ts.BinaryExpression;
  return sign ? { left, right, sign: sign as "<" | ">" } : undefined;
}

/** A test of two elements with `<=` made `<`, and the test for the other way round. */
function bothWays(test: ts.Expression, writer: Writer): [string, string] {
  const relation = relationOf(test);
  if (!relation) return [test.getText(), writer.swapped(test)];
  const { left, right, sign } = relation;
  const { operatorToken } = left.parent as ts.BinaryExpression;
  const spell = (operator: string): string =>
    spliced(
      left.parent.getText(),
      [replacing(operatorToken, operator)],
      left.getStart(),
    );
  const isPlain = writer.areTwins(left, right) || constantOf(right) === 0;
  return [
    spell(sign),
    isPlain ? spell(sign === "<" ? ">" : "<") : writer.swapped(test),
  ];
}

/** One expression that has this sign where the test passes: a subtraction, or the comparison that is tested. */
function difference(
  test: ts.Expression,
  result: number,
  { writer, isCautious }: Context,
): string | undefined {
  const relation = relationOf(test);
  if (!relation || !result || isCautious) return undefined;
  const { left, right, sign } = relation;
  const isAscending = (sign === ">") === result > 0;
  if (constantOf(right) === 0)
    return isAscending ? left.getText() : writer.swapped(left);
  if (!writer.areTwins(left, right) || !writer.isNumber(left)) return undefined;
  const [x, y] = isAscending ? [left, right] : [right, left];
  return `${x.getText()} - ${operand(y, undefined, true)}`;
}

/** `a.n > b.n` says nothing of a coming first. */
function* fromBoolean(node: ts.Expression, context: Context): Generator<Edit> {
  let test = bare(node);
  if (/^(\+|Number)\(/.test(test.getText()) && !ts.isBinaryExpression(test))
    test = bare(
      (test as Partial<ts.CallExpression>).arguments?.[0] ??
        (test as ts.PrefixUnaryExpression).operand ??
        test,
    );
  if (
    context.writer.sidesOf(test) !== BOTH ||
    !(relationOf(test) || ts.isCallExpression(test))
  )
    return;
  const short = difference(test, 1, context);
  if (short) yield [replacing(whole(node), short)];
  const [after, before] = bothWays(test, context.writer);
  const code = `${after} ? 1 : ${before} ? -1 : 0`;
  const isFree =
    ts.isReturnStatement(node.parent) ||
    ts.isConditionalExpression(node.parent) ||
    operatorOf(node.parent) === "=";
  yield [replacing(node, isFree ? code : `(${code})`)];
}

/** `a.n > b.n ? 1 : -1` lacks the other way round, or the tie. */
function* otherWay(branch: Branch, context: Context): Generator<Edit> {
  const { test, value, rest } = branch;
  const { writer } = context;
  if (!value || constantOf(value) === 0) return;
  const isLast = rest && writer.sidesOf(rest) === NEITHER;
  const short = isLast && difference(test, constantOf(value), context);
  if (short) yield branch.collapse(short);
  const [forth, back] = bothWays(test, writer);
  const strict = replacing(test, forth);
  if (isLast && constantOf(rest) !== 0) {
    const tie = replacing(rest, "0");
    yield [tie];
    yield [strict, branch.after([back, rest.getText()]), tie];
  }
  yield [strict];
  yield [strict, branch.after([back, negated(value)])];
}

/** `if (a.pinned) return -1` forgets that b may be pinned too. */
function* oneSided(
  branch: Branch,
  all: readonly Branch[],
  { root, writer, isCautious }: Context,
): Generator<Edit> {
  const { test, value, rest } = branch;
  if (!value || writer.sidesOf(value) !== NEITHER) return;
  const twin = all.find((other) => writer.areTwins(test, other.test));
  if (twin && all.indexOf(twin) < all.indexOf(branch)) return;
  const [own, other] = [operand(test), operand(test, writer.swapped(test))];
  if (constantOf(value) === 0) {
    // As `eitherMissing`, in two statements.
    if (!twin?.value || KIND.test(own)) return;
    for (const sign of [1, -1])
      yield [
        branch.before([`${own} && ${other}`, "0"]),
        replacing(value, `${sign}`),
        replacing(twin.value, `${-sign}`),
      ];
    return;
  }
  const isLast = !twin && rest && writer.sidesOf(rest) === NEITHER;
  if (isLast && constantOf(value)) {
    const isPlain =
      own.startsWith("!") === false && !ts.isBinaryExpression(bare(test));
    const [x, y] = isPlain
      ? [writer.not(test, true), writer.not(test)]
      : [test.getText(), writer.swapped(test)];
    const isBoolean =
      isPlain || /^!|^[!=<>]=*$/.test(operatorOf(bare(test)) || own);
    if (isBoolean)
      yield branch.collapse(
        constantOf(value) > 0
          ? `Number(${x}) - Number(${y})`
          : `Number(${y}) - Number(${x})`,
      );
  }
  const mirrored = (condition: string): Splice[] =>
    twin ? [] : [branch.after([condition, negated(value)])];
  const zeroed = isLast ? [replacing(rest, "0")] : [];
  const tie = [
    branch.before([`${own} && ${other}`, "0"]),
    ...mirrored(writer.swapped(test)),
    ...zeroed,
  ];
  const reverse = twin
    ? `${other} && ${writer.not(test)}`
    : `${writer.not(test)} && ${other}`;
  const goOn = [
    replacing(test, `${own} && ${writer.not(test, true)}`),
    ...(twin ? [replacing(twin.test, reverse)] : mirrored(reverse)),
    ...zeroed,
  ];
  // What follows cannot compare two values that are missing.
  const [, subject] =
    /^!(.+)$|^(.+?) *===? *(?:null|undefined)/.exec(own)?.filter(Boolean) ?? [];
  const isGuard = subject && root.body.getText().split(subject).length > 2;
  yield* isCautious || isGuard ? [tie] : [goOn, tie];
  if (isGuard && !isCautious) yield goOn;
}

/** A test for a kind of element, of which nothing says where it belongs. */
const KIND = /^(?!\(?typeof).*[=!]= *(["'`]|[A-Z])/;

/** In `a.due && b.due ? … : 0`, a missing value ties with everything. It goes last. */
function eitherMissing(branch: Branch, writer: Writer): Edit {
  const { value, rest } = branch;
  const test = bare(branch.test);
  const inner = ts.isPrefixUnaryExpression(test) && bare(test.operand);
  if (
    inner &&
    ts.isBinaryExpression(inner) &&
    operatorOf(inner) === "&&" &&
    constantOf(value) === 0
  ) {
    const [x, y] = [writer.not(inner.left), writer.not(inner.right)];
    return [replacing(test, `${x} && ${y}`), branch.after([x, "1"], [y, "-1"])];
  }
  if (!ts.isBinaryExpression(test) || !writer.areTwins(test.left, test.right))
    return undefined;
  if (KIND.test(test.left.getText())) return undefined;
  const halves = [FIRST, SECOND].map((side) =>
    writer.sidesOf(test.left) === side ? test.left : test.right,
  );
  const clauses = (sign: number): Clause[] =>
    halves.map((half, i) => [
      bare(half).getText(),
      String(i === 0 ? sign : -sign),
    ]);
  if (operatorOf(test) === "&&") {
    const isTie =
      !rest || writer.sidesOf(rest) !== NEITHER || constantOf(rest) === 0;
    return isTie ? [branch.after(...clauses(-1))] : undefined;
  }
  return operatorOf(test) === "||" &&
    value &&
    [0, 1].includes(constantOf(value))
    ? [
        replacing(test.operatorToken, "&&"),
        replacing(value, "0"),
        branch.after(...clauses(1)),
      ]
    : undefined;
}

function* slips(node: ts.Node, writer: Writer): Generator<Edit> {
  if (
    !ts.isExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    writer.sidesOf(node) !== BOTH
  )
    return;
  const text = node.getText();
  // `-` binds tighter than `??`.
  const [, x, fallback, y] =
    /^([^()]+?)(\s*(?:\?\?|\|\|)\s*[\w.]+)\s*-\s*([^()]+?)\2$/.exec(text) ?? [];
  if (x) yield [replacing(node, `(${x}${fallback}) - (${y}${fallback})`)];
  const [, p, q, comparison] =
    /^\(([\w$.]+) && ([\w$.]+) && (.+)\) (?:\|\||\?\?) 0$/.exec(text) ?? [];
  if (p)
    yield [
      replacing(
        node,
        `${p} && ${q} ? ${comparison} : ${p} ? -1 : ${q} ? 1 : 0`,
      ),
    ];
  // A flag can be false in two ways.
  const { left, right } = node as ts.BinaryExpression;
  if (
    /^[!=]==$/.test(operatorOf(node)) &&
    writer.typeOf(left)?.kind === "boolean"
  )
    yield [left, right].map((side) => replacing(side, writer.not(side)));
  // Rounding a difference can only make ties.
  if (
    /^(Math\.(round|floor|ceil|trunc)\(|parseInt\(|~~)|(\||>>)\s*0$/.test(text)
  ) {
    const inner = nodesIn(node).find(
      (each) => operatorOf(each) === "-" && writer.sidesOf(each) === BOTH,
    );
    const outer = whole(node);
    const isFree =
      !ts.isExpression(outer.parent) ||
      ts.isArrowFunction(outer.parent) ||
      operatorOf(outer.parent) === "||";
    if (inner)
      yield [
        replacing(outer, isFree ? inner.getText() : `(${inner.getText()})`),
      ];
  }
}
