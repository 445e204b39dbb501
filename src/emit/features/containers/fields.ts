/** A key that is given as its fields, which is what `getByFields` takes. */
import { declareFunction, firstDifference, SIGN } from "../../../code/code.js";
import { literal } from "../../../code/escape.js";
import { render } from "../../../code/render.js";
import type { Term } from "../../../ir/types.js";
import { pathText, type TermCode } from "../../../kinds/record/term.js";
import type { OrderingView } from "../../view.js";
import { parameterNames, typeParameter } from "./names.js";

function samePath(a: Term, b: Term): boolean {
  return (
    a.path.length === b.path.length &&
    a.path.every((field, i) => field.name === b.path[i]?.name)
  );
}

function mayBeMissing({ path }: Term): boolean {
  return path.some(({ type }) => type.kind === "optional");
}

/** One term for each field. A field that several terms read is given once. */
function fieldTerms({ terms }: OrderingView): TermCode[] {
  return terms.filter(
    (code) => terms.find(({ term }) => samePath(term, code.term)) === code,
  );
}

export function fieldTypes(view: OrderingView): string[] {
  return fieldTerms(view).map(({ term }) => {
    const sharing = view.terms.filter((code) => samePath(code.term, term));
    const [first] = sharing;
    if (first && sharing.every((code) => !code.term.via))
      return first.valueType;
    // A `via` function takes the field just as the key type has it.
    const type = term.path.reduce(
      (owner, { name }, i) =>
        `${i === 0 ? owner : `${view.file.global("NonNullable")}<${owner}>`}[${literal(name)}]`,
      view.keyType,
    );
    return term.path.length > 1 && mayBeMissing(term)
      ? `${type} | undefined`
      : type;
  });
}

/** A term's value, given the code for each field. */
export function readField(
  view: OrderingView,
  code: TermCode,
  field: (index: number) => string,
): string {
  const index = fieldTerms(view).findIndex(({ term }) =>
    samePath(term, code.term),
  );
  return code.readFrom(field(index));
}

/** A term's value in the tuple `fields`. */
export function readTuple(view: OrderingView, code: TermCode): string {
  return readField(view, code, (index) => `fields[${index}]`);
}

export function tupleType(tuned: OrderingView): string {
  const stem = tuned.ordering.name;
  return tuned.file.hoist(
    `fields ${stem}`,
    `${stem}Fields`,
    (name) => `type ${name} = readonly [${fieldTypes(tuned).join(", ")}];`,
  );
}

/** A function that compares a key with a tuple of fields. */
export function compareWithTuple(tuned: OrderingView): string {
  const stem = tuned.ordering.name;
  return tuned.file.hoist(
    `compare fields ${stem}`,
    `compare${stem}Fields`,
    (name) => {
      const steps = tuned.terms.map((code) =>
        code.compare(code.read("key"), readTuple(tuned, code)),
      );
      return declareFunction({
        name,
        parameters: [
          ["key", tuned.keyType],
          ["fields", tupleType(tuned)],
        ],
        result: SIGN,
        statements: [`return ${firstDifference(steps)};`],
      });
    },
  );
}

/**
 * The public method. `addHelper` declares what it calls and gives its name, and
 * `lookup` writes the call.
 */
export function getByFields(
  view: OrderingView,
  addHelper: () => string,
  lookup: (helper: string, fields: string) => string,
): string {
  const texts = fieldTerms(view).map(({ term }) => pathText(term));
  const helper = texts.length > 0 ? addHelper() : "";
  const names = parameterNames(texts, helper);
  const types = fieldTypes(view);
  return render("containers/get-by-fields", {
    parameters: names.map((name, i) => `${name}: ${types[i]}`).join(", "),
    value: typeParameter(view.file, "V"),
    result: helper ? lookup(helper, names.join(", ")) : "this.get({})",
  }).trimEnd();
}
