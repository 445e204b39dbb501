/** From schema files to the checked model. */
import { Problems } from "../schema/problems.js";
import { resolveFields, resolveVariants } from "./declare.js";
import { findFunction } from "./from/reference.js";
import { readSchemas, type SchemaFile } from "./imports.js";
import { resolveExample } from "./resolve-examples.js";
import { resolveOrderings } from "./resolve-orderings.js";
import type { TermScope } from "./resolve-term.js";
import { bytesNeedLastingOrder } from "./rules/bytes.js";
import { derivedNamesAreDistinct } from "./rules/names.js";
import { recordHasFields, recordsAreFinite } from "./rules/records.js";
import type { Model, RecordDecl } from "./types.js";
import { declareUnit, type Unit } from "./unit.js";

/**
 * Loads the schemas at these absolute paths, and those that they import.
 * Throws one `SchemaError` that holds every problem.
 */
export async function loadModel(
  files: readonly string[],
  stemOf: (file: string) => string,
): Promise<Model> {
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

  const unreadable = await fillRecords(units, problems);
  for (const unit of units) {
    completeUnit(unit, {
      ...unit.scope,
      unreadable,
      findFunction: (reference) => findFunction(reference, problems),
    });
  }
  checkRecords(units, unreadable, problems);
  problems.throwIfAny();

  const modules = units
    .map(({ module }) => module)
    .sort((a, b) => Number(a.stem > b.stem) - Number(a.stem < b.stem));
  return { modules, inputs: problems.inputs };
}

/** Gives every record its fields, and returns those for which that failed. */
async function fillRecords(
  units: readonly Unit[],
  problems: Problems,
): Promise<Set<RecordDecl>> {
  const unreadable = new Set<RecordDecl>();
  for (const { records, scope } of units) {
    for (const { decl, syntax } of records) {
      decl.fields = resolveFields(syntax, scope);
      if (syntax.from)
        problems.report(syntax.from.place, '"from" is not available yet');
      if (!syntax.fields && (syntax.damaged || syntax.from))
        unreadable.add(decl);
    }
  }
  return unreadable;
}

/** The units that this one imports must be complete. */
function completeUnit(unit: Unit, scope: TermScope): void {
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
    bytesNeedLastingOrder(written, scope.problems);
  }
  derivedNamesAreDistinct(unit.module, scope.problems);
}

function checkRecords(
  units: readonly Unit[],
  unreadable: ReadonlySet<RecordDecl>,
  problems: Problems,
): void {
  const records = units.flatMap(({ module }) => module.records);
  const variants = new Set(
    units
      .flatMap(({ module }) => module.unions)
      .flatMap((union) => union.variants.map(({ record }) => record)),
  );
  recordsAreFinite(records, problems);
  for (const record of records) {
    if (!unreadable.has(record)) recordHasFields(record, variants, problems);
  }
}
