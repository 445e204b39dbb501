/** A fault, in the user's own names: the counterexample, and what it does to a sort. */
import type { ts } from "ts-morph";
import { ruleOf, type Violation } from "../../laws/laws.js";
import { show } from "../../laws/show.js";
import { agree } from "../judge/assumptions.js";
import type { Judged } from "../judge/index.js";
import type { Model, Variable } from "../judge/model.js";
import { compare, findFault, type Sample, type Trial } from "../judge/trial.js";
import { pinnedValue, PRESENT } from "../judge/values.js";
import { nameOf } from "../source/parse.js";
import { IMPOSSIBLE, isMissing } from "../terms/operations.js";
import { print } from "../terms/print.js";
import { NEITHER, subterms } from "../terms/term.js";

export interface Fault {
  readonly law: string;
  /** What the law asks. */
  readonly rule: string;
  /** What is wrong, where the verdict alone would mislead. */
  readonly headline?: string;
  /** Lines that give the elements, as a, b and c, and then what the comparator says of them. */
  readonly counterexample: readonly string[];
  /** What a user would see go wrong. */
  readonly effect: string;
}

export function faultOf(
  { model, trial, when }: Judged,
  definition: ts.FunctionLikeDeclaration | undefined,
): Fault | undefined {
  const violation = shortest(trial, model);
  if (!violation) return undefined;
  const names = namesIn(definition);
  const rename = (text: string): string =>
    text.replace(
      /\b[abc]\b(?! value| number)/g,
      (name) => names["abc".indexOf(name)] ?? name,
    );
  const { law, values: samples, facts } = violation;
  for (const { term, index, roles } of model.variables) {
    const sample = samples.find(({ row }) => isMissing(row.values[index]));
    if (!sample || !roles.has("throws")) continue;
    return {
      law: "throws",
      headline: "this comparator throws on a missing value",
      rule: ruleOf("throws"),
      counterexample: [
        `${print(term, names[0])} = ${show(sample.row.values[index])}`,
      ],
      effect: "the sort stops half way, with a TypeError.",
    };
  }
  const shown = relevant(samples, model);
  const fixed = shown.filter(
    ({ term, roles }) => term.sides === NEITHER && !roles.has("pinned"),
  );
  const varying = shown.filter(({ term }) => term.sides !== NEITHER);
  const describe = (sample: Sample, name: string, some: Variable[]): string[] =>
    some.flatMap(({ term, index }) => {
      const value = sample.row.values[index];
      const isRead = (other: Variable): boolean =>
        other.term !== term && subterms(other.term).includes(term);
      if (value === IMPOSSIBLE || (value === PRESENT && some.some(isRead)))
        return [];
      const subject = print(term, name);
      return value === PRESENT
        ? `${subject} is set`
        : `${subject} = ${showValue(value, model)}`;
    });
  const settings = [
    ...when.filter((each, i) => !isImplied(each, when.slice(i + 1))),
    ...samples.slice(0, 1).flatMap((sample) => describe(sample, "a", fixed)),
  ];
  const elements = samples.map((sample, i) =>
    describe(sample, names[i] ?? "", varying).join(", "),
  );
  const counterexample = [
    settings.length > 0 ? `when ${settings.join(", ")}` : "",
    ...elements,
    rename(facts.join(facts[0]?.endsWith(",") ? " " : ", ")),
  ].filter(Boolean);
  const effect =
    trial.verdict === "ties"
      ? "the order of equal elements is up to the engine, and they can swap places each time the list is sorted."
      : disorder(samples, names);
  return { law, rule: rename(ruleOf(law)), counterexample, effect };
}

/** The comparator's own names for two elements, and one that goes with them for a third. */
function namesIn(
  definition: ts.FunctionLikeDeclaration | undefined,
): [string, string, string] {
  const [first = "", second = ""] = (definition?.parameters ?? []).map(
    (each) => nameOf(each) ?? "",
  );
  if (!first || !second || first === "this") return ["a", "b", "c"];
  const next = (name: string): string =>
    name.slice(0, -1) +
    String.fromCharCode(name.charCodeAt(name.length - 1) + 1);
  const isSeries = next(first) === second && /[a-y0-8]$/i.test(second);
  return [
    first,
    second,
    isSeries ? next(second) : [first, second].includes("c") ? "other" : "c",
  ];
}

/** How many lists are searched for a shorter counterexample. */
const MOST_LISTS = 40;

/** The counterexample that takes the fewest values to tell. */
function shortest(trial: Trial, model: Model): Trial["violation"] {
  const sizeOf = ({ values }: Violation<Sample>): number =>
    values.length * relevant(values, model).length;
  let best = trial.violation;
  for (const list of trial.lists.slice(0, MOST_LISTS)) {
    const { verdict, violation } = findFault([list], model) ?? {};
    if (
      !best ||
      !violation ||
      verdict !== trial.verdict ||
      violation.law !== best.law
    )
      continue;
    if (sizeOf(violation) < sizeOf(best)) best = violation;
  }
  return best;
}

/** `x is not 1` adds nothing to `x is 2`. */
function isImplied(setting: string, later: readonly string[]): boolean {
  const [subject, rest] = setting.split(" is not ");
  return (
    rest !== undefined &&
    later.some(
      (each) =>
        each.startsWith(`${subject} is `) &&
        !each.startsWith(`${subject} is not `),
    )
  );
}

/** The unknowns that the comparator reads for these elements, or in which they differ. */
function relevant(samples: readonly Sample[], model: Model): Variable[] {
  const { comparator, variables } = model;
  const read = new Set<number>();
  for (const a of samples) {
    for (const b of samples) {
      if (a === b && samples.length > 1) continue;
      comparator.compare(a.row, b.row);
      for (const index of comparator.read) read.add(index);
    }
  }
  const parts = new Set(
    comparator.keys.flatMap(({ term }, i) =>
      read.has(i) ? subterms(term) : [],
    ),
  );
  return variables.filter(
    (variable) =>
      variable.term.sides === NEITHER ||
      parts.has(variable.term) ||
      samples.some(({ row }) => !agree(variable, row, samples[0]?.row ?? row)),
  );
}

function showValue(value: unknown, { variables }: Model): string {
  const constant = variables.find(
    (each) => each.roles.has("pinned") && pinnedValue(each) === value,
  );
  return constant ? print(constant.term, "") : show(value);
}

/** Sorts the counterexample from each starting order, to show two that end differently. */
function disorder(
  samples: readonly Sample[],
  names: readonly string[],
): string {
  const spell = (list: readonly Sample[]): string =>
    `[${list.map((each) => names[samples.indexOf(each)]).join(", ")}]`;
  const turns = samples.map((_, i) => [
    ...samples.slice(i),
    ...samples.slice(0, i),
  ]);
  const runs = [...turns, ...turns.map((turn) => turn.toReversed())].map(
    (input) => ({
      input,
      output: input.toSorted((a, b) => Number(compare(a, b))),
    }),
  );
  const isBackwards = (a: Sample, b: Sample): boolean =>
    Number(compare(a, b)) > 0 || Number(compare(b, a)) < 0;
  const wrong = runs.find(({ output }) =>
    output.some((a, i) => output.slice(i + 1).some((b) => isBackwards(a, b))),
  );
  const other = runs.find(
    ({ output }) => wrong && spell(output) !== spell(wrong.output),
  );
  if (!wrong || !other)
    return "the order depends on the engine and on the input, so it can differ between browsers.";
  const [x, y] = [wrong, other].map(
    ({ input, output }) => `${spell(input)} sorts to ${spell(output)}`,
  );
  return `the order depends on the input: ${x}, but ${y}.`;
}
