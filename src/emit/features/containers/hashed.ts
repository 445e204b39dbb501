/** What the hash containers need for each key type. */
import { allOf, apply, call } from "../../../code/code.js";
import { render } from "../../../code/render.js";
import { hasPayload } from "../../../kinds/facts.js";
import type { Scalar } from "../../../kinds/kind.js";
import type { Subject, TermCode } from "../../../kinds/record/term.js";
import { storedPath } from "../../../values/index.js";
import type { OrderingView } from "../../view.js";
import {
  checkFields,
  compareWithTuple,
  fieldName,
  fieldTypes,
  getByFields,
  givenFields,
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

/** A number holds this many bits exactly. With more terms than `MOST_PACKED`, each gets too few. */
const EXACT_BITS = 53;
const MOST_PACKED = 6;

/** Code for the key as one number, if all its terms are likely to be small integers. */
function packed(
  { terms, file }: OrderingView,
  subject: Subject,
): string | undefined {
  const isSmall = ({ term, scalar, optional }: TermCode): boolean =>
    scalar?.kind === "number" &&
    scalar.exact &&
    scalar.range === "small integers" &&
    !optional &&
    storedPath(term.value) !== undefined;
  if (terms.length === 0 || terms.length > MOST_PACKED || !terms.every(isSmall))
    return undefined;
  const range = `2 ** ${Math.min(32, Math.floor(EXACT_BITS / terms.length))}`;
  return terms.reduce((before, code) => {
    const { convert } = code.scalar as Extract<Scalar, { kind: "number" }>;
    return call(
      file.runtime("packField"),
      before,
      apply(convert, code.read(subject)),
      range,
    );
  }, "0");
}

/** Tries the packed key, where there is one, before `equals`. */
function eitherEquals(packedKey: string | undefined, equals: string): string {
  return packedKey
    ? `(table.slots.matches(entry, ${packedKey}) || ${equals})`
    : equals;
}

function declareOps(name: string, tuned: OrderingView): string {
  const { file, keyType, ordering } = tuned;
  const pack = packed(tuned, "key");
  return render("containers/hash-ops", {
    name,
    key: keyType,
    Compare: file.runtimeType("Compare"),
    Equals: file.runtimeType("Equals"),
    HashOps: file.runtimeType("HashOps"),
    check: tuned.check,
    pack: pack ?? "",
    isEqual: eitherEquals(pack && "packed", "equals(stored, key)"),
    missed: pack ? "code, key, packed" : "code, key",
    hasPayload: String(hasPayload(ordering)),
  });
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
  const given = givenFields(tuned, fieldName);
  const types = fieldTypes(tuned);
  return render("containers/hash-fields", {
    name,
    key: tuned.keyType,
    value: typeParameter(file, "V"),
    HashTable: file.runtimeType("HashTable"),
    SEED: file.runtime("SEED"),
    finish: file.runtime("finish"),
    parameters: types.map((type, i) => `${fieldName(i)}: ${type}`).join(", "),
    fields: types.map((_, i) => fieldName(i)).join(", "),
    check: checkFields(tuned),
    mixes: terms.map((code) => code.mix("hash", given)),
    equals: eitherEquals(
      packed(tuned, given),
      allOf(terms.map((code) => code.equals("key", given))),
    ),
    compareFields: compareWithTuple(tuned),
  });
}
