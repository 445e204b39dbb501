/** The records that are found inside `from` types. */
import { everyOrdering, plainTerm } from "../../ir/terms.js";
import type { Field, RecordDecl } from "../../ir/types.js";
import { reachedTerms } from "../../kinds/index.js";
import { quote } from "../../schema/diagnostics.js";
import { pathsRead } from "../../values/index.js";
import { type Draft, type DraftRecord } from "../draft.js";
import { endlessRecords, needed } from "../rules/records.js";

export function keyByEveryField({ key, fields }: DraftRecord): void {
  key.terms = fields.map((field) => plainTerm([field], field.place));
  key.ownTerms = key.terms;
}

/**
 * Existing types often point at one another: a user has a team, and the team a
 * lead. Where no ordering follows such a field, it is payload like any other,
 * but no finite sample has it, so it becomes `unknown`.
 */
export function cutUnusedCycles(
  declared: readonly RecordDecl[],
  nested: readonly DraftRecord[],
): void {
  const endless = endlessRecords(
    [...declared, ...nested],
    ({ fields }) => fields,
  );
  if (endless.size === 0) return;
  const written = declared.flatMap(everyOrdering).flatMap(({ terms }) => terms);
  const used = new Set(reachedTerms(written).flatMap(pathsRead).flat());
  const fields: Draft<Field>[] = [
    ...declared.filter(({ from }) => from),
    ...nested,
  ]
    .flatMap((record) => record.fields)
    .filter(
      (field) => !used.has(field) && needed(field.type, endless).length > 0,
    );
  for (const field of fields) {
    const message = `${quote(field.name)} leads into a cycle`;
    field.type = { kind: "unknown", why: { place: field.place, message } };
  }
  nested.forEach(keyByEveryField);
}
