/** Finds a fix by trial: it keeps taking the first small edit that helps, until the judge finds the result lawful. */
import { ts } from "ts-morph";
import { judge } from "../judge/index.js";
import { readComparator, type Reading } from "../read/index.js";
import type { Modules } from "../source/modules.js";
import { bare, nameOf, nodesIn } from "../source/parse.js";
import type { Site } from "../source/sites.js";
import { renewSteps, unlessTooHard } from "../terms/term.js";
import type { ElementType } from "../types/declared.js";
import { following } from "./branches.js";
import { newError } from "./compiles.js";
import {
  inserting,
  spliced,
  splicesOf,
  withBody,
  type Draft,
  type Splice,
  type Target,
} from "./draft.js";
import { editsOf, repeatsIn } from "./edits.js";
import { guardsOf, zeroTests } from "./guards.js";
import { layoutOf } from "./layout.js";
import { faultsIn } from "./score.js";
import { callsOf, handleOf, ORDER_NAME, otherUse } from "./sharing.js";
import { Style } from "./style.js";
import { binary, hasComment } from "./syntax.js";
import { Twins } from "./twins.js";

export interface Change extends Splice {
  readonly file: string;
  /** The text that it replaces. */
  readonly before: string;
  /** The name of the function that it is in, if other files can call that. */
  readonly exported?: string | undefined;
}

/** The changes to make, or why there are none. */
export type Fix = readonly Change[] | string;

const UNCLEAR =
  "its intent is unclear: no small edit makes it lawful and keeps the orders that it gives today";
const MOST_TRIES = 400;

const DIFFERENCES = new Map([
  ["number", "$1 - $2"],
  ["bigint", "Number($1 - $2)"],
  ["date", "$1.getTime() - $2.getTime()"],
]);

/** For `sort()` on elements that are not text. */
function addComparator({ node }: Site, type: ElementType | undefined): Fix {
  const { kind = "", missing = [] } = type?.at([]) ?? {};
  const difference = DIFFERENCES.get(kind);
  if (!difference) return "nothing says which field to sort by";
  if (missing.includes(null)) return "nothing says where null belongs";
  const { arguments: given } = node as ts.CallExpression;
  const names = /\b[ab]\b/.test(node.getText()) ? "xy" : "ab";
  const code = names.replace(/(.)(.)/, `($1, $2) => ${difference}`);
  const splice = inserting(given.end, given.length > 0 ? `, ${code}` : code);
  return checked(node.getSourceFile(), [splice]);
}

interface State {
  readonly drafts: readonly Draft[];
  readonly reading: Reading;
}

export function fixOf(
  site: Site,
  reading: Reading | undefined,
  type: ElementType | undefined,
  modules: Modules,
): Fix {
  if (!reading) return addComparator(site, type);
  if (reading.result.subterms().some(({ op }) => op === "random"))
    return "a fair shuffle is a loop, not a comparator";
  const read = (drafts: readonly Draft[]): State => {
    renewSteps();
    const edited = new Map(drafts.map((each) => [each.original, each.node]));
    return { drafts, reading: readComparator(site, modules, type, edited) };
  };
  const drafts = draftsOf(reading);
  const bars = drafts.map(({ original }) => whyShared(original, reading));
  const free = drafts.filter((_, i) => !bars[i]);
  const fix = unlessTooHard(() => search(read(free), read)) ?? UNCLEAR;
  return typeof fix === "string" ? (bars.find(Boolean) ?? fix) : fix;
}

function whyShared(node: Target, { definition }: Reading): string | undefined {
  const { name, isExported } = handleOf(node);
  if (!name) return undefined;
  if (isExported && node !== definition && !ORDER_NAME.test(name))
    return `${name} is exported, and may serve more than sorting`;
  return otherUse(node.getSourceFile(), name);
}

/** The outermost functions that compare the two elements, with any `return` or second parameter that they lack. */
function draftsOf({ comparisons, definition, dropped }: Reading): Draft[] {
  const isWithin = (node: ts.Node, outer: ts.Node): boolean =>
    ts.findAncestor(node.parent, (each) => each === outer) !== undefined;
  return (comparisons as Target[]).flatMap((original) => {
    if (comparisons.some((other) => isWithin(original, other))) return [];
    const [first, ...more] = original.parameters.map((each) => nameOf(each));
    const name = first === "a" ? "b" : "other";
    const isFree = !nodesIn(original).some((each) => each.getText() === name);
    const lacksOne = original === definition && first && more.length === 0;
    const added = lacksOne && isFree ? name : undefined;
    const returns = dropped.filter((node) => isWithin(node, original));
    const body = spliced(original.body, returns.flatMap(returning));
    return withBody({ original, added }, body) ?? [];
  });
}

/** Returns a statement's value, and takes away a `break` that can then not be reached. */
function returning(node: ts.Statement): Splice[] {
  const next = following(node);
  const own = inserting(node.getStart(), "return ");
  return next && !hasComment(next.getFullText())
    ? [own, { start: next.pos, end: next.end, text: "" }]
    : [own];
}

function search(start: State, read: (drafts: readonly Draft[]) => State): Fix {
  const original = judge(start.reading);
  let [state, judgement, tries] = [start, original, 0];
  let reason = whyUnclear(start);

  /** Moves on to the first edited state that is good enough and compiles. */
  function advance(
    editsFor: (draft: Draft, twins: Twins, style: Style) => Iterable<Splice[]>,
    isGood: (reading: Reading) => boolean,
  ): boolean {
    const { drafts, reading } = state;
    for (const [i, draft] of drafts.entries()) {
      const twins = new Twins(draft, reading);
      for (const edit of editsFor(draft, twins, new Style(draft))) {
        const body = spliced(draft.node.body, edit);
        if (body === draft.node.body.getText() || tries++ > MOST_TRIES)
          continue;
        const edited = withBody(draft, body);
        const next =
          edited && unlessTooHard(() => read(drafts.with(i, edited)));
        if (!next || !unlessTooHard(() => isGood(next.reading))) continue;
        const fix = changesOf(edited);
        if (typeof fix === "string") reason = fix;
        else state = next;
        if (state === next) return true;
      }
    }
    return false;
  }

  const keepsOrders = ({ result }: Reading): boolean =>
    faultsIn(result, original) < Infinity;
  while (
    advance(({ node }, ...rest) => [zeroTests(node.body, ...rest)], keepsOrders)
  )
    judgement = judge(state.reading);
  while (judgement.faulty) {
    const faults = faultsIn(state.reading.result, judgement);
    const hasMoved = advance(
      function* ({ node, original }, twins, style) {
        const isComparator = node === state.reading.definition;
        const mayRetype = isComparator && !isPredicate(original);
        yield* editsOf(node.body, twins, style, mayRetype);
        yield* guardsOf(node.body, twins, style);
      },
      ({ result }) => faultsIn(result, judgement) < faults,
    );
    if (!hasMoved) return reason;
    renewSteps();
    judgement = judge(state.reading);
  }
  const isRight = (reading: Reading): boolean =>
    reading.dropped.length === 0 &&
    keepsOrders(reading) &&
    judge(reading).verdict === "lawful";
  if (!isRight(state.reading)) return reason;
  while (advance(({ node }) => repeatsIn(node.body), isRight));
  // Each round lays out one function.
  while (advance((...given) => [layoutOf(...given)], isRight));
  const fixes = state.drafts.map(changesOf);
  const changes = fixes.flatMap((fix) => (typeof fix === "string" ? [] : fix));
  const error = fixes.find((fix) => typeof fix === "string");
  return error ?? (changes.length > 0 ? changes : reason);
}

/** Types can show what the author has yet to decide. */
function whyUnclear({ drafts, reading }: State): string {
  for (const draft of drafts) {
    const twins = new Twins(draft, reading);
    for (const node of nodesIn(draft.node)) {
      const { left, operator } = binary(node, /^(-|[<>]=?)$/) ?? {};
      const kind = left && twins.typeOf(bare(left))?.kind;
      if (kind === "mixed")
        return "its intent is unclear: nothing says whether numbers or text come first, or whether the text spells numbers";
      if (kind === "string" && operator === "-")
        return "its intent is unclear: nothing says whether the text that it subtracts holds numbers, dates or words";
    }
  }
  return UNCLEAR;
}

/** Whether other code may call this function and test its result. */
function isPredicate(node: Target): boolean {
  const { name, isExported } = handleOf(node);
  if (!name) return false;
  const isCalled = callsOf(node.getSourceFile(), name).length > 0;
  return isCalled || (isExported && !ORDER_NAME.test(name));
}

function changesOf(draft: Draft): Fix {
  const { name, isExported } = handleOf(draft.original);
  const source = draft.original.getSourceFile();
  return checked(source, splicesOf(draft), isExported ? name : undefined);
}

function checked(
  source: ts.SourceFile,
  splices: readonly Splice[],
  exported?: string,
): Fix {
  const error = splices.length > 0 && newError(source, splices);
  if (error) return `the result would not compile: ${error.replace(/\.$/, "")}`;
  const changes = splices.map((each) => ({
    ...each,
    exported,
    file: source.fileName,
    before: source.text.slice(each.start, each.end),
  }));
  // A slice would keep the whole text of its file alive.
  return structuredClone(changes);
}
