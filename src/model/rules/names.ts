import { exportedNames, type ExportedName } from "../../ir/names.js";
import type { Module } from "../../ir/types.js";
import { quote } from "../../schema/diagnostics.js";
import { comparePlaces, type Problems } from "../../schema/problems.js";

/** No generated name may mean two things, in a file or in those it imports. */
export function derivedNamesAreDistinct(
  module: Module,
  problems: Problems,
): void {
  const taken = new Map<string, ExportedName>();
  for (const each of module.imports.flatMap(exportedNames)) {
    taken.set(each.name, each);
  }
  // One clash of two owners brings many more, and so do their orderings.
  const reported = new Set<ExportedName["owner"]>();
  const own = exportedNames(module).sort((a, b) =>
    comparePlaces(a.owner.place, b.owner.place),
  );
  for (const each of own) {
    const { name, owner } = each;
    const first = taken.get(name);
    if (reported.has("record" in owner ? owner.record.key : owner)) continue;
    if (first === undefined) taken.set(name, each);
    else if (!reported.has(owner)) {
      reported.add(owner);
      problems.report(
        owner.place,
        `the generated name ${quote(name)} would be declared twice`,
        "rename one of the two",
        { place: first.owner.place, message: "it also comes from here" },
      );
    }
  }
}
