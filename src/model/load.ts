/** From schema files to the checked model. */
import type { Model } from "../ir/types.js";
import type { Diagnostic } from "../schema/diagnostics.js";
import { Problems } from "../schema/problems.js";

import { resolveFields, resolveSelf, resolveVariants } from "./declare.js";
import { UNREAD } from "./draft.js";
import { cutUnusedCycles } from "./from/nested.js";
import { restateFields, restatementsAdmitAll } from "./from/restate.js";
import { readUserCode } from "./from/user-code.js";
import { readSchemas, type SchemaFile } from "./imports.js";
import { resolveExample } from "./resolve-examples.js";
import { resolveOrderings } from "./resolve-orderings.js";
import { emitSuitsOrdering } from "./rules/emit.js";
import { guessedOrders } from "./rules/guessed-order.js";
import { derivedNamesAreDistinct } from "./rules/names.js";
import { nestingIsWithinLimits } from "./rules/nesting.js";
import {
  fieldsHaveOneSource,
  recordsAreFinite,
  recordsHaveFields,
} from "./rules/records.js";
import { sizesAreWithinLimits } from "./rules/sizes.js";
import type { OrmFor } from "./rules/sql.js";
import { declareUnit, type Unit } from "./unit.js";

/**
 * Loads the schemas at these absolute paths, and those that they import.
 * Throws one `SchemaError` that holds every problem.
 */
export async function loadModel(
  files: readonly string[],
  stemOf: (file: string) => string,
  ormFor?: OrmFor,
): Promise<Model & { readonly warnings: readonly Diagnostic[] }> {
  const problems = new Problems();
  const byFile = new Map<SchemaFile, Unit>();
  for (const schema of readSchemas(files, problems)) {
    const imports = schema.imports.flatMap((each) => byFile.get(each) ?? []);
    byFile.set(
      schema,
      declareUnit(schema, stemOf(schema.file), imports, problems),
    );
  }
  const units = [...byFile.values()];

  const { nested, checkCalls } = await readUserCode(units, problems);
  const restated = units.flatMap(restateFields);
  units.forEach(fillRecords);
  if (units.filter((unit) => !sizesAreWithinLimits(unit, problems)).length > 0)
    problems.throwIfAny();
  for (const unit of units) completeUnit(unit, ormFor);
  restatementsAdmitAll(restated, problems);
  const modules = units.map(({ module }) => module);
  const records = modules.flatMap((module) => module.records);
  cutUnusedCycles(records, nested);
  recordsAreFinite([...records, ...nested], problems);
  nestingIsWithinLimits(records, problems);
  recordsHaveFields(modules, problems);
  await checkCalls(records);
  problems.throwIfAny();

  modules.sort((a, b) => Number(a.stem > b.stem) - Number(a.stem < b.stem));
  const warnings = problems.quoted([...guessedOrders(records)]);
  return { modules, inputs: problems.inputs, warnings };
}

/** Resolves the fields that the schema writes. */
function fillRecords({ records, scope }: Unit): void {
  for (const { decl, syntax } of records) {
    const { from, of, fields, lost } = syntax;
    fieldsHaveOneSource(syntax, scope.problems);
    if (decl.from) continue;
    decl.fields = of ? [resolveSelf(of, scope)] : resolveFields(fields, scope);
    const isLost = ["fields", "from", "of"].some((name) => lost.includes(name));
    if (from || (isLost && !fields && !of)) decl.fields = UNREAD;
  }
}

/** The units that this one imports must be complete. */
function completeUnit(unit: Unit, ormFor?: OrmFor): void {
  const { scope } = unit;
  for (const { decl, syntax } of unit.unions) {
    decl.variants = resolveVariants(syntax, scope);
  }
  const orderings = unit.records.flatMap(({ decl, syntax }) =>
    resolveOrderings(decl, syntax, scope),
  );
  for (const written of orderings) {
    const { ordering, syntax } = written;
    ordering.examples = (syntax.examples?.items ?? []).flatMap((example) =>
      resolveExample(example, ordering, scope),
    );
    emitSuitsOrdering(written, ormFor, scope.problems);
  }
  derivedNamesAreDistinct(unit.module, scope.problems);
}
