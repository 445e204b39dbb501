/** What `emit: [page]` refuses at generation. */
import { expect, test } from "vitest";
import { withGenerated } from "../support/build.js";

const schema = (term: string) => `
types:
  Owner: { fields: { name: string }, emit: [] }
  Issue:
    fields: { id: int, title: string, raw: bytes, owner: Owner, helper: Owner? }
    key: [id]
    sortable: { chosen: [${term}] }
    emit: [page]`;

const imports = (term: string, orm?: string) =>
  withGenerated(
    schema(term),
    ({ files }) =>
      [...files.values()].join("").match(/(?<= from ")[^."][^"]*/g),
    { orm },
  );

test.each([
  ["length(title)", "no expression"],
  ["{ field: title, pin: [a] }", "pins no values"],
  ["raw", "does not compare bytes"],
  ["helper.name", "lack a relation"],
])("Prisma cannot page by %s, and Drizzle can", async (term, why) => {
  await expect(imports(term, "prisma")).rejects.toThrow(
    new RegExp(`Prisma cannot page by .*${why}`),
  );
  expect(await imports(term, "drizzle")).toEqual(["drizzle-orm"]);
});

test("the code imports the config's ORM alone, and there must be one", async () => {
  expect(await imports("owner.name", "kysely")).toEqual(["kysely"]);
  expect(await imports("owner.name", "prisma")).toEqual([
    "@prisma/client/extension",
  ]);
  await expect(imports("title")).rejects.toThrow("needs to know the ORM");
});

test("a type may have the name of a page function's type parameter", () =>
  withGenerated(
    "types: { Row: { fields: { id: int }, emit: [page] } }",
    ({ files }) =>
      expect(files.get("schema.ts")).toContain(
        "pageRow<Row2, Columns extends rt.SqlColumns<keyof Row>",
      ),
    { orm: "kysely" },
  ));
