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
import { HEADLINES, type Fault } from "./words.js";

const UNSTABLE =
  "the order of equal elements is up to the engine, and they can swap places each time the list is sorted.";

export function faultOf(
  { model, trial, when }: Judged,
  definition: ts.FunctionLikeDeclaration | undefined,
): Fault | undefined {
  const violation = shortest(trial, model);
  if (!violation) return undefined;
  const names = namesIn(definition);
  const rename = (text: string): string =>
    text.replace(
      /\b[abc]\b(?! value| number| negative)/g,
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
  const describe = ({ row }: Sample, name: string | undefined): string[] =>
    shown.flatMap(({ term, index, roles }) => {
      const value = row.values[index];
      // With no name, this gives the constants.
      const isOwn = name
        ? !term.isConstant
        : term.isConstant && !roles.has("pinned");
      const subject = print(term, name ?? "");
      if (!isOwn || value === IMPOSSIBLE) return [];
      if (value !== PRESENT) return `${subject} = ${showValue(value, model)}`;
      const holders = shown.filter((x) => x.term.subterms().includes(term));
      return holders.length > 1 ? [] : `${subject} is set`;
    });
  const settings = [
    ...when.filter((each) => !isImplied(each, when)),
    ...(samples[0] ? describe(samples[0], undefined) : []),
  ];
  const counterexample = [
    settings.length > 0 ? `when ${settings.join(", ")}` : "",
    ...samples.map((sample, i) => describe(sample, names[i]).join(", ")),
    rename(facts.join(facts[0]?.endsWith(",") ? " " : ", ")),
  ].filter(Boolean);
  const [headline, effect] =
    trial.verdict === "ties"
      ? [HEADLINES.ties, UNSTABLE]
      : [HEADLINES.broken, disorder(samples, names)];
  return { headline, law, rule: rename(ruleOf(law)), counterexample, effect };
}

/** The comparator's own names for two elements, and one that goes with them for a third. */
function namesIn(
  definition: ts.FunctionLikeDeclaration | undefined,
): [string, string, string] {
  const [first, second] = (definition?.parameters ?? []).map(nameOf);
  if (!first || !second || first === "this") return ["a", "b", "c"];
  const next = (name: string): string =>
    name.replace(/[a-y0-8]$/i, (x) => String.fromCharCode(x.charCodeAt(0) + 1));
  const candidates = [next(first) === second ? next(second) : "c", "c"];
  const third = candidates.find((name) => name !== first && name !== second);
  return [first, second, third ?? "other"];
}

/** How many lists are searched for a shorter counterexample. */
const MOST_LISTS = 40;

/** The counterexample that takes the fewest values to tell. */
function shortest(trial: Trial, model: Model): Trial["violation"] {
  const sizeOf = ({ values }: Violation<Sample>): number =>
    values.length * relevant(values, model).length;
  const others = trial.lists.slice(0, MOST_LISTS).flatMap((list) => {
    const { verdict, violation } = findFault([list], model) ?? {};
    const isAlike = violation?.law === trial.violation?.law;
    return (verdict === trial.verdict && isAlike && violation) || [];
  });
  return others.reduce(
    (best, each) => (best && sizeOf(best) <= sizeOf(each) ? best : each),
    trial.violation,
  );
}

/** `x is not 1` adds nothing to `x is 2`. */
function isImplied(setting: string, all: readonly string[]): boolean {
  const [subject, rest] = setting.split(" is not ");
  const positive = all.filter((each) => !each.includes(" is not "));
  return !!rest && positive.some((each) => each.startsWith(`${subject} is `));
}

/** The unknowns that the comparator reads for these elements, or in which they differ. */
function relevant(samples: readonly Sample[], model: Model): Variable[] {
  const { comparator, variables } = model;
  const rows = samples.map(({ row }) => row);
  const read = rows.flatMap((a) =>
    rows
      .filter((b) => a !== b || rows.length === 1)
      .flatMap((b) => comparator.keysRead(a, b)),
  );
  const parts = comparator.keys.flatMap(({ term }, i) =>
    read.includes(i) ? term.subterms() : [],
  );
  return variables.filter(
    (variable) =>
      variable.term.isConstant ||
      parts.includes(variable.term) ||
      rows.some((row) => !agree(variable, row, rows[0] ?? row)),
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
  const order = (a: Sample, b: Sample): number => Number(compare(a, b));
  const sorted = (list: Sample[]): string => spell(list.toSorted(order));
  const isWrong = (list: Sample[]): boolean =>
    list
      .toSorted(order)
      .some((a, i, all) =>
        all.slice(i + 1).some((b) => order(a, b) > 0 || order(b, a) < 0),
      );
  const turns = samples.map((_, i) => [
    ...samples.slice(i),
    ...samples.slice(0, i),
  ]);
  const inputs = [...turns, ...turns.map((turn) => turn.toReversed())];
  const wrong = inputs.find(isWrong);
  const other = wrong && inputs.find((each) => sorted(each) !== sorted(wrong));
  return other
    ? `the order depends on the input: ${spell(wrong)} sorts to ${sorted(wrong)}, but ${spell(other)} sorts to ${sorted(other)}.`
    : "the order depends on the engine and on the input, so it can differ between browsers.";
}
