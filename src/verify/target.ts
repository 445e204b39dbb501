import { wholeUnion } from "../emit/tests/notation.js";
import { typeName } from "../ir/names.js";
import type { Model, RecordDecl, Term, UnionDecl } from "../ir/types.js";
import { UsageError } from "../project/usage-error.js";
import { didYouMean } from "../schema/diagnostics.js";

/** An order that a schema defines: a type's key, a named ordering or a union. */
export interface Target {
  readonly name: string;
  readonly decl: RecordDecl | UnionDecl;
  readonly label?: string | undefined;
  readonly terms: readonly Term[];
}

/** Takes `Employee`, and for an ordering `EmployeeBySalary`, `Employee.bySalary` or `bySalary`. */
export function findTarget(model: Model, schema: string, name: string): Target {
  const isOwn = ({ file }: { file: string }): number => Number(file === schema);
  const targets = model.modules
    .toSorted((a, b) => isOwn(b) - isOwn(a))
    .flatMap(({ records, unions }): Target[] => [
      ...records
        .flatMap((record) => [record.key, ...record.orderings])
        .map(({ name, record, label, terms }) => ({
          name,
          decl: record,
          label,
          terms,
        })),
      ...unions.map((decl) => ({
        name: decl.name,
        decl,
        terms: [wholeUnion(decl)],
      })),
    ]);
  const named = targets.find((target) => target.name === typeName(name));
  const labelled = targets.filter((target) => target.label === name);
  const found = named ?? (labelled.length === 1 ? labelled[0] : undefined);
  if (found) return found;
  const names = (labelled.length > 0 ? labelled : targets).map((x) => x.name);
  const near = labelled.length > 0 ? undefined : didYouMean(name, names);
  const hint =
    near === undefined
      ? `Choose from: ${names.join(", ") || "nothing"}.`
      : `Did you mean "${near}"?`;
  throw new UsageError(
    `--type ${name} does not name one type or ordering of ${schema}. ${hint}`,
  );
}
