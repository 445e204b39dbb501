/** The code that is generated for existing types compiles against them, and orders them. */
import { rmSync } from "node:fs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { FEATURES } from "../../src/schema/vocabulary.js";
import {
  generateInto,
  load,
  type Exports,
  type Generated,
} from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { SCHEMA, SOURCE } from "./from-sample.js";

let generated: Generated;
let api: Exports;

beforeAll(async () => {
  const emitAll = (line: string) => {
    // `Leaves` has an identity field, which no byte key can hold. Few of these fit in columns.
    const features = FEATURES.filter(
      (each) =>
        each !== "sql" &&
        each !== "page" &&
        (each !== "bytes" || !line.includes("Leaves")),
    );
    return line.replace(/ }$/, `, emit: [${features.join(", ")}] }`);
  };
  generated = await generateInto({
    "schema.yaml": SCHEMA.split("\n").map(emitAll).join("\n"),
    "model.ts": SOURCE,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
  });
  api = load(generated);
});

afterAll(() => {
  rmSync(generated.dir, { recursive: true });
});

test("compiles strictly, and takes the user's own types", () => {
  const usage = `
import type { Account, Person, Ticket } from "./model.js";
import * as keys from "./generated/schema.js";
export const sorted = (all: Account[]): Account[] => keys.sortAccount(all);
export const same = (a: Ticket, b: Ticket): boolean => keys.equalsTicket(a, b);
export const first = (all: Person[]): Person | undefined => new keys.PersonSortedSet(all).first();
export const byKey: number = keys.hashMember({ id: 1, team: { name: "ops" } });`;
  const errors = compileErrors(generated, usage, {
    types: ["node"],
    typeRoots: [`${generated.dir}/node_modules/@types`],
  });
  // The sample itself has enums, unused members and a type that does not exist.
  expect(errors.filter((error) => !error.startsWith("model.ts"))).toEqual([]);
});

const line = (kind: string, to: object | null = null) => ({ kind, to });
const drawing = (shape: object, result: object = { ok: false }) => ({
  shape,
  result,
});
const person = (last: string, work: string | undefined, zip: string) => ({
  name: { last },
  work: work && { city: work, zip },
  home: { city: `city of ${9 - Number(zip)}`, zip },
});
const ticket = (changes: object) => ({
  title: "t",
  due: null,
  tags: [],
  event: { type: "y", note: "a" },
  ...changes,
});

class Account {
  readonly id = 1;
  readonly balance = 0n;
  readonly #name: string;
  constructor(name: string) {
    this.#name = name;
  }
  get name(): string {
    return this.#name;
  }
}

test.each<[string, object[]]>([
  ["Account", [new Account("a"), new Account("b")]],
  [
    "Picked",
    [
      { y: 1, x: 2 },
      { y: 2, x: 1 },
    ],
  ],
  [
    "Missing",
    [{ a: "z", b: null }, { b: "a" }, { b: null, c: false }, { b: null }],
  ],
  [
    "Member",
    [
      { id: 2, team: { name: "a" } },
      { id: 1, team: { name: "b" } },
    ],
  ],
  [
    "Person",
    [
      person("a", "z", "1"),
      person("a", undefined, "1"),
      person("a", undefined, "2"),
      person("b", "a", "1"),
    ],
  ],
  [
    "Drawing",
    [
      drawing({ kind: "circle", r: 1, fill: "box" }, { ok: true, n: 1 }),
      drawing({ kind: "circle", r: 1, fill: "box" }),
      drawing({ kind: "circle", r: 1, fill: "none" }),
      drawing(line("line", line("arrow"))),
      drawing(line("line")),
      drawing(line("arrow")),
      drawing({ kind: "box", w: 0 }),
    ],
  ],
  [
    "Ticket",
    [
      ticket({ due: new Date(0) }),
      ticket({ priority: "mid" }),
      ticket({ priority: "high" }),
      ticket({ priority: "low" }),
      ticket({}),
      ticket({ event: { type: "a", at: new Date(0) } }),
      ticket({ tags: [{ label: "a", weight: 2 }] }),
      ticket({ tags: [{ label: "b", weight: 1 }] }),
    ],
  ],
])("orders %s in sort, containers and byte keys", (name, ascending) => {
  const reversed = () => [...ascending].reverse();
  const positions = (items: Iterable<object>) =>
    [...items].map((item) => ascending.indexOf(item));
  const expected = [...ascending.keys()];
  const encode = api[`encode${name}Key`];
  expect(positions(api[`sort${name}`](reversed()))).toEqual(expected);
  expect(positions(new api[`${name}SortedSet`](reversed()))).toEqual(expected);
  expect(new api[`${name}HashSet`]([...ascending, ...ascending]).size).toBe(
    ascending.length,
  );
  expect(
    positions(reversed().sort((a, b) => Buffer.compare(encode(a), encode(b)))),
  ).toEqual(expected);
});
