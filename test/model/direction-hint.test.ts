import { expect, test } from "vitest";
import { failure, load } from "./support.js";

async function hintFor(term) {
  const schema = `types:
  Post: { fields: { createdAt: date, by: User }, key: [${JSON.stringify(term)}] }
  User: { fields: { name: string } }`;
  return (await failure(load(schema))).diagnostics[0].hint;
}

test.each([
  "-createdAt",
  "−createdAt",
  "- createdAt",
  "!createdAt",
  "~createdAt",
  "-created_at",
  "-cratedAt",
  "createdAt-",
  "createdAt:desc",
  "createdAt:-1",
  "createdAt.desc()",
  "createdAt_DESC",
  "createdAtDesc",
  "desc(createdAt)",
  "desc createdAt",
  { field: "-createdAt" },
  { field: "createdAt desc" },
])("the hint for %j keeps the direction", async (term) => {
  expect(await hintFor(term)).toBe(
    'for descending order write "createdAt desc", or in a mapping "direction: desc"',
  );
});

test.each(["-by.name", "by.name:desc", "by.-name"])(
  "the hint for %s keeps the path",
  async (term) => {
    expect(await hintFor(term)).toContain('"by.name desc"');
  },
);

test.each(["+createdAt", "created-at"])(
  "%s is not taken for descending",
  async (term) => {
    expect(await hintFor(term)).toBe('did you mean "createdAt"?');
  },
);
