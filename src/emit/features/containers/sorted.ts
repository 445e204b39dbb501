/** What the sorted containers need for each key type. */
import { call, firstDifference } from "../../../code/code.js";
import { render } from "../../../code/render.js";
import type { Ordering } from "../../../ir/types.js";
import { reachesUser } from "../../../kinds/facts.js";
import type { OrderingView } from "../../view.js";
import { columnsPlan } from "../sort.js";
import {
  checkFields,
  compareWithTuple,
  getByFields,
  tupleFields,
  tupleType,
} from "./fields.js";
import { prefixMembers, seekMember } from "./key-prefix.js";
import { layers, opsConstant } from "./ops.js";
import { lowerFirst } from "./names.js";

export function sortedOps(view: OrderingView): string {
  return opsConstant(view, "Sorted", declareOps);
}

function declareOps(name: string, tuned: OrderingView): string {
  const { file, terms } = tuned;
  const leading = terms.map(
    (code, i) => `(count > ${i} ? ${code.compare("a", "b")} : 0)`,
  );
  const key = tuned.keyType;
  const prefixes = prefixMembers(tuned, "ops", "key");
  const loads = tuned.optimizesSpeed && loadsInBatches(tuned.ordering);
  return render("containers/sorted-ops", {
    name,
    key,
    Compare: file.runtimeType("Compare"),
    type: [
      `${file.runtimeType("SortedOps")}<${key}>`,
      ...(prefixes.length > 0
        ? [`${file.runtimeType("KeyPrefixes")}<${key}>`]
        : []),
      ...(loads ? [file.runtimeType("BulkOps")] : []),
    ].join(" & "),
    searchBy: !tuned.optimizesSpeed && file.runtime("searchBy"),
    check: tuned.check,
    terms: tuned.prefixTerms,
    leading: `${terms.length > 0 ? "(a, b, count)" : "()"} => ${firstDifference(leading)}`,
    layers: [
      ...prefixes,
      ...(tuned.optimizesSpeed && prefixes.length === 0
        ? [seekMember(file.runtime("descendByComparing"), "ops", "key")]
        : []),
      ...layers(tuned, {
        place: "placeInOrder",
        ...(prefixes.length > 0 && { emptyRoot: "NO_PREFIX_NODE" }),
        ...(loads && { load: "loadTree" }),
      }),
      ...(loads ? [`plan: ${columnsPlan(tuned)}`] : []),
    ],
  });
}

function loadsInBatches({ emit, terms }: Ordering): boolean {
  return (
    (emit.includes("sortedMap") || emit.includes("sortedSet")) &&
    !reachesUser(terms)
  );
}

export function sortedGetByFields(view: OrderingView): string {
  const wanted = `${lowerFirst(view.ordering.name)}FieldsFinder`;
  return getByFields(
    view,
    () => view.addTuned(wanted, declareFinder),
    (finder, fields) => call("this.getBy", finder, `[${fields}]`),
  );
}

function declareFinder(name: string, tuned: OrderingView): string {
  const { file } = tuned;
  const fields = tupleType(tuned);
  const prefixes = prefixMembers(tuned, name, "fields", tupleFields(tuned));
  return render("containers/sorted-fields", {
    name,
    type: [
      `${file.runtimeType("Finder")}<${tuned.keyType}, ${fields}>`,
      ...(prefixes.length > 0
        ? [`${file.runtimeType("KeyPrefixes")}<${fields}>`]
        : []),
    ].join(" & "),
    check: checkFields(tuned),
    searchBy: file.runtime("searchBy"),
    compare: compareWithTuple(tuned),
    layers: prefixes,
  });
}
