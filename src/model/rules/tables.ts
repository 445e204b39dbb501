/** What `table` and `unique` need. */
import { nameSuffix } from "../../ir/names.js";
import type { RecordDecl } from "../../ir/types.js";
import { quote } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { OrderingSyntax, RecordSyntax } from "../../schema/shape.js";
import type { Scalar } from "../../schema/tree.js";

/** A table's views are properties beside these, which they must not hide. */
const TABLE_MEMBERS: ReadonlySet<string> = new Set(
  `insert upsert get getAll has count delete deleteIf clear size clone validate
  values keys entries forEach toJSON first last floor ceiling lower higher at
  rank range prefix store pick contents preview view then $contents __v_skip`.split(
    /\s+/,
  ),
);

export function labelIsNoTableMember(
  label: Scalar,
  record: RecordDecl,
  problems: Problems,
): void {
  const taken = TABLE_MEMBERS.has(label.text) || label.text in Object.prototype;
  if (!taken || !record.key.emit.includes("table")) return;
  problems.report(
    label.place,
    `the ordering ${quote(label.text)} would hide the table's own member of that name`,
    `rename it, for instance to ${quote(`by${nameSuffix(label.text)}`)}`,
  );
}

export function uniqueNeedsTable(
  { unique, emit }: OrderingSyntax,
  record: RecordDecl,
  parent: RecordSyntax,
  problems: Problems,
): void {
  if (!unique?.value || record.key.emit.includes("table")) return;
  const misplaced = emit?.items.some(({ value }) => value === "table");
  if (misplaced || parent.lost.includes("emit") || parent.emit?.damaged) return;
  problems.report(
    unique.place,
    `only a table enforces "unique", and ${record.name} has none`,
    `add "table" to the "emit" of ${record.name}`,
  );
}
