import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { required, whyUnsupported } from "../../src/model/draft.js";
import type { Type } from "../../src/model/types.js";
import { fieldsOf, load, ROOT, termText, type Loaded } from "./support.js";

const SOURCE = `
import { z } from "zod";

// The compiler meets these first, and so holds them in this order.
export type Noise = "a" | "b" | "c" | "high" | "low" | "mid" | "box" | "x" | "y" | 1 | 2 | 3;
export interface First { noise: Noise }

declare const brand: unique symbol;
type Brand<T, Name> = T & { readonly [brand]: Name };
interface Path extends ReadonlyArray<string> {}
class Stamp extends Date {}
export interface Leaves {
  /** Who it is. */
  id: Brand<string, "id">;
  count: Brand<number, "count">;
  big: bigint;
  flag: boolean;
  at: Brand<Date, "at">;
  stamp: Stamp;
  raw: Uint8Array;
  buffer: Buffer;
  owner: object;
  slug: \`u-\${string}\`;
  open: "a" | (string & {});
  "first name": string;
}
export interface Collections {
  list: readonly string[];
  path: Path;
  grid: Array<(number | null)[]>;
  pair: readonly [string, Date?];
  some: [string, ...string[]];
  set: ReadonlySet<string>;
  map: Map<string, Set<bigint>>;
}
export interface Missing { a?: string; b: string | null; c?: boolean | null; d: string | undefined }

type Nested = Nested[];
interface Growing<T> { a: Growing<T[]> | null; b: Growing<[T]> | null }
export interface Awkward {
  id: number;
  callback: () => void;
  mixed: string | number;
  table: Record<string, number>;
  promises: Promise<string>[];
  anything: any;
  url?: URL;
  lost: NoSuchType;
  either: { a: string } | { b: string };
  nested: Nested;
  growing: Growing<string>;
  method(): void;
}

class Base { constructor(readonly id: number, protected secret: string) {} }
export class Account extends Base {
  static count = 0;
  #name = "";
  private cache = 0;
  get name() { return this.#name; }
  set onlySet(value: string) {}
  balance = 0n;
  close() {}
  [Symbol.toStringTag] = "Account";
}
interface Point { y: number; x: number; label: string }
export type Picked = Readonly<Pick<Point, "x" | "y">>;
export type Joined = { z: Date } & Omit<Point, "label">;
export interface Extended extends Pick<Point, "x" | "y"> { own: string }
export interface Defaulted<T = string> { value: T }
export default interface Unnamed { n: number }

type Level = "low" | "mid" | "high";
enum Rank { Gold = 3, Silver = 2, Bronze = 1, Top = 3 }
enum Suit { C = "c", A = "a" }
const SIZES = ["c", "a", "b"] as const;
const CODES = { y: 2, x: -1 } as const;
interface Box<T> { value: T }
type OrMid<T> = "mid" | T;
export interface Literals {
  inline: "c" | "b" | "a";
  alias?: Level;
  widened: "x" | Level | null;
  numbers: 3 | -1 | 2;
  rank: Rank;
  suit: Suit;
  members: Rank.Bronze | Rank.Gold;
  array: (typeof SIZES)[number];
  keys: keyof typeof CODES;
  values: (typeof CODES)[keyof typeof CODES];
  excluded: Exclude<Level, "mid">;
  indexed: { other: "a" | "b"; wanted: "b" | "a" }["wanted"];
  generic: OrMid<"low">;
  computed: \`\${"y" | "x"}-\${2 | 1}\`;
  boxed: Box<"y" | "x">;
  map: Map<"a", "b" | "a">;
}

interface Circle { kind: "circle"; r: number; fill: "box" | "none" }
type Shape = Circle | { kind: "line" | "arrow"; to: Shape | null } | { kind: "box"; w: number };
export interface Drawing { shape: Shape; result: { ok: true; n: number } | { ok: false } }

export interface Address { city: string; zip: string }
export interface Person {
  home: Address;
  work?: Readonly<Address>;
  past: Address[];
  name: { last: string; first: string; greet: () => void };
  boss: Person | null;
}

interface Team { name: string; lead: Member }
export interface Member { id: number; team: Team }

const Tag = z.object({ label: z.string(), weight: z.number() });
export type Tag = z.infer<typeof Tag>;
const priority = z.enum(["mid", "high", "low"]);
export const Ticket = z.object({
  title: z.string().brand<"title">(),
  due: z.date().nullable(),
  priority: priority.optional(),
  tags: z.array(Tag),
  event: z.discriminatedUnion("type", [
    z.object({ note: z.literal("a"), type: z.literal("y") }),
    z.object({ type: z.literal("a"), at: z.date() }),
  ]),
});
export type Ticket = z.infer<typeof Ticket>;
`;

const WHOLE = `First Leaves Collections Missing Account Picked Joined Extended
  Defaulted Literals Drawing Ticket`.split(/\s+/);

const SCHEMA = `
types:
${WHOLE.map((name) => `  ${name}: { from: ./model.ts#${name} }`).join("\n")}
  Unnamed: { from: ./model.js#default }
  Awkward: { from: ./model#Awkward, key: [id] }
  Place: { from: ./model.ts#Address, key: [zip] }
  Person: { from: ./model.ts#Person, key: [name.last, work.city, home] }
  Member: { from: ./model.ts#Member, key: [team.name, id] }
  Tag: { from: ./model.ts#Tag, key: [label] }
`;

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
  expect(model.record("Person").key.terms.map((term) => term.optional)).toEqual(
    [false, true, false],
  );
});

test("a cycle of required fields is cut where no ordering follows it", () => {
  const team = typeOf("Member", "team");
  expect(team.kind === "record" && fieldsOf(team.decl)).toEqual([
    "name: string",
    "lead: unknown",
  ]);
});
