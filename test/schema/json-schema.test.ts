import { expect, test } from "vitest";
import { jsonSchema } from "../../src/schema/shape.js";

// After a change to the shape: npx vitest run test/schema/json-schema --update
test("keygen.schema.json is current", async () => {
  await expect(
    `${JSON.stringify(jsonSchema(), null, 2)}\n`,
  ).toMatchFileSnapshot("../../keygen.schema.json");
});

test("every property has a description for editors", () => {
  const undescribed: string[] = [];
  JSON.stringify(jsonSchema(), (key, value) => {
    for (const [name, shape] of key === "properties"
      ? Object.entries(value)
      : []) {
      if (
        !/^\{("description"|"\$ref"|"allOf")|"description"/.test(
          JSON.stringify(shape),
        )
      ) {
        undescribed.push(name);
      }
    }
    return value;
  });
  expect(undescribed).toEqual([]);
});
