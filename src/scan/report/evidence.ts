/** A fault, in the user's own names: the counterexample, and what it does to a sort. */
import { ruleOf } from "../../laws/laws.js";
import { show } from "../../laws/show.js";
import { agree } from "../judge/assumptions.js";
import type { Judged } from "../judge/index.js";
import type { Model, Variable } from "../judge/model.js";
import { compare, type Sample } from "../judge/trial.js";
import { pinnedValue, PRESENT } from "../judge/values.js";
import { IMPOSSIBLE } from "../terms/operations.js";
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

const NAMES = ["a", "b", "c"];

export function faultOf({ model, trial, when }: Judged): Fault | undefined {
  if (!trial.violation) return undefined;
  const { law, values: samples, facts } = trial.violation;
  const shown = relevant(samples, model);
  const fixed = shown.filter(
    ({ term, roles }) => term.sides === NEITHER && !roles.has("pinned"),
  );
  const varying = shown.filter(({ term }) => term.sides !== NEITHER);
  const describe = (sample: Sample, name: string, some: Variable[]): string[] =>
    some.flatMap(({ term, index }) => {
      const value = sample.row.values[index];
      if (value === IMPOSSIBLE) return [];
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
    describe(sample, NAMES[i] ?? "", varying).join(", "),
  );
  const counterexample = [
    settings.length > 0 ? `when ${settings.join(", ")}` : "",
    ...elements,
    facts.join(facts[0]?.endsWith(",") ? " " : ", "),
  ].filter(Boolean);
  const effect =
    trial.verdict === "ties"
      ? "the order of equal elements is up to the engine, and they can swap places each time the list is sorted."
      : disorder(samples);
  return { law, rule: ruleOf(law), counterexample, effect };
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
function disorder(samples: readonly Sample[]): string {
  const spell = (list: readonly Sample[]): string =>
    `[${list.map((each) => NAMES[samples.indexOf(each)]).join(", ")}]`;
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
