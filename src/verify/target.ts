import { wholeUnion } from "../emit/tests/notation.js";
import { paramNames, typeName } from "../ir/names.js";
import { plainTerm } from "../ir/terms.js";
import type { Field, RecordDecl, Term, UnionDecl } from "../ir/types.js";
import { resolveSelf } from "../model/declare.js";
import { draftRecord } from "../model/draft.js";
import { ValueReader } from "../model/example-values.js";
import { loadModel } from "../model/load.js";
import { termIsOrdered } from "../model/rules/terms.js";
import { createScope } from "../model/scope.js";
import type { Row } from "../laws/shapes/shape.js";
import { UsageError } from "../project/usage-error.js";
import { SchemaError } from "../schema/diagnostics.js";
import type { Place } from "../schema/place.js";
import { Problems } from "../schema/problems.js";
import { TreeBuilder } from "../schema/tree.js";
import { parseYaml } from "../schema/yaml.js";
import { choices } from "./load.js";

/** An order that a schema defines: a type's key, a named ordering or a union. */
export interface Target {
  readonly name: string;
  readonly decl: RecordDecl | UnionDecl;
  readonly label?: string | undefined;
  readonly terms: readonly Term[];
  readonly params?: readonly Field[] | undefined;
}

/** `--type string`, with no schema: bare values in their plain order. */
export function bareTarget(text: string): Target {
  const decl = fromFlag("--type", (place, problems) => {
    const record = draftRecord({ name: "Value", place });
    const written = { kind: "scalar", text, plain: false, place } as const;
    record.fields = [resolveSelf(written, createScope(problems))];
    const term = plainTerm(record.fields, place);
    record.key.terms = record.key.ownTerms = [term];
    termIsOrdered(term, "written", problems);
    return record;
  });
  return { name: text, decl, terms: decl.key.terms };
}

/** `--params`, written as in a schema's examples. */
export function readParams(
  { name, params }: Target,
  text: string | undefined,
): Row | undefined {
  if (params === undefined) {
    if (text === undefined) return undefined;
    throw new UsageError(`${name} has no params, so leave out --params.`);
  }
  const given = fromFlag("--params", (place, problems) => {
    const node = parseYaml(new TreeBuilder(place.file, text ?? "{}", problems));
    return new ValueReader(problems).fields(node, {
      name: paramNames(name).params,
      fields: params,
    });
  });
  const lacking = params.find(
    (param) =>
      param.type.kind !== "optional" && !Object.hasOwn(given, param.name),
  );
  if (lacking)
    throw new UsageError(
      `${name} needs the parameter ${lacking.name}: pass --params '{ ${lacking.name}: … }'.`,
    );
  return given;
}

/** Reads a flag's value as a schema would be read, and words its first mistake as one of usage. */
function fromFlag<T>(
  flag: string,
  read: (place: Place, problems: Problems) => T,
): T {
  const problems = new Problems();
  try {
    const result = read({ file: flag, line: 1, column: 1 }, problems);
    problems.throwIfAny();
    return result;
  } catch (error) {
    const [first] = error instanceof SchemaError ? error.diagnostics : [];
    if (first === undefined) throw error;
    const advice =
      flag === "--type" ? " A type of your own needs --schema." : "";
    throw new UsageError(
      `${flag}: ${first.message}${first.hint ? ` (${first.hint})` : ""}.${advice}`,
    );
  }
}

/** Takes `Employee`, and for an ordering `EmployeeBySalary`, `Employee.bySalary` or `bySalary`. */
export async function findTarget(
  schema: string,
  name: string,
): Promise<Target> {
  const model = await loadModel([schema], (file) => file);
  const isOwn = ({ file }: { file: string }): number => Number(file === schema);
  const targets = model.modules
    .toSorted((a, b) => isOwn(b) - isOwn(a))
    .flatMap(({ records, unions }): Target[] => [
      ...records.flatMap((decl) =>
        [decl.key, ...decl.orderings].map((each) => ({ ...each, decl })),
      ),
      ...unions.map((decl) => ({ ...decl, decl, terms: [wholeUnion(decl)] })),
    ]);
  const named = targets.find((target) => target.name === typeName(name));
  const labelled = targets.filter((target) => target.label === name);
  const found = named ?? (labelled.length === 1 ? labelled[0] : undefined);
  if (found) return found;
  const names = (labelled.length > 0 ? labelled : targets).map((x) => x.name);
  const hint = choices(labelled.length > 0 ? "" : name, names);
  throw new UsageError(
    `--type ${name} does not name one type or ordering of ${schema}. ${hint}`,
  );
}
