/** What the hash containers need for each key type. */
import { reaches } from "../../../kinds/index.js";
import type { Ordering } from "../../../model/types.js";
import { allOf, call } from "../../code.js";
import { render } from "../../render.js";
import type { OrderingView } from "../../view.js";
import {
  compareWithTuple,
  fieldTypes,
  getByFields,
  readField,
} from "./fields.js";
import { lowerFirst, typeParameter } from "./names.js";

/** The name of a constant in the public file. */
export function hashOps(view: OrderingView): string {
  const stem = view.ordering.name;
  return view.file.hoist(
    `hash ops ${stem}`,
    `${lowerFirst(stem)}HashOps`,
    (name) => {
      const create = view.addTuned(`create${stem}HashOps`, declareOps);
      const { compare, equals, hash } = view.names;
      return `const ${name} = /* @__PURE__ */ ${call(create, compare, equals, hash)};`;
    },
  );
}

function declareOps(
  name: string,
  { file, keyType, ordering }: OrderingView,
): string {
  return render("containers/hash-ops", {
    name,
    key: keyType,
    Compare: file.runtimeType("compare", "Compare"),
    Equals: file.runtimeType("compare", "Equals"),
    HashOps: file.runtimeType("containers/hash-table", "HashOps"),
    hasPayload: String(hasPayload(ordering)),
  });
}

/** Whether a record holds anything, at any depth, that the ordering does not see in full. */
function hasPayload(ordering: Ordering): boolean {
  const leavesOut = ({ record, terms }: Ordering): boolean =>
    record.from !== undefined ||
    record.fields.some(
      (field) =>
        !terms.some(
          ({ path, via }) => path.length === 1 && path[0] === field && !via,
        ),
    );
  return (
    leavesOut(ordering) ||
    reaches(ordering.terms, ({ type }) =>
      type.kind === "union"
        ? type.decl.variants.some(({ record }) => leavesOut(record.key))
        : type.kind === "record" && leavesOut(type.decl.key),
    )
  );
}

export function hashGetByFields(view: OrderingView): string {
  return getByFields(
    view,
    () => view.addTuned(`get${view.ordering.name}ByFields`, declareGet),
    (get, fields) => call(get, "this.table", fields),
  );
}

function declareGet(name: string, tuned: OrderingView): string {
  const { file, terms } = tuned;
  const field = (index: number): string => `field${index + 1}`;
  const types = fieldTypes(tuned);
  return render("containers/hash-fields", {
    name,
    key: tuned.keyType,
    value: typeParameter(file, "V"),
    HashTable: file.runtimeType("containers/hash-table", "HashTable"),
    SEED: file.runtime("hash", "SEED"),
    finish: file.runtime("hash", "finish"),
    parameters: types.map((type, i) => `${field(i)}: ${type}`).join(", "),
    fields: types.map((_, i) => field(i)).join(", "),
    mixes: terms.map((code) => code.mix("hash", readField(tuned, code, field))),
    equals: allOf(
      terms.map((code) =>
        code.equals(code.read("key"), readField(tuned, code, field)),
      ),
    ),
    compareFields: compareWithTuple(tuned),
  });
}
