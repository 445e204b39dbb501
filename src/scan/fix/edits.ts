/**
 * The small edits that people make to a faulty comparator, likeliest first. Each is only a guess
 * from the syntax: `index.ts` keeps those that prove right.
 */
import { ts } from "ts-morph";
import { bare, nodesIn } from "../source/parse.js";
import { BOTH, FIRST, NEITHER } from "../terms/term.js";
import {
  booleanAt,
  branchAt,
  replacingResult,
  type Branch,
  type Clause,
} from "./branches.js";
import { replacing, type Splice } from "./draft.js";
import type { Style } from "./style.js";
import {
  binary,
  hasComment,
  negated,
  not,
  operand,
  RELATION,
} from "./syntax.js";
import type { Twins } from "./twins.js";

type Edits = Generator<Splice[]>;

/** @param mayRetype Whether nothing else relies on the result being a boolean. */
export function* editsOf(
  body: ts.Node,
  twins: Twins,
  style: Style,
  mayRetype: boolean,
): Edits {
  const nodes = nodesIn(body);
  const branches = nodes.flatMap((node) => branchAt(node, twins, style) ?? []);
  for (const node of nodes) yield* slips(node, twins);
  // In `a < b ? -1 : b > a ? 1 : 0`, the second test repeats the first.
  for (const { test } of branches.slice(1)) {
    if (binary(bare(test), RELATION))
      yield [replacing(test, bothWays(test, twins)[1])];
  }
  for (const branch of branches) {
    const sides = twins.sidesOf(branch.test);
    if (sides === BOTH) {
      yield* eitherMissing(branch, twins);
      yield* otherWay(branch, twins);
    } else if (sides !== NEITHER)
      yield* oneSided(branch, branches, twins, body.getText());
  }
  for (const node of mayRetype ? nodes : []) {
    const branch = booleanAt(node, twins);
    if (branch) yield* otherWay(branch, twins);
  }
}

/** A test of two elements with `<=` made `<`, and the test for the other way round. */
function bothWays(test: ts.Expression, twins: Twins): [string, string] {
  const relation = binary(bare(test), RELATION);
  if (!relation) return [test.getText(), twins.swapped(test)];
  const { left, operator, right } = relation;
  const spell = (isLess: boolean): string =>
    `${left.getText()} ${isLess ? "<" : ">"} ${right.getText()}`;
  const isLess = operator.startsWith("<");
  const isPlain = twins.match(left, right) || right.getText() === "0";
  return [spell(isLess), isPlain ? spell(!isLess) : twins.swapped(test)];
}

const NUMERIC =
  /^(\+|Number\(|parseInt\(|parseFloat\(|Date\.parse\(|Math\.).*[^.]$|\.(length|getTime\(\)|indexOf\([^()]*\))$/;

function isNumber(given: ts.Expression, twins: Twins): boolean {
  const node = bare(given);
  const { left, right } = binary(node, /^\?\?$/) ?? {};
  const type = twins.typeOf(left ?? node);
  if (!type) return NUMERIC.test(node.getText()) && !/\?/.test(node.getText());
  const isThere = !type.isOptional || (right && ts.isNumericLiteral(right));
  return type.kind === "number" && Boolean(isThere);
}

/** One expression that has the branch's sign where its test passes: a subtraction, or the comparison that is tested. */
function difference({ test, value }: Branch, twins: Twins): string | undefined {
  const relation = binary(bare(test), RELATION);
  if (!relation || !Number(value)) return undefined;
  const { left, operator, right } = relation;
  const isAscending = operator.startsWith(">") === Number(value) > 0;
  if (right.getText() === "0")
    return isAscending ? left.getText() : twins.swapped(left);
  if (!twins.match(left, right) || !isNumber(left, twins)) return undefined;
  const [x, y] = isAscending ? [left, right] : [right, left];
  return `${x.getText()} - ${operand(y, y.getText(), /./)}`;
}

/** `a.n > b.n ? 1 : -1` lacks the other way round, or the tie. */
function* otherWay(branch: Branch, twins: Twins): Edits {
  const { node, test, value, rest, become } = branch;
  if (!value || value === "0") return;
  const isPlain = rest && ts.isExpression(node) && !hasComment(node.getText());
  const short = isPlain && difference(branch, twins);
  if (short) yield [replacingResult(node, short)];
  const [forth, back] = bothWays(test, twins);
  const own: Clause = [forth, value];
  if (rest && rest !== "0") {
    yield become([[test.getText()]], "0");
    yield become([own, [back, rest]], "0");
  }
  yield become([own]);
  yield become([own, [back, negated(value)]]);
}

/** A test for a kind of element, of which nothing says where it belongs. */
const KIND = /^(?!\(?typeof).*[=!]= *(["'`]|[A-Z])/;

/** `if (a.pinned) return -1` forgets that b may be pinned too. */
function* oneSided(
  branch: Branch,
  all: readonly Branch[],
  twins: Twins,
  body: string,
): Edits {
  const { test, value, rest, become } = branch;
  const twin = all.find((other) => twins.match(test, other.test));
  // `a.due ? … : 1` forgets that b may lack one too.
  if (!value && rest && rest !== "0")
    yield become([[test.getText()]], `${twins.swapped(test)} ? ${rest} : 0`);
  if (!value || (twin && all.indexOf(twin) < all.indexOf(branch))) return;
  const swapped = (node: ts.Node): string => twins.swapped(node);
  const [own, other] = [operand(test), operand(test, swapped(test))];
  const both: Clause = [`${own} && ${other}`, "0"];
  if (value === "0") {
    // As `eitherMissing`, in two statements.
    const sign = twins.sidesOf(test) === FIRST ? "1" : "-1";
    if (twin && !KIND.test(own))
      yield [
        ...become([both, [test.getText(), sign]]),
        ...twin.become([[twin.test.getText(), negated(sign)]]),
      ];
    return;
  }
  const last = !twin && rest ? "0" : undefined;
  const mirrored = (condition: string): Clause[] =>
    twin ? [] : [[condition, negated(value)]];
  const alone: Clause = [`${own} && ${not(test, swapped)}`];
  const goOn = [
    ...become([alone, ...mirrored(`${not(test)} && ${other}`)], last),
    ...(twin?.become([[`${other} && ${not(test)}`]]) ?? []),
  ];
  const tie = become(
    [both, [test.getText(), value], ...mirrored(swapped(test))],
    last,
  );
  // What follows cannot compare two values that are missing.
  const [, subject = ""] =
    /^\(?!?(.+?)(?:(?<=^!.+)$| *===? *(?:null|undefined))/.exec(own) ?? [];
  const isGuard = subject && body.split(subject).length > 2;
  yield* isGuard ? [tie, goOn] : [goOn, tie];
}

/** In `a.due && b.due ? … : 0`, a missing value ties with everything. It goes last. */
function* eitherMissing(
  { test, value, rest = "0", become }: Branch,
  twins: Twins,
): Edits {
  const outer = bare(test);
  const isNegated = ts.isPrefixUnaryExpression(outer);
  const pair = binary(isNegated ? bare(outer.operand) : outer, /^(&&|\|\|)$/);
  if (!pair || !twins.match(pair.left, pair.right)) return;
  const { left, operator, right } = pair;
  if (KIND.test(left.getText())) return;
  const halves = twins.sidesOf(left) === FIRST ? [left, right] : [right, left];
  const [x = "", y = ""] = halves.map((half) =>
    isNegated ? not(half) : bare(half).getText(),
  );
  if ((operator === "&&") !== isNegated) {
    if (rest === "0") yield become([[test.getText()], [x, "-1"], [y, "1"]]);
  } else if (/^-?[01]$/.test(value ?? "")) {
    const both = [left, right].map((half) => (isNegated ? not : operand)(half));
    yield become([
      [both.join(" && "), "0"],
      [x, "1"],
      [y, "-1"],
    ]);
  }
}

const SLIPS = [
  // `-` binds tighter than `??`.
  [
    /^([^()]+?)(\s*(?:\?\?|\|\|)\s*[\w.]+)\s*-\s*([^()]+?)\2$/,
    "($1$2) - ($3$2)",
  ],
  // A guard that is no branch is made one.
  [
    /^\(([\w$.]+) && ([\w$.]+) && (.+)\) (?:\|\||\?\?) 0$/,
    "$1 && $2 ? $3 : $1 ? -1 : $2 ? 1 : 0",
  ],
] as const;

const ROUNDING =
  /^(Math\.(round|floor|ceil|trunc)\(|parseInt\(|~~)|(\||>>)\s*0$/;

function* slips(node: ts.Node, twins: Twins): Edits {
  if (!ts.isExpression(node) || twins.sidesOf(node) !== BOTH) return;
  const text = node.getText();
  for (const [slip, right] of SLIPS) {
    if (slip.test(text)) yield [replacing(node, text.replace(slip, right))];
  }
  // A flag can be false in two ways.
  const flags = binary(node, /^[!=]==$/);
  if (flags && twins.typeOf(flags.left)?.kind === "boolean")
    yield [flags.left, flags.right].map((side) => replacing(side, not(side)));
  // Rounding a difference can only make ties.
  if (!ROUNDING.test(text)) return;
  const parts = nodesIn(node).filter(
    (each) => binary(each, /^[-*/]$/) && twins.sidesOf(each) === BOTH,
  );
  const exact = parts.find((each) => binary(each, /^-$/));
  // A factor that is no constant may be a direction.
  const factors = parts[0]?.getText().replace(exact?.getText() ?? "", "") ?? "";
  const kept = /[a-z-]/i.test(factors.replace(/\de\d|\/ *[A-Z_]+\b/g, ""))
    ? parts[0]
    : exact;
  if (kept) yield [replacingResult(node, kept.getText())];
}

/** Takes away an `if` that repeats an earlier one, as an edit can leave it. */
export function* repeatsIn(body: ts.Node): Edits {
  const ifs = nodesIn(body).filter(ts.isIfStatement);
  for (const { pos, end, parent } of ifs.filter((node) =>
    ifs.some(
      (each) =>
        each.end <= node.pos &&
        each.parent === node.parent &&
        each.getText() === node.getText(),
    ),
  ))
    if (ts.isBlock(parent)) yield [{ start: pos, end, text: "" }];
}
