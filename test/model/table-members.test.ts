import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { problemsOf } from "./support.js";

const schema = (labels: readonly string[]) => `
types:
  Row:
    fields: { id: int }
    emit: [table]
    orderings: { ${labels.map((label) => `${label}: [id desc]`).join(", ")} }`;

test("no member of a generated table can be an ordering's name", async () => {
  const { RowTable } = await build(schema(["byId"]));
  const members = new Set<string>();
  for (let at = new RowTable(); at; at = Object.getPrototypeOf(at)) {
    for (const name of Object.getOwnPropertyNames(at)) members.add(name);
  }
  expect(members.delete("byId")).toBe(true);
  const problems = (await problemsOf(schema([...members]))).join("\n");
  const accepted = [...members].filter(
    (name) => !problems.includes(`"${name}" would hide`),
  );
  expect(accepted).toEqual([]);
});
