/** Finds a fix by trial: it keeps taking the first small edit that helps, until the judge finds the result lawful. */
import { ts } from "ts-morph";
import { judge, type Judgement } from "../judge/index.js";
import { readComparator, type Reading } from "../read/index.js";
import type { Modules } from "../source/modules.js";
import { nameOf, nodesIn } from "../source/parse.js";
import type { Site } from "../source/sites.js";
import { renewSteps, subterms, unlessTooHard } from "../terms/term.js";
import type { ElementType } from "../types/declared.js";
import { newError } from "./compiles.js";
import { Draft, inserting, type Splice, type Target } from "./draft.js";
import { editsOf } from "./edits.js";
import { guardsOf } from "./guards.js";
import { faultsIn } from "./score.js";
import { Writer } from "./writer.js";

export interface Change extends Splice {
  readonly file: string;
  /** The text that it replaces. */
  readonly before: string;
}

/** The changes to make, or why there are none. */
export type Fix = readonly Change[] | string;

const UNCLEAR =
  "its intent is unclear: no small edit makes it lawful and keeps the orders that it gives today";
const MOST_EDITS = 16;
const MOST_TRIES = 400;

const DEFAULTS = new Map([
  ["number", "(a, b) => a - b"],
  ["bigint", "(a, b) => Number(a - b)"],
  ["date", "(a, b) => a.getTime() - b.getTime()"],
]);

/** For `sort()` on elements that are not text. */
function addComparator({ node }: Site, type: ElementType | undefined): Fix {
  const { kind = "", missing = [] } = type?.at([]) ?? {};
  const code = DEFAULTS.get(kind);
  if (!code) return "nothing says which field to sort by";
  if (missing.includes(null)) return "nothing says where null belongs";
  const { arguments: given } = node as ts.CallExpression;
  const splice = inserting(given.end, given.length > 0 ? `, ${code}` : code);
  return checked([[node.getSourceFile(), [splice]]]);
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
  if (subterms(reading.result).some(({ op }) => op === "random"))
    return "a fair shuffle is a loop, not a comparator";
  const read = (drafts: readonly Draft[]): State | undefined => {
    renewSteps();
    const edited = new Map(
      drafts.map(({ original, node }) => [original, node]),
    );
    return unlessTooHard(() => ({
      drafts,
      reading: readComparator(site, modules, type, edited),
    }));
  };
  const first = read(draftsOf(reading));
  const start =
    first &&
    read(
      first.drafts.flatMap((each) => withReturns(each, first.reading) ?? []),
    );
  let fix: Fix = UNCLEAR;
  for (const isCautious of [false, true]) {
    const drafts =
      start && unlessTooHard(() => improve(start, read, isCautious));
    if (!drafts) break;
    fix = checked(
      drafts.map((each) => [each.original.getSourceFile(), each.splices()]),
    );
    if (typeof fix !== "string") break;
  }
  return fix;
}

/** The functions that compare the two elements, less those that are written inside another of them. */
function draftsOf({ comparisons, definition }: Reading): Draft[] {
  const outermost = comparisons.filter(
    (node) =>
      !comparisons.some(
        (other) =>
          other !== node && ts.findAncestor(node, (each) => each === other),
      ),
  );
  return outermost.flatMap((node) => {
    const [first] = node.parameters.map((each) => nameOf(each));
    const name = first === "a" ? "b" : "other";
    const isFree = !nodesIn(node).some(
      (each) => ts.isIdentifier(each) && each.text === name,
    );
    const added =
      node === definition && first && node.parameters.length === 1 && isFree
        ? name
        : undefined;
    return Draft.of(node as Target, added) ?? [];
  });
}

function withReturns(draft: Draft, { dropped }: Reading): Draft | undefined {
  const own = dropped.filter(
    (node) => node.getSourceFile() === draft.node.getSourceFile(),
  );
  return draft.with(
    own.flatMap((node) => {
      const next = (node.parent as Partial<ts.Block>).statements?.find(
        ({ pos }) => pos >= node.end,
      );
      const unreachable =
        next && !/\/[/*]/.test(next.getFullText())
          ? { start: next.pos, end: next.end, text: "" }
          : [];
      return [inserting(node.getStart(), "return "), unreachable].flat();
    }),
  );
}

function improve(
  start: State,
  read: (drafts: readonly Draft[]) => State | undefined,
  isCautious: boolean,
): readonly Draft[] | undefined {
  let [state, tries] = [start, 0];
  let original: Judgement | undefined;
  for (let n = 0; n <= MOST_EDITS; n++) {
    renewSteps();
    const { drafts, reading } = state;
    const judgement = judge(reading);
    original ??= judgement;
    if (!judgement.faulty) {
      const isLawful =
        judgement.verdict === "lawful" && reading.dropped.length === 0;
      return isLawful && faultsIn(reading.result, original) < Infinity
        ? drafts
        : undefined;
    }
    const faults = faultsIn(reading.result, judgement);
    const isBetter = ({ reading: { result } }: State): boolean =>
      (unlessTooHard(() => faultsIn(result, judgement)) ?? Infinity) < faults;
    search: for (const [i, draft] of drafts.entries()) {
      const mayRetype =
        start.reading.definition === start.drafts[i]?.node &&
        !isPredicate(draft.original);
      const context = {
        root: draft.node,
        writer: new Writer(draft, reading),
        isCautious,
        mayRetype,
      };
      for (const edit of [
        ...editsOf(context),
        ...guardsOf(context, judgement),
      ]) {
        const edited = edit && tries++ < MOST_TRIES && draft.with(edit);
        const next = edited && read(drafts.with(i, edited));
        if (!next || !isBetter(next)) continue;
        state = next;
        break search;
      }
    }
    if (state.drafts === drafts) break;
  }
  return undefined;
}

/** Whether other code may call this function and test its result. */
function isPredicate(node: Target): boolean {
  const holder = nameOf(node) ? node : (node.parent as ts.Declaration);
  const name = ts.isJsxExpression(holder)
    ? undefined
    : nameOf(holder as ts.NamedDeclaration);
  if (!name) return false;
  const isCalled = nodesIn(node.getSourceFile()).some(
    (each) =>
      ts.isCallExpression(each) &&
      each.expression.getText().split(".").at(-1) === name,
  );
  const isExported =
    ts.getCombinedModifierFlags(holder) & ts.ModifierFlags.Export;
  return (
    isCalled ||
    (Boolean(isExported) && !/^by|compar|cmp|sort|order/i.test(name))
  );
}

function checked(edits: readonly (readonly [ts.SourceFile, Splice[]])[]): Fix {
  const changes: Change[] = [];
  for (const source of new Set(edits.map(([each]) => each))) {
    const splices = edits.flatMap(([each, own]) =>
      each === source ? own : [],
    );
    const error = splices.length > 0 && newError(source, splices);
    if (error)
      return `the result would not compile: ${error.replace(/\.$/, "")}`;
    for (const each of splices)
      changes.push({
        ...each,
        file: source.fileName,
        before: source.text.slice(each.start, each.end),
      });
  }
  return changes.length > 0 ? structuredClone(changes) : UNCLEAR;
}
