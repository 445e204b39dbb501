/** A first guess at the syntax gets one error, whose hint can be copied. */
import { expect, test } from "vitest";
import { failure, load } from "./support.js";

async function hintFor(body: string) {
  const { diagnostics } = await failure(load(`types:\n  T:\n    ${body}\n`));
  expect(diagnostics).toHaveLength(1);
  return diagnostics[0].hint;
}

test.each([
  ['"open" | "closed"', "State: [open, closed]", "State"],
  ["'open' | 'on, hold'", 'State: [open, "on, hold"]', "State"],
  [`'"open" | "closed"'`, "Choice: [open, closed]", "Choice"],
  ["[open, closed]", "State: [open, closed]", "State"],
  ["{ enum: [open, closed] }", "State: [open, closed]", "State"],
  [
    "{ city: string, zip: int? }",
    "State: { fields: { city: string, zip: int? } }",
    "State",
  ],
  [
    "{ fields: { city: string } }",
    "State: { fields: { city: string } }",
    "State",
  ],
  ["[{ city: string }]", "State: { fields: { city: string } }", '"State[]"'],
])("the type %s leads to %s", async (type, declaration, use) => {
  const section = declaration.includes("fields") ? "types" : "enums";
  for (const fields of [`\n      state: ${type}`, `{ state: ${type} }`]) {
    const hint = await hintFor(`fields: ${fields}`);
    expect(hint).toContain(`under "${section}" add ${declaration},`);
    expect(hint).toContain(`write ${use} here`);
  }
  const heading = section === "enums" ? "enums:\n" : "";
  await load(
    `types:\n  T: { fields: { state: ${use} } }\n${heading}  ${declaration}`,
  );
});

test.each([
  ["[string]", '"string[]"'],
  ["[string, int]", '"tuple<string, int>"'],
])("the type %s leads to %s", async (type, fix) => {
  expect(await hintFor(`fields: { a: ${type} }`)).toContain(`write ${fix}`);
  await load(`types: { T: { fields: { a: ${fix} } } }`);
});

test.each([
  ["key: $", "{ b: desc }", "[b desc]"],
  ["key: $", "{ b: -1, a: 1 }", "[b desc, a asc]"],
  ["key: [$, a]", "{ b: desc }", "b desc"],
  ["key:\n      - $", "b: desc nulls first", "b desc nulls first"],
  ["orderings: { byB: $ }", "{ b: descending }", "[b desc]"],
  ["orderings: { byB: { by: $ } }", "{ b: desc }", "[b desc]"],
])("in %j, %s leads to %s", async (place, guess, fix) => {
  const body = (text) =>
    `fields: { a: int, b: int? }\n    ${place.replace("$", text)}`;
  expect(await hintFor(body(guess))).toBe(
    `write ${fix} in place of this mapping`,
  );
  await load(`types:\n  T:\n    ${body(fix)}`);
});

test.each([
  ["fields: { a: { typ: int } }", 'did you mean "type"?'],
  ["fields: { a: { type: int, optional: true } }", "choose from: type, doc"],
  [
    "fields: { desc: int }\n    key: [{ feild: desc }]",
    'did you mean "field"?',
  ],
])("%j is not taken for one", async (body, hint) => {
  expect(await hintFor(body)).toBe(hint);
});
