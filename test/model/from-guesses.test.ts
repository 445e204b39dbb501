/** Types that `from` must not order by whatever fields it can see. */
import path from "node:path";
import { describe, expect, test } from "vitest";
import { build } from "../support/build.js";
import { IMPLICIT, MODEL, ORDERS, PARCEL } from "./from-upgrade.js";
import { failure, fieldsOf, load, ROOT } from "./support.js";

const TSCONFIG = '{ "compilerOptions": { "lib": ["es2022"], "types": [] } }';

function files(model: string, schema: string) {
  return {
    "tsconfig.json": TSCONFIG,
    "model.ts": model,
    "schema.yaml": schema,
  };
}

/** `Row` has the one field `value`. */
function row(declarations: string, type: string, rest = "") {
  return files(
    `${declarations}\nexport interface Row { id: number; value: ${type} }`,
    `types: { Row: { from: ./model.ts#Row, ${rest} } }`,
  );
}

async function refusal(input: Parameters<typeof load>[0]) {
  const { diagnostics } = await failure(load(input));
  expect(diagnostics).toHaveLength(1);
  return diagnostics[0];
}

const MONEY = "export class T { #cents = 0; currency = ''; }";

describe("a class that is ordered only implicitly", () => {
  test.each([
    [MONEY, "#cents"],
    ["class T { #cents = 0; }", "#cents"],
    ["class T { private cents = 0; a = 1; }", "cents"],
    [
      "class T { constructor(protected cents: number, public a = 1) {} }",
      "cents",
    ],
    ["class B { #cents = 0; } class T extends B { a = 1; }", "#cents"],
    ["class T { #n = 0; get a() { return this.#n; } }", "#n"],
    ["const S = Symbol(); class T { [S] = 0; a = 1; }", "[S]"],
    ["declare class T { #private; a: number }", "#private"],
    ["class C { #n = 0; a = 1; } type T = Readonly<C>;", "#n"],
    ["class C { #n = 0; a = 1; } type T = { [K in keyof C]?: C[K] };", "#n"],
    ["class C { #n = 0; a = 1; } type T = C & { b: 1 };", "#n"],
    ["class C<X> { #n = 0; a!: X; } type T = C<string>;", "#n"],
  ])("is refused for hidden state: %s", async (source, name) => {
    const { message } = await refusal(row(source, "T"));
    expect(message).toContain(`has hidden state ("${name}")`);
  });

  test.each([
    ["class T { a = 1; compareTo(o: T) { return 0; } }", "compareTo"],
    ["class T { a = 1; equals(o: T) { return true; } }", "equals"],
    ["class T { a = 1; static compare(a: T, b: T) { return 0; } }", "compare"],
    ["class T { a = 1; valueOf() { return 0; } }", "valueOf"],
    ["class T { a = 1; [Symbol.toPrimitive]() {} }", "[Symbol.toPrimitive]"],
    ["interface T { a: number; cmp(o: T): number }", "cmp"],
    ["type T = { a: number; isBefore(o: T): boolean }", "isBefore"],
  ])("is refused for a comparison: %s", async (source, name) => {
    const { message } = await refusal(row(source, "T"));
    expect(message).toContain(`has a comparison of its own ("${name}")`);
  });

  test.each([
    "class T { a = 1; greet() {} toString() { return ''; } }",
    "class T { a = 1; static #count = 0; #f() {} private g() {} private get h() { return 1; } }",
    "class T { a = 1; readonly [Symbol.toStringTag] = 'T'; }",
    "interface T { lt: number; equals: string }",
    "declare const B: unique symbol; type T = { a: number } & { [B]: true };",
    "class C { #n = 0; a = 1; b = 2; } type T = Pick<C, 'a'>;",
    "class T extends Date { #zone = ''; }",
  ])("is accepted with neither: %s", async (source) => {
    const model = await load(row(source, "T"));
    expect(model.record("Row").key.terms).toHaveLength(2);
  });

  test.each([
    ["T | null", "value"],
    ["T[]", "value"],
    ["Readonly<T>", "value"],
    ["Map<string, [number, T]>", "value"],
    ["{ inner: { price: T } }", "value.inner.price"],
    ["{ price: T }[]", "value"],
    ["{ kind: 'a'; price: T } | { kind: 'b' }", "value"],
  ])("is refused inside %s", async (type, field) => {
    const { message, hint } = await refusal(row(MONEY, type, "key: [value]"));
    expect(message).toMatch(/^cannot order by "value": \S+ has hidden state/);
    expect(hint).toContain(`{ field: ${field}, via:`);
    expect(hint).toContain(
      "T: { from: ./model.ts#T, key: [currency], emit: [] }",
    );
  });

  test("is refused in a named ordering, and when bound with no key", async () => {
    const ordering = row(MONEY, "T", "key: [id], orderings: { by: [value] }");
    expect((await refusal(ordering)).message).toContain("hidden state");
    const bound = files(MONEY, "types: { T: { from: ./model.ts#T } }");
    expect(await refusal(bound)).toMatchObject({
      message: expect.stringMatching(/^"T" has hidden state/),
      hint: expect.stringContaining("key: [currency]"),
    });
  });

  test("may be payload, or have a path lead through it", async () => {
    const model = await load(row(MONEY, "T", "key: [id, value.currency]"));
    expect(fieldsOf(model.record("Row"))).toEqual(["id: number", "value: T"]);
  });

  test("is not among the fields that orderBy offers", async () => {
    const { orderRowBy } = await build(
      row(MONEY, "T", "key: [id], emit: [orderBy]"),
    );
    expect(orderRowBy("id desc")({ id: 1 }, { id: 2 })).toBe(1);
    expect(() => orderRowBy("value")).toThrow(/"value"/);
  });
});

describe("decimal.js", () => {
  const model = `import { Decimal } from "decimal.js";
export interface Row { price: Decimal }
export const valueOfDecimal = (price: Decimal) => price.toNumber();`;
  const schema = (rest: string) =>
    `types:\n  Row: { from: ./model.ts#Row${rest}`;

  test("is refused, and both ways out work as they are printed", async () => {
    const { message, hint = "" } = await refusal({
      ...files(model, schema(" }")),
      node_modules: { linkTo: path.join(ROOT, "node_modules") },
    });
    expect(message).toMatch(/^cannot order by "price": Decimal has /);
    const [, term, binding] = /the term (.+); or, .* the type (.+)/.exec(hint);

    const { Decimal } = await import("decimal.js");
    const rows = ["10", "-30", "9.5"].map((n) => ({ price: new Decimal(n) }));
    const sorted = async (rest: string) => {
      const { sortRow } = await build({
        ...files(model, schema(rest)),
        "order.ts": 'export * from "./model.js";',
      });
      return sortRow([...rows]).map(({ price }) => String(price));
    };
    expect(await sorted(`, key: [${term}] }`)).toEqual(["-30", "9.5", "10"]);
    // By its digits, as before.
    expect(await sorted(` }\n  ${binding}`)).toEqual(["9.5", "10", "-30"]);
  });
});

describe("the bindings that the errors show", () => {
  const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

  async function upgraded() {
    let schema = IMPLICIT;
    const { diagnostics } = await failure(load(files(MODEL, schema)));
    const bindings = diagnostics.map(({ hint }) => hint.split("the type ")[1]);
    for (const binding of new Set(bindings)) schema += `  ${binding}\n`;
    return build(files(MODEL, schema));
  }

  // The figures are those of release 0.1.0, from the schema without the bindings.
  test("keep the order, the bytes and the fingerprint", async () => {
    const keys = await upgraded();
    const order = keys.sortOrder([...ORDERS]).map((o) => ORDERS.indexOf(o));
    expect(order).toEqual([4, 1, 5, 2, 0, 3]);
    expect(ORDERS.map((each) => hex(keys.encodeOrderKey(each)))).toEqual([
      "3ffffffffffffffffefdcefe03010201",
      "3ffffffffffffffffdfc03010201",
      "3ffffffffffffffffefdcefe03010101c008000000000000",
      "3ffffffffffffffffefdcefe030202bff000000000000002c02400000000000001010201",
      "3fdbfffffffffffffefdcefe03010201",
      "3ffffffffffffffffefdcefe02bff00000000000000203010201",
    ]);
    expect(keys.OrderKeyFingerprint).toBe(
      "v1-9cda05f8e4fd.4.07132f51681a.f3dce1c44603.12ed9e805c59.26475c2451c6",
    );
  });

  test("keep only the bytes where the class shares an enum with its holder", async () => {
    const keys = await upgraded();
    expect(hex(keys.encodeParcelKey(PARCEL))).toBe("c0000000000000000201");
    expect(keys.canReadParcelKeys("v1-b672e0eab422.1.14d1fddf69a5")).toBe(
      false,
    );
  });
});

describe("a base type that does not resolve", () => {
  const IMPORT = 'import { Entity } from "./missing.js";\n';
  const USER = "interface U extends Entity { name: string; age: number }";
  const bound = (source: string, rest = "") =>
    files(IMPORT + source, `types: { T: { from: ./model.ts#T, ${rest} } }`);

  test.each([
    "export interface T extends Entity { name: string }",
    "export interface T extends Entity {}",
    "export interface T extends Entity<string> { name: string }",
    "export class T extends Entity { name = '' }",
    "declare function mix<B>(b: B): B; export class T extends mix(Entity) { name = '' }",
    "export interface T extends Omit<Entity, 'id'> { name: string }",
    "export type T = Entity & { name: string };",
    "export type T = Partial<Entity> & { name: string };",
    `${USER} export interface T extends U { more: string }`,
    `${USER} export type T = Omit<Omit<U, "age">, "id">;`,
    `${USER} export type T = Readonly<U> & { more: string };`,
  ])("is refused with no key: %s", async (source) => {
    const { message, related } = await refusal(bound(source));
    expect(message).toBe(
      '"T" takes fields from "Entity", which cannot be resolved',
    );
    expect(related?.place.line).toBe(2);
  });

  test("is refused where it was never imported", async () => {
    const source = "export interface T extends orm.Row { name: string }";
    expect((await refusal(bound(source))).message).toContain('"orm.Row"');
  });

  test.each([
    "U",
    "U[]",
    "Omit<U, 'age'>",
    "Omit<Entity, 'id'> & { a: 1 }",
    "U | { other: 1 }",
  ])("is refused in a key field of type %s", async (type) => {
    const { message } = await refusal(row(IMPORT + USER, type, "key: [value]"));
    expect(message).toMatch(/^cannot order by "value": .* from ".*Entity/);
  });

  test.each([
    ["export interface T extends Entity { name: string }", "key: [name]"],
    [`${USER} export interface T { id: number; user: U }`, "key: [user.name]"],
    [`${USER} export type T = Pick<U, "name">;`, ""],
    ["export class T implements Entity { name = '' }", ""],
    [
      "interface B<X> { name: string } export interface T extends B<Entity> {}",
      "",
    ],
    ["type B<X> = { name: string }; export type T = B<Entity>;", ""],
  ])("is accepted where it cannot change a key: %s", async (source, rest) => {
    expect(
      (await load(bound(source, rest))).record("T").key.terms,
    ).toHaveLength(1);
  });
});
