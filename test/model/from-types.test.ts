import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { mayBeMissing } from "../../src/values/index.js";
import { required } from "../../src/ir/optional.js";
import { whyUnsupported } from "../../src/model/draft.js";
import type { Type } from "../../src/ir/types.js";
import { SCHEMA, SOURCE } from "./from-sample.js";
import { fieldsOf, load, ROOT, termText, type Loaded } from "./support.js";

let model: Loaded;
beforeAll(async () => {
  model = await load({
    "schema.yaml": SCHEMA,
    "model.ts": SOURCE,
    "tsconfig.json":
      '{ "compilerOptions": { "strict": false, "lib": ["es2020"] } }',
    node_modules: { linkTo: path.join(ROOT, "node_modules") },
  });
});

function typeOf(record: string, field: string): Type {
  const found = model.record(record).fields.find(({ name }) => name === field);
  if (found === undefined) throw new Error(`no field ${field}`);
  return found.type;
}

function tagsOf(type: Type): unknown {
  return (
    type.kind === "union" && [
      type.decl.tag,
      type.decl.variants.map(({ tag }) => tag),
    ]
  );
}

test.each([
  [
    "Leaves",
    `id: string; count: number; big: bigint; flag: boolean; at: date; stamp: date; raw: bytes;
     buffer: bytes; owner: identity; slug: string; open: string; first name: string`,
  ],
  [
    "Collections",
    `list: string[]; path: string[]; grid: number?[][]; pair: tuple<string, date?>;
     some: string[]; set: set<string>; map: map<string, set<bigint>>`,
  ],
  ["Account", "id: number; name: string; balance: bigint"],
  ["Picked", "y: number; x: number"],
  ["Joined", "z: date; y: number; x: number"],
  ["Extended", "y: number; x: number; own: string"],
  ["Defaulted", "value: string"],
  ["Unnamed", "n: number"],
  [
    "Person",
    "home: Place; work: Place?; past: Place[]; name: PersonName; boss: Person?",
  ],
  [
    "Ticket",
    "title: string; due: date?; priority: TicketPriority?; tags: Tag[]; event: TicketEvent",
  ],
])("reads the fields of %s", (name, fields) => {
  expect(fieldsOf(model.record(name))).toEqual(fields.split(/;\s+/));
});

test("keeps the export, and the comments on fields", () => {
  const file = path.join(model.dir, "model.ts");
  expect(model.record("Unnamed").from).toEqual({ file, name: "default" });
  expect(model.record("Leaves").fields[0]).toMatchObject({
    doc: "Who it is.",
    place: { file },
  });
});

test("tells null from undefined, even without strictNullChecks", () => {
  const inner = { kind: "string" };
  expect(model.record("Missing").fields.map(({ type }) => type)).toEqual([
    { kind: "optional", inner, rejectsNull: true },
    { kind: "optional", inner, rejectsUndefined: true },
    { kind: "optional", inner: { kind: "boolean" } },
    { kind: "optional", inner, rejectsNull: true },
  ]);
});

test.each([
  ["callback", "is () => void, a function"],
  ["mixed", "is string | number, which mixes kinds of value"],
  ["table", "whose keys are not fixed"],
  ["promises", "holds Promise<string>, which has no order"],
  ["anything", "is any"],
  ["lost", "cannot be resolved"],
  ["either", "no field of literal type tells apart"],
  ["nested", "nests without end"],
  ["ragged", "nor a tuple of fixed length"],
])("the payload field %s is unknown, with a reason", (field, reason) => {
  expect(whyUnsupported(required(typeOf("Awkward", field)))?.message).toContain(
    reason,
  );
});

describe("literals follow the source", () => {
  test.each([
    ["inline", ["c", "b", "a"]],
    ["alias", ["low", "mid", "high"]],
    ["widened", ["x", "low", "mid", "high"]],
    ["numbers", [3, -1, 2]],
    ["rank", [3, 2, 1]],
    ["suit", ["c", "a"]],
    ["members", [1, 3]],
    ["array", ["c", "a", "b"]],
    ["keys", ["y", "x"]],
    ["values", [2, -1]],
    ["excluded", ["low", "high"]],
    ["indexed", ["b", "a"]],
    ["generic", ["mid", "low"]],
  ])("%s", (field, values) => {
    expect(required(typeOf("Literals", field))).toMatchObject({
      decl: { values },
    });
  });

  test("through type arguments, maps and zod", () => {
    expect(typeOf("Literals", "boxed")).toMatchObject({
      decl: { fields: [{ type: { decl: { values: ["y", "x"] } } }] },
    });
    expect(typeOf("Literals", "map")).toMatchObject({
      value: { decl: { values: ["b", "a"] } },
    });
    expect(typeOf("Ticket", "priority")).toMatchObject({
      inner: { decl: { values: ["mid", "high", "low"] } },
    });
  });

  test("and are sorted where the source never spells them", () => {
    expect(typeOf("Literals", "computed")).toMatchObject({
      decl: { values: ["x-1", "x-2", "y-1", "y-2"] },
    });
  });

  test("as do the variants of a union", () => {
    expect(tagsOf(typeOf("Drawing", "shape"))).toEqual([
      "kind",
      ["circle", "line", "arrow", "box"],
    ]);
    expect(tagsOf(typeOf("Drawing", "result"))).toEqual(["ok", [true, false]]);
    expect(tagsOf(typeOf("Ticket", "event"))).toEqual(["type", ["y", "a"]]);
  });
});

test("a nested type is the record that binds it, or else one with no module", () => {
  const [home, name] = [typeOf("Person", "home"), typeOf("Person", "name")];
  expect(home.kind === "record" && home.decl).toBe(model.record("Place"));
  if (name.kind !== "record") throw new Error("name is no record");
  expect(name.decl.module).toBeUndefined();
  expect(name.decl.key.terms.map(termText)).toEqual(["last", "first", "greet"]);
  expect(
    model.record("Person").key.terms.map((term) => mayBeMissing(term)),
  ).toEqual([false, true, false]);
});

test("a cycle of required fields is cut where no ordering follows it", () => {
  const team = typeOf("Member", "team");
  expect(team.kind === "record" && fieldsOf(team.decl)).toEqual([
    "name: string",
    "lead: unknown",
  ]);
});
