import { beforeAll, describe, expect, test, vi } from "vitest";
import { build, type Exports } from "../support/build.js";
import { hex } from "./checks.js";

const SCHEMA = `
enums:
  Level: [junior, senior]
types:
  Unit: { fields: { it: string }, emit: [bytes] }
  Point: { fields: { it: string }, key: [it desc collate codepoint], emit: [bytes] }
  Folded: { fields: { it: string }, key: [it collate nocase], emit: [bytes] }
  Natural: { fields: { it: string }, key: [it collate natural], emit: [bytes] }
  Real: { fields: { it: number }, emit: [bytes] }
  Whole: { fields: { it: int }, emit: [bytes] }
  Big: { fields: { it: bigint }, emit: [bytes] }
  Rank: { fields: { it: Level }, emit: [bytes] }
  Flags: { fields: { it: set<boolean> }, emit: [bytes] }
  Chain: { fields: { next: Chain? }, emit: [bytes] }
  Tile: { fields: { x: int, y: int }, key: [x desc, y], emit: [bytes] }
`;

let exports: Exports;
beforeAll(async () => {
  exports = await build(SCHEMA);
});

describe("encode", () => {
  /** Around the lengths where text goes to the host's encoder, and where a key outgrows a block. */
  const texts = [0, 1, 62, 63, 64, 255, 256, 8190, 8191, 8192, 20_000].flatMap(
    (length) =>
      ["", "Z", "\0", "\x02", "é", "\uffff", "\ud800", "😀"].map((last) => ({
        head: "A".repeat(length),
        last,
      })),
  );

  function checkLongTexts({
    encodeUnitKey,
    encodePointKey,
    encodeFoldedKey,
  }: Exports): void {
    for (const [encode, letter] of [
      [encodeUnitKey, "41"],
      [encodePointKey, "be"],
      [encodeFoldedKey, "61"],
    ]) {
      // All are made before any is read, so that one key overwriting another would show.
      const keys = texts.map(({ head, last }) => encode({ it: head + last }));
      texts.forEach(({ head, last }, i) => {
        expect(hex(keys[i])).toBe(
          letter.repeat(head.length) + hex(encode({ it: last })),
        );
      });
    }
  }

  test("writes long text as it does short text", () => {
    checkLongTexts(exports);
  });

  test("does so on a host with no TextEncoder", async ({ onTestFinished }) => {
    const fresh = await build(SCHEMA);
    vi.stubGlobal("TextEncoder", undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    checkLongTexts(fresh);
  });

  test("can be called from a getter of the key that is being encoded", () => {
    let inner = new Uint8Array();
    const outer = exports.encodeTileKey({
      x: 1,
      get y() {
        inner = exports.encodeUnitKey({ it: "abcdef" });
        return 2;
      },
    });
    exports.encodeUnitKey({ it: "later" });
    expect([hex(outer), hex(inner)]).toEqual(["7efd8104", "61626364656601"]);
  });

  test("goes on after an error, and after a key's buffer is transferred", () => {
    expect(() => exports.encodeRankKey({ it: "boss" })).toThrow(/Rank\.it/);
    const { buffer } = exports.encodeUnitKey({ it: "a" });
    structuredClone(buffer, { transfer: [buffer] });
    expect(hex(exports.encodeUnitKey({ it: "b" }))).toBe("6201");
  });

  test("explains a cyclic key", () => {
    const chain = { next: {} };
    chain.next = chain;
    expect(() => exports.encodeChainKey(chain)).toThrow(/cyclic/);
  });

  test("keeps the order of bigints whose length takes several bytes", () => {
    const sizes = [238, 239, 240, 255, 256, 65_535, 65_536].map(
      (bytes) => 256n ** BigInt(bytes) - 1n,
    );
    const ascending = [...sizes.map((size) => -size).reverse(), ...sizes];
    const keys = ascending.map((it) => exports.encodeBigKey({ it }));
    expect([...keys].reverse().sort(Buffer.compare).map(hex)).toEqual(
      keys.map(hex),
    );
    expect(
      keys.every((key, i) => exports.decodeBigKey(key).it === ascending[i]),
    ).toBe(true);
  });
});

describe("encodeInto", () => {
  test.each([3, 100])(
    "says how much room %i characters need, and stays inside its target",
    (length) => {
      const key = { it: "é".repeat(length) };
      const memory = new Uint8Array(2 * length + 3);
      const write = (size: number) =>
        exports.encodePointKeyInto(key, memory.subarray(1, 1 + size));
      expect(() => write(2 * length)).toThrow(
        `needs a buffer of ${2 * length + 1} bytes`,
      );
      expect([memory[0], memory[2 * length + 1]]).toEqual([0, 0]);
      expect(write(2 * length + 1)).toBe(2 * length + 1);
      expect(hex(memory)).toBe(`00${hex(exports.encodePointKey(key))}00`);
    },
  );

  test.each([-1, 0.5, NaN, 9])("refuses the offset %d", (offset) => {
    expect(() =>
      exports.encodeWholeKeyInto({ it: 0 }, new Uint8Array(8), offset),
    ).toThrow(`The offset ${offset} is outside`);
  });
});

describe("decode", () => {
  test.each([
    ["no bytes", "Unit", "", 0],
    ["a missing end", "Unit", "6162", 2],
    ["a trailing byte", "Unit", "610100", 2],
    ["overlong UTF-8", "Unit", "61c1a101", 1],
    ["a bare NUL", "Unit", "610001", 1],
    ["a code point where code units belong", "Unit", "f09f988001", 0],
    ["a pair written as two lone surrogates", "Point", "125f4212477ffe", 0],
    ["a code point beyond Unicode", "Point", "0b6f7f7ffe", 3],
    ["a run with the wrong length", "Natural", "32370131", 0],
    ["negative zero", "Real", "7fffffffffffffff", 0],
    ["a NaN with a payload", "Real", "fff8000000000001", 7],
    ["a padded int", "Whole", "820002", 0],
    ["a fraction under the wrong floor", "Whole", "8103bfe0000000000000", 1],
    ["a negative zero bigint", "Big", "01fe", 0],
    ["a length beyond the bytes", "Big", "02f6ffffffffffff00", 9],
    ["an undeclared enum value", "Rank", "03", 0],
    ["a set out of order", "Flags", "0202020101", 1],
    ["a repeated element", "Flags", "0201020101", 2],
  ])("refuses %s", (_, type, bytes, offset) => {
    expect(() =>
      exports[`decode${type}Key`](Buffer.from(bytes, "hex")),
    ).toThrow(expect.objectContaining({ name: "KeyDecodeError", offset }));
  });

  test("gives a key or an offset at any depth of nesting", () => {
    const outcomes = new Set<string>();
    for (let depth = 500; depth < 500_000; depth = Math.floor(depth * 1.2)) {
      try {
        exports.decodeChainKey(new Uint8Array(depth).fill(2).fill(3, -1));
        outcomes.add("a key");
      } catch (error) {
        outcomes.add(
          (error as Error).message.replace(
            /: .* too deep(.*?)\d+/,
            ": too deep$1N",
          ),
        );
      }
    }
    expect([...outcomes]).toEqual([
      "a key",
      "Not a valid key: too deep at offset N.",
    ]);
  });
});

describe("range", () => {
  test.each([
    [{}, "00", "ffff"],
    [{ x: 1 }, "7efd", "7efe"],
    [{ x: 128 }, "7dfeff", "7dff"],
    [{ x: 32_768 }, "7cfeffff", "7cff"],
    [{ x: 0, y: 1 }, "7f8102", "7f8103"],
  ])("of %j is from %s to %s", (prefix, gte, lt) => {
    expect(
      Object.values<Uint8Array>(exports.rangeTileKey(prefix)).map(hex),
    ).toEqual([gte, lt]);
  });

  test("refuses a prefix that skips a field", () => {
    expect(() => exports.rangeTileKey({ y: 1 })).toThrow("must also give x");
  });
});

test.each([
  [
    "locale",
    "{ fields: { it: string }, key: [{ field: it, collation: { locale: en } }]",
  ],
  ["identity", "{ fields: { it: set<identity> }"],
])(
  "generation refuses byte keys over %s, even in a nested record",
  async (reason, inner) => {
    const schema = `types:\n  Inner: ${inner} }\n  Outer: { fields: { inner: Inner }, emit: [bytes] }`;
    await expect(build(schema)).rejects.toMatchObject({
      diagnostics: [{ message: expect.stringContaining(reason) }],
    });
  },
);
