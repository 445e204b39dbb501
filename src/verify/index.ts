/** `keygen verify`: checks a hand-written comparator on the values of a schema's type. */
import path from "node:path";
import { coreNames, paramNames } from "../ir/names.js";
import type { Type } from "../ir/types.js";
import { reaches } from "../kinds/index.js";
import type { Functions } from "../laws/check.js";
import { describeViolation } from "../laws/laws.js";
import type { Row } from "../laws/shapes/shape.js";
import { explain, show } from "../laws/show.js";
import { messageOf, UsageError } from "../project/usage-error.js";
import { judge, type Judgement } from "./judge.js";
import { loadFunction, parseExport, type UserFunction } from "./load.js";
import { buildShape } from "./shapes.js";
import { bareTarget, findTarget, readParams, type Target } from "./target.js";

export interface VerifyOptions {
  /** `FILE#EXPORT` */
  readonly comparator: string;
  /** Without one, `type` is that of bare values. */
  readonly schema?: string | undefined;
  readonly type: string;
  /** YAML or JSON, for an ordering that has them. */
  readonly params?: string | undefined;
  readonly less?: boolean | undefined;
  readonly equals?: string | undefined;
  readonly hash?: string | undefined;
  readonly finite?: boolean | undefined;
  /** Fail unless the comparator also orders as the schema does. */
  readonly sameOrder?: boolean | undefined;
  readonly cwd: string;
}

export interface Verdict {
  readonly passed: boolean;
  readonly report: string;
}

/** @throws SchemaError or UsageError if the check could not be made. */
export async function verify(options: VerifyOptions): Promise<Verdict> {
  const isBare = options.schema === undefined;
  const schema = path.resolve(options.cwd, options.schema ?? "");
  const target = isBare
    ? bareTarget(options.type)
    : await findTarget(schema, options.type);
  const params = readParams(target, options.params);
  const functions = await loadFunctions(options, params);
  const judgeWith = async (looseInts: boolean): Promise<Judgement> => {
    const values = { finite: options.finite ?? false, looseInts };
    const shape = await buildShape(target.decl, schema, values);
    // A type for which no value can be made is a fault of the schema, not of the comparator.
    const oracle = asUsage("", () => shape.oracle(target.label, params));
    return judge(functions, oracle, isBare);
  };

  const judgement = await judgeWith(false);
  if (judgement.violations.length > 0)
    return {
      passed: false,
      report: describeFailure(options, target, judgement),
    };
  const compares = (kind: Type["kind"]): boolean =>
    reaches(target.terms, (type) => type.kind === kind);
  const comparable = !compares("identity");
  const loose = compares("int") ? await judgeWith(true) : judgement;
  const { samples, ties, differences } = judgement;
  const count = (n: number): string => n.toLocaleString("en-US");
  const paragraphs = [
    `${options.comparator} is lawful on ${count(samples)} sample values (${count(ties)} pairs tied, ${count(differences)} did not).`,
    comparable
      ? describeAgreement(target, judgement, isBare)
      : `Its order cannot be matched with the schema's, since ${target.name} orders objects by first sight.`,
    ...loose.violations.slice(0, 1).map(({ law, values, facts }) => {
      const note = `Note: this holds while int fields hold whole numbers. Otherwise it breaks a law (${law}):`;
      return explain(note, values, facts);
    }),
  ];
  const agrees = comparable && judgement.disagreement === undefined;
  return {
    passed: agrees || options.sameOrder !== true,
    report: paragraphs.join("\n\n"),
  };
}

async function loadFunctions(
  options: VerifyOptions,
  params: Row | undefined,
): Promise<Functions<Row>> {
  const { cwd, less } = options;
  const source = parseExport(options.comparator, cwd);
  const load = async (text?: string): Promise<UserFunction | undefined> =>
    text === undefined
      ? undefined
      : loadFunction(parseExport(text, cwd, source.file));
  return {
    compare: withParams(await loadFunction(source), params),
    less,
    equals: await load(options.equals),
    hash: await load(options.hash),
  };
}

/** A function of one argument makes the comparator from the params. Any other is the comparator. */
function withParams(
  given: UserFunction,
  params: Row | undefined,
): UserFunction {
  if (params === undefined) return given;
  if (given.length > 1) return (a, b) => given(a, b, params);
  const made = asUsage(
    "The comparator could not be made from the params: ",
    () => given(params),
  );
  const { compare = made } = Object(made) as Row;
  if (typeof compare === "function") return compare as UserFunction;
  throw new UsageError(
    "A function of one argument must return a comparator when it is given the params.",
  );
}

function asUsage<T>(preface: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new UsageError(preface + messageOf(error));
  }
}

function describeFailure(
  options: VerifyOptions,
  { decl }: Target,
  { violations }: Judgement,
): string {
  const laws = new Set(violations.map(({ law }) => law));
  const count = laws.size === 1 ? "a law" : `${laws.size} laws`;
  const notFinite = violations.every(({ values }) =>
    /\b(NaN|Infinity)\b/.test(show(values)),
  );
  const hints = [
    laws.has("never negative") && "If it is meant as a less-than, pass --less.",
    laws.has("wrong result type") &&
      options.less === true &&
      "If it returns a number, leave out --less.",
    laws.has("throws") &&
      "from" in decl &&
      "The samples are plain objects. If it needs methods, try real instances with checkComparator from keygen-ts/laws.",
    notFinite &&
      options.finite !== true &&
      "If your data never holds NaN, an infinity or an invalid date, pass --finite.",
  ];
  return [
    `${options.comparator} breaks ${count}.`,
    ...violations.map(describeViolation),
    ...hints.filter(Boolean),
  ].join("\n\n");
}

function describeAgreement(
  { name, params }: Target,
  { disagreement }: Judgement,
  isBare: boolean,
): string {
  const order = isBare
    ? `the plain order of ${name}`
    : `the schema's order for ${name}`;
  if (!disagreement) return `It agrees with ${order}.`;
  const generated = params ? paramNames(name).create : coreNames(name).compare;
  const headline = isBare
    ? `It differs from ${order}, which a schema with no key would give:`
    : `It does not agree with ${order}, so switching to ${generated} would change results:`;
  return explain(headline, disagreement.values, disagreement.facts);
}
