/** What records and unions must satisfy as a whole. */
import { bareType } from "../../ir/members.js";
import { everyOrdering, stepsOf } from "../../ir/terms.js";
import type {
  Field,
  Module,
  RecordDecl,
  Type,
  Variant,
} from "../../ir/types.js";
import { recordsOf } from "../../kinds/index.js";
import { typeText } from "../../kinds/type-text.js";
import { quote } from "../../schema/diagnostics.js";
import type { Place } from "../../schema/place.js";
import type { Problems } from "../../schema/problems.js";
import type { RecordSyntax } from "../../schema/shape.js";
import { pathsRead } from "../../values/index.js";
import { BROKEN, UNREAD } from "../draft.js";

/** A variant may declare the tag itself, with a type that admits its value. */
export function tagFitsVariant(
  tag: string,
  { tag: value, record }: Variant,
  place: Place,
  problems: Problems,
): void {
  const field = record.fields.find(({ name }) => name === tag);
  if (field === undefined || admits(field.type, value)) return;
  problems.report(
    place,
    `the tag ${quote(tag)} conflicts with a field of ${record.name}: ${typeText(field.type)} ${field.type.kind === "optional" ? "may be missing" : `cannot be ${JSON.stringify(value)}`}`,
    "remove that field, as the union adds it, or choose another tag",
    { place: field.place, message: "the field is here" },
  );
}

function admits(type: Type, value: Variant["tag"]): boolean {
  if (type.kind === "enum") return type.decl.values.some((v) => v === value);
  return type === BROKEN || typeof value === type.kind.replace("int", "number");
}

/** The records that have no finite value: through `fieldsOf`, each must contain one of them again. */
export function endlessRecords(
  records: readonly RecordDecl[],
  fieldsOf: (record: RecordDecl) => readonly Field[],
): Set<RecordDecl> {
  const endless = new Set(records);
  // Declarations mostly refer one way, so sweeping back and forth ends soon.
  for (let size = Infinity, order = [...records]; endless.size < size;) {
    size = endless.size;
    for (const record of order) {
      if (!endlessField(fieldsOf(record), endless)) endless.delete(record);
    }
    order = order.filter((record) => endless.has(record)).reverse();
  }
  return endless;
}

/** The records of `endless` that a value of the type cannot do without. */
export function needed(
  type: Type,
  endless: ReadonlySet<RecordDecl>,
): readonly RecordDecl[] {
  if (type.kind === "tuple") {
    return type.elements.flatMap((part) => needed(part, endless));
  }
  const choices = recordsOf(type);
  return choices.every((record) => endless.has(record)) ? choices : [];
}

function endlessField(
  fields: readonly Field[],
  endless: ReadonlySet<RecordDecl>,
): Field | undefined {
  return fields.find(({ type }) => needed(type, endless).length > 0);
}

/** Payload is never read, so it may point in circles. */
function orderedFields(record: RecordDecl): readonly Field[] {
  if (bareType(record)) return record.fields;
  return everyOrdering(record)
    .flatMap(({ terms }) => terms)
    .flatMap(pathsRead)
    .flatMap(stepsOf);
}

/** Reports each cycle once, and not the records that merely lead into one. */
export function recordsAreFinite(
  records: readonly RecordDecl[],
  problems: Problems,
): void {
  const endless = endlessRecords(records, orderedFields);
  const visited = new Set<RecordDecl>();
  for (const start of endless) {
    const trail = new Map<RecordDecl, Field>();
    let record: RecordDecl | undefined = start;
    while (record && !visited.has(record)) {
      visited.add(record);
      const field = endlessField(orderedFields(record), endless);
      if (field) trail.set(record, field);
      record = field && needed(field.type, endless)[0];
    }
    const field = record && trail.get(record);
    if (record === undefined || field === undefined) continue;
    const message = `every ${record.name} must contain another through ${quote(field.name)}, so no value of it can end`;
    if (record.from || !record.module) {
      problems.report(
        start.place,
        message,
        "make the field optional, or keep it out of the orderings",
        { place: field.place, message: "the field is here" },
      );
    } else {
      const hint = field.self
        ? "hold it in a list, or make it optional there"
        : `make the field optional: ${typeText(field.type)}?`;
      problems.report(field.place, message, hint);
    }
  }
}

/** Only as a union's variant is a record without fields of any use. */
export function recordsHaveFields(
  modules: readonly Module[],
  problems: Problems,
): void {
  const variants = new Set(
    modules
      .flatMap(({ unions }) => unions)
      .flatMap((union) => union.variants.map(({ record }) => record)),
  );
  for (const record of modules.flatMap(({ records }) => records)) {
    if (record.fields.length + record.key.terms.length > 0) continue;
    if (variants.has(record) || record.fields === UNREAD) continue;
    problems.report(
      record.place,
      `${record.name} has no fields, so its key would be empty`,
      'list them under "fields", or bind an existing type with "from"; a bare value takes "of"',
    );
  }
}

export function fieldsHaveOneSource(
  { from, fields, of }: RecordSyntax,
  problems: Problems,
): void {
  if (of && (from || fields)) {
    problems.report(
      of.place,
      'a type with "of" is a bare value, and has no fields',
      `remove either "of" or "${from ? "from" : "fields"}"`,
    );
  }
}
