/** A key that is given as its fields, which is what `getByFields` takes. */
import { declareFunction, firstDifference, SIGN } from "../../../code/code.js";
import { literal } from "../../../code/escape.js";
import { render } from "../../../code/render.js";
import { hasGap } from "../../../ir/optional.js";
import {
  isWholeValue,
  pathText,
  samePath,
  stepsOf,
} from "../../../ir/terms.js";
import type { Path } from "../../../ir/types.js";
import { hasPayload } from "../../../kinds/facts.js";
import { flatten, recordsOf } from "../../../kinds/index.js";
import { checkFieldStatements } from "../../../kinds/record/check.js";
import type { Source } from "../../../values/form.js";
import { pathsRead, storedPath } from "../../../values/index.js";
import type { OrderingView } from "../../view.js";
import { parameterNames, typeParameter } from "./names.js";

/** A field that several terms read is given once. */
function givenPaths({ ordering }: OrderingView): Path[] {
  const paths = ordering.terms.flatMap(pathsRead);
  return paths.filter(
    (path, i) => paths.findIndex((other) => samePath(other, path)) === i,
  );
}

export function fieldTypes(view: OrderingView): string[] {
  return givenPaths(view).map((path) => {
    const sharing = view.terms.filter(({ term }) =>
      pathsRead(term).some((other) => samePath(other, path)),
    );
    const [first] = sharing;
    if (first && sharing.every(({ term }) => storedPath(term.value)))
      return first.valueType;
    // A computed value takes the field just as the key type has it.
    const type = stepsOf(path).reduce(
      (owner, { name }, i) =>
        `${i === 0 ? owner : `${view.file.global("NonNullable")}<${owner}>`}[${literal(name)}]`,
      view.keyType,
    );
    return stepsOf(path).length > 1 && hasGap(path)
      ? `${type} | undefined`
      : type;
  });
}

/** As the public method has them: a record among them may be written whole. */
function takenTypes(view: OrderingView): string[] {
  const paths = givenPaths(view);
  return fieldTypes(view).map((type, i) => {
    const field = paths[i]?.at(-1);
    const holdsRecord =
      field &&
      flatten(field.type).some((each) =>
        recordsOf(each).some(({ key }) => hasPayload(key)),
      );
    const whole = holdsRecord ? view.types.typeOf(field.type, false) : type;
    return whole === type ? type : `${whole} | ${type}`;
  });
}

/** The fields, given a plain reference to each. */
export function givenFields(
  view: OrderingView,
  field: (index: number) => string,
): Source {
  const paths = givenPaths(view);
  return (path) => ({
    code: field(paths.findIndex((other) => samePath(other, path))),
    plain: true,
  });
}

/** The fields in the tuple `fields`. */
export function tupleFields(view: OrderingView): Source {
  return givenFields(view, (index) => `fields[${index}]`);
}

export function tupleType(tuned: OrderingView): string {
  const stem = tuned.ordering.name;
  return tuned.file.hoist(
    `fields ${stem}`,
    `${stem}Fields`,
    (name) => `type ${name} = readonly [${fieldTypes(tuned).join(", ")}];`,
  );
}

export function fieldName(index: number): string {
  return `field${index + 1}`;
}

/** A function that takes the fields, and throws on one outside its type. */
export function checkFields(tuned: OrderingView): string {
  const { ordering, types, file } = tuned;
  return file.hoist(
    `check fields ${ordering.name}`,
    `check${ordering.name}Fields`,
    (name) =>
      declareFunction({
        name,
        parameters: fieldTypes(tuned).map((type, i) => [fieldName(i), type]),
        result: "void",
        statements: checkFieldStatements(
          types,
          ordering,
          givenFields(tuned, fieldName),
        ),
      }),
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
        code.compare("key", tupleFields(tuned)),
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
  const paths = givenPaths(view);
  if (paths.some(isWholeValue)) {
    return render("containers/get-by-fields", {
      parameters: `value: ${view.keyType}`,
      value: typeParameter(view.file, "V"),
      result: "this.get(value)",
    }).trimEnd();
  }
  const texts = paths.map(pathText);
  const helper = texts.length > 0 ? addHelper() : "";
  const names = parameterNames(texts);
  const types = takenTypes(view);
  return render("containers/get-by-fields", {
    parameters: names.map((name, i) => `${name}: ${types[i]}`).join(", "),
    value: typeParameter(view.file, "V"),
    result: helper ? lookup(helper, names.join(", ")) : "this.get({})",
  }).trimEnd();
}
