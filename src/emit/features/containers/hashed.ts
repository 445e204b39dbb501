/** What the hash containers need for each key type. */
import { allOf, call } from "../../../code/code.js";
import { render } from "../../../code/render.js";
import { isExact } from "../../../collations/rule.js";
import { hasPayload } from "../../../kinds/facts.js";
import type { Subject } from "../../../kinds/record/term.js";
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
import { smallIntegers } from "./key-prefix.js";
import { layers, opsConstant } from "./ops.js";
import { typeParameter } from "./names.js";

export function hashOps(view: OrderingView): string {
  const { equals, hash } = view.names;
  const hashing = view.optimizesSpeed ? [equals, hash] : [hash];
  const isText = onlyText(view, "key") !== undefined;
  return opsConstant(view, "Hash", declareOps, isText ? [] : hashing);
}

/** Code for the string that the key is, if keys are equal exactly when one string is. */
function onlyText(
  { terms: [code, other] }: OrderingView,
  subject: Subject,
): string | undefined {
  if (code === undefined || other !== undefined || code.optional)
    return undefined;
  const { term, type, site } = code;
  const isText =
    type.kind === "string" &&
    isExact(site.text) &&
    storedPath(term.value) !== undefined;
  return isText ? code.read(subject) : undefined;
}

/** The key as two integers of 30 bits, if all its terms are likely to be small integers. */
function packing(
  { terms, file, optimizesSpeed }: OrderingView,
  subject: Subject,
): Record<string, string> {
  const small = optimizesSpeed && smallIntegers(terms);
  if (!small) return { first: "" };
  const values = small.map((term) => term.number(subject));
  const pack = (half: string[]): string =>
    half.reduce(
      (before, value) =>
        call(
          file.runtime("packBits"),
          before,
          value,
          String(Math.floor(30 / half.length)),
        ),
      "0",
    );
  const middle = Math.ceil(values.length / 2);
  return {
    first: pack(values.slice(0, middle)),
    rest: pack(values.slice(middle)),
    codeOfPacked: file.runtime("codeOfPacked"),
  };
}

function declareOps(name: string, tuned: OrderingView): string {
  const { file, keyType, ordering } = tuned;
  const text = onlyText(tuned, "key");
  const packed = packing(tuned, "key");
  return render("containers/hash-ops", {
    name,
    key: keyType,
    Compare: file.runtimeType("Compare"),
    Equals: !text && tuned.optimizesSpeed && file.runtimeType("Equals"),
    finds:
      (tuned.optimizesSpeed || text !== undefined) &&
      file.runtime("findSpilled"),
    HashOps: file.runtimeType("HashOps"),
    check: tuned.check,
    ...packed,
    findPacked: packed["first"] && file.runtime("findPacked"),
    layers: [
      // Under `speed` all ops have the same members, which keeps the code that reads them quick.
      ...Object.entries({
        hasPayload: hasPayload(ordering),
        packs: packed["first"] !== "",
        text: text && file.runtime("textDirectory"),
      })
        .filter(([, value]) => value || tuned.optimizesSpeed)
        .map(([member, value]) => `${member}: ${value}`),
      ...layers(tuned, {
        directory: "scanOrSlots",
        Entries: "PagedEntries",
        iterate: "iterateTable",
        load: "copyTable",
        Overflow: "Tree",
      }),
    ],
    text: text ?? "",
    code: text ?? call(file.runtime("codeOf"), "hash(key)"),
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
  const text = onlyText(tuned, given);
  return render("containers/hash-fields", {
    name,
    key: tuned.keyType,
    value: typeParameter(file, "V"),
    HashTable: file.runtimeType("HashTable"),
    text: text ?? "",
    ...(text === undefined && {
      SEED: file.runtime("SEED"),
      finish: file.runtime("finish"),
      codeOf: file.runtime("codeOf"),
      mixes: terms.map((code) => code.mix("hash", given)),
    }),
    parameters: types.map((type, i) => `${fieldName(i)}: ${type}`).join(", "),
    fields: types.map((_, i) => fieldName(i)).join(", "),
    check: checkFields(tuned),
    ...packing(tuned, given),
    equals:
      tuned.optimizesSpeed &&
      allOf(terms.map((code) => code.equals("key", given))),
    compareFields: compareWithTuple(tuned),
  });
}
