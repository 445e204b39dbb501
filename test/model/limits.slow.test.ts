import { expect, test } from "vitest";
import { withGenerated, load } from "../support/build.js";
import { SHAPES } from "./huge.js";

/** A value with every field that the record needs, and `x` as given. */
function sample({ fields }, x) {
  const needed = fields.filter(({ type }) => type.kind !== "optional");
  const value = ({ type }) =>
    type.kind === "record" ? sample(type.decl, 0) : 0;
  return {
    ...Object.fromEntries(needed.map((field) => [field.name, value(field)])),
    x,
  };
}

test.each(Object.entries(SHAPES))(
  "%s at the limit generates and runs",
  (_, { files, largest }) => {
    // JSON is YAML too, and only .yaml files are asked for.
    const { "schema.json": root, ...imported } = files(largest);
    return withGenerated(
      { "schema.yaml": root, ...imported },
      (generated) => {
        const code = load(generated);
        const A = generated.model.modules
          .flatMap(({ records }) => records)
          .find(({ name }) => name === "A");
        const rows = [2, 1, 2].map((x) => sample(A, x));
        expect(code.compareA(rows[0], rows[1])).toBe(1);
        expect(code.equalsA(rows[0], rows[2])).toBe(true);
        expect(code.hashA(rows[0])).toBe(code.hashA(rows[2]));
        expect(code.sortA(rows).map(({ x }) => x)).toEqual([1, 2, 2]);
      },
      { tests: "vitest" },
    );
  },
);
