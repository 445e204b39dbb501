import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseTerms } from "../../src/runtime/order-by/terms.js";
import { parseKeyTerm } from "../../src/schema/key-term.js";
import type { Mistake } from "../../src/schema/problems.js";
import {
  parseTypeExpression,
  type TypeExpression,
} from "../../src/schema/type-expression.js";

const RUNS = { seed: 1, numRuns: 2000 };

/** Text made of pieces that a parser knows, and of any others. */
function soup(...pieces: string[]): fc.Arbitrary<string> {
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 2 }) },
  );
  return fc.array(piece, { maxLength: 8 }).map((parts) => parts.join(""));
}

function expectPlaced({ index, hint }: Mistake, text: string): void {
  expect(index).toBeGreaterThanOrEqual(0);
  expect(index).toBeLessThanOrEqual(text.length);
  expect(hint).not.toBe("");
}

describe("type expressions", () => {
  function print(type: TypeExpression, gap = ""): string {
    if (type.kind !== "name") {
      return (
        print(type.of, gap) + gap + (type.kind === "list" ? `[${gap}]` : "?")
      );
    }
    const args = type.args.map((arg) => gap + print(arg, gap) + gap);
    return type.name + (args.length > 0 ? `${gap}<${args.join(",")}>` : "");
  }

  const { type: anyType } = fc.letrec<{ type: TypeExpression }>((tie) => ({
    type: fc.oneof(
      { maxDepth: 4 },
      fc.record({
        kind: fc.constant("name"),
        name: fc.constantFrom("int", "order line", "Åsa", "a-b.c", "名前"),
        index: fc.constant(0),
        args: fc.constant([]),
      }),
      fc.record({ kind: fc.constantFrom("list", "optional"), of: tie("type") }),
      fc.record({
        kind: fc.constant("name"),
        name: fc.constant("tuple"),
        index: fc.constant(0),
        args: fc.array(tie("type"), { minLength: 1, maxLength: 3 }),
      }),
    ),
  }));

  test("suffixes apply from the inside out, and brackets only group", () => {
    expect(parseTypeExpression("(int?)[]")).toEqual({
      kind: "list",
      of: {
        kind: "optional",
        of: { kind: "name", name: "int", index: 1, args: [] },
      },
    });
  });

  test("every type parses back from its text, however it is spaced", () => {
    fc.assert(
      fc.property(anyType, fc.constantFrom("", " ", "\t "), (type, gap) => {
        const parsed = parseTypeExpression(print(type, gap));
        expect(parsed.kind !== "mistake" && print(parsed)).toBe(print(type));
      }),
      RUNS,
    );
  });

  test("any text gives a placed mistake, or a type that leaves none of it out", () => {
    const bare = (text: string) => text.replace(/[\s()]/g, "");
    const kinds = new Set<string>();
    fc.assert(
      fc.property(
        soup("int", "set<", ">", ",", "[]", "[", "?", "(", ")", "|", " "),
        (text) => {
          const parsed = parseTypeExpression(text);
          kinds.add(parsed.kind);
          if (parsed.kind === "mistake") expectPlaced(parsed, text);
          else expect(bare(print(parsed))).toBe(bare(text));
        },
      ),
      RUNS,
    );
    expect(kinds.size).toBe(4);
  });

  test.each([
    "(".repeat(500),
    "set<".repeat(400),
    `a${"[]".repeat(500)}`,
    "a".repeat(1e6),
  ])("refuses what is past a limit (%#)", (text) => {
    expect(parseTypeExpression(text)).toMatchObject({
      message: expect.stringContaining("limit"),
    });
  });
});

describe("key terms", () => {
  const FIELDS = [
    "id",
    "first",
    "first name",
    "desc",
    "a.b",
    "nulls last",
    " padded ",
  ];
  const parse = (text: string) =>
    parseKeyTerm(text, (name) => FIELDS.includes(name));

  test.each(FIELDS)("the whole of %j is the field", (text) => {
    expect(parse(text)).toEqual({ kind: "term", field: { text, index: 0 } });
  });

  test("an unknown field runs up to the first keyword", () => {
    expect(parse("last name desc")).toMatchObject({
      field: { text: "last name" },
      direction: "desc",
    });
  });

  test("the caller may say where the field ends", () => {
    const text = " coalesce(nullif(id, ' desc '), first) desc collate my order";
    const end = (start) => text.indexOf("t)", start) + 2;
    expect(parseKeyTerm(text, () => false, end)).toEqual({
      kind: "term",
      field: { text: "coalesce(nullif(id, ' desc '), first)", index: 1 },
      direction: "desc",
      collation: { text: "my order", index: text.indexOf("my") },
    });
  });

  test("a schema and orderBy accept the same terms, and read them alike", () => {
    const names = [...FIELDS, "tail "];
    const outcomes = new Set();
    const words = [
      "asc",
      "DESC",
      "nulls",
      "Last",
      "collate",
      "my",
      "order",
      "",
    ];
    const term = fc
      .tuple(
        fc.constantFrom(...names),
        fc.array(fc.constantFrom(...words), { maxLength: 5 }),
      )
      .map((parts) => parts.flat().join(" "));
    fc.assert(
      fc.property(term, (text) => {
        const inSchema = parseKeyTerm(text, (name) => names.includes(name));
        const atRunTime = () =>
          parseTerms(text, names, (problem) => {
            throw new TypeError(problem);
          });
        outcomes.add(inSchema.kind);
        if (inSchema.kind === "mistake")
          return void expect(atRunTime).toThrow(TypeError);
        const { field, direction, nulls, collation } = inSchema;
        expect(atRunTime()).toEqual([
          { field: field.text, direction, nulls, collation: collation?.text },
        ]);
      }),
      RUNS,
    );
    expect(outcomes.size).toBe(2);
  });

  test("clauses come in any order and any letter case", () => {
    const clause = (text: string) => fc.mixedCase(fc.constant(text));
    const clauses = fc
      .tuple(clause("desc"), clause("nulls first"), clause("collate"))
      .chain(([a, b, c]) => fc.shuffledSubarray([a, b, `${c} My Order`]));
    fc.assert(
      fc.property(
        fc.constantFrom(...FIELDS.slice(0, -1)),
        clauses,
        (field, chosen) => {
          const text = [field, ...chosen].join("  ");
          const has = (word: RegExp) => chosen.some((each) => word.test(each));
          expect(parse(text)).toEqual({
            kind: "term",
            field: { text: field, index: 0 },
            ...(has(/^desc/i) && { direction: "desc" }),
            ...(has(/^nulls/i) && { nulls: "first" }),
            ...(has(/^collate/i) && {
              collation: { text: "My Order", index: text.indexOf("My Order") },
            }),
          });
        },
      ),
      RUNS,
    );
  });

  test("any text gives a placed mistake, or a term whose words are where it says", () => {
    const kinds = new Set<string>();
    fc.assert(
      fc.property(
        soup(
          "id ",
          "first ",
          "asc ",
          "desc ",
          "nulls ",
          "last ",
          "collate ",
          "\n",
        ),
        (text) => {
          const parsed = parse(text);
          kinds.add(parsed.kind);
          if (parsed.kind === "mistake") return expectPlaced(parsed, text);
          for (const word of [parsed.field, parsed.collation ?? parsed.field]) {
            expect(word.text).not.toBe("");
            expect(text.startsWith(word.text, word.index)).toBe(true);
          }
        },
      ),
      RUNS,
    );
    expect(kinds.size).toBe(2);
  });
});
