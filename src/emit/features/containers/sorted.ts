/** What the sorted containers need for each key type. */
import { call, firstDifference } from "../../../code/code.js";
import { render } from "../../../code/render.js";
import type { Ordering } from "../../../ir/types.js";
import { reachesUser } from "../../../kinds/facts.js";
import type { OrderingView } from "../../view.js";
import { sortPlan } from "../sort.js";
import { abbreviateMember } from "./abbreviate.js";
import {
  checkFields,
  compareWithTuple,
  getByFields,
  tupleFields,
  tupleType,
} from "./fields.js";
import { leadFunction, packedLead } from "./lead.js";
import { lowerFirst } from "./names.js";

/** The name of a constant in the public file. */
export function sortedOps(view: OrderingView): string {
  const stem = view.ordering.name;
  return view.file.hoist(
    `sorted ops ${stem}`,
    `${lowerFirst(stem)}SortedOps`,
    (name) => {
      const create = view.addTuned(`create${stem}SortedOps`, declareOps);
      return `const ${name} = /* @__PURE__ */ ${call(create, view.names.compare)};`;
    },
  );
}

function declareOps(name: string, tuned: OrderingView): string {
  const { file, terms } = tuned;
  const leading = terms.map(
    (code, i) => `(count > ${i} ? ${code.compare("a", "b")} : 0)`,
  );
  return render("containers/sorted-ops", {
    name,
    key: tuned.keyType,
    Compare: file.runtimeType("Compare"),
    SortedOps: file.runtimeType("SortedOps"),
    search: searchMember(tuned, "key", "compare"),
    lead: leadFunction(tuned, "key"),
    packs: String(packedLead(terms, "key") !== undefined),
    abbreviate: abbreviateMember(tuned, "key"),
    plan: loadsInBatches(tuned.ordering) ? sortPlan(tuned) : "",
    check: tuned.check,
    terms: tuned.prefixTerms,
    leading: `${terms.length > 0 ? "(a, b, count)" : "()"} => ${firstDifference(leading)}`,
  });
}

function loadsInBatches({ emit, terms }: Ordering): boolean {
  return (
    (emit.includes("sortedMap") || emit.includes("sortedSet")) &&
    !reachesUser(terms)
  );
}

function searchMember(
  tuned: OrderingView,
  probe: string,
  compare: string,
): string {
  return render("containers/search", {
    key: tuned.keyType,
    probe,
    compare,
  }).trimEnd();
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
  return render("containers/sorted-fields", {
    name,
    key: tuned.keyType,
    fields: tupleType(tuned),
    check: checkFields(tuned),
    Finder: tuned.file.runtimeType("Finder"),
    search: searchMember(tuned, "fields", compareWithTuple(tuned)),
    lead: leadFunction(tuned, "fields", tupleFields(tuned)),
    abbreviate: abbreviateMember(tuned, "fields", tupleFields(tuned)),
  });
}
