import { beforeAll, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";
import { hex } from "./checks.js";

const SCHEMA = `
enums:
  Level: [junior, senior, staff]
  Tone: [light, dark]
collations:
  grades: { alphabet: ABC }
unions:
  Shape: { tag: kind, variants: { dot: Dot, box: Box } }
types:
  Dot: { fields: { tone: Tone }, emit: [] }
  Box: { fields: { width: int, height: int }, key: [width, height], emit: [] }
  Row:
    fields: { name: string, grade: string, level: Level, shape: Shape, tags: "string[]", age: int?, id: int, note: string }
    key:
      - name collate nocase
      - grade collate grades
      - level desc
      - shape
      - tags
      - age
      - { field: id, via: { function: ./via.ts#half, type: int } }
    emit: [bytes]
`;

const VIA =
  "export const half = (n: number) => n >> 1, third = (n: number) => n % 3;";

const ROW = {
  name: "Ida",
  grade: "B",
  level: "staff",
  shape: { kind: "dot", tone: "dark" },
  tags: ["x"],
  age: 3,
  id: 9,
};

function edited(from: string, to: string): Promise<Exports> {
  expect(SCHEMA).toContain(from);
  return build({ "schema.yaml": SCHEMA.replaceAll(from, to), "via.ts": VIA });
}

let before: Exports;
beforeAll(async () => {
  before = await build({ "schema.yaml": SCHEMA, "via.ts": VIA });
});

test.each([
  ["changing payload", "note: string", "remarks: bytes"],
  ["adding a doc", "  Row:", "  Row:\n    doc: A row."],
  [
    "adding an ordering",
    "emit: [bytes]",
    "emit: [bytes, sort]\n    orderings: { byAge: [age] }",
  ],
  ["reordering fields", "width: int, height: int", "height: int, width: int"],
  ["renaming a type", "Box", "Crate"],
  ["renaming an enum", "Level", "Rank"],
  ["renaming a union", "Shape", "Figure"],
  ["renaming a collation", "grades", "marks"],
  ["spelling out defaults", "- age", "- age asc nulls last"],
])("%s keeps the bytes and the fingerprint", async (_, from, to) => {
  const after = await edited(from, to);
  expect(hex(after.encodeRowKey(ROW))).toBe(hex(before.encodeRowKey(ROW)));
  expect(after.RowKeyFingerprint).toBe(before.RowKeyFingerprint);
  expect(after.canReadRowKeys(before.RowKeyFingerprint)).toBe(true);
});

const MANY = Array.from({ length: 300 }, (_, i) => `level${i}`).join(", ");

test.each([
  ["an enum value", "staff]", "staff, fellow]"],
  ["300 enum values", "staff]", `staff, ${MANY}]`],
  ["a value of an enum inside a variant", "dark]", "dark, grey]"],
  ["a variant", "box: Box }", "box: Box, spot: Dot }"],
])(
  "appending %s keeps old keys valid, but not new keys for old code",
  async (_, from, to) => {
    const after = await edited(from, to);
    expect(hex(after.encodeRowKey(ROW))).toBe(hex(before.encodeRowKey(ROW)));
    expect(after.canReadRowKeys(before.RowKeyFingerprint)).toBe(true);
    expect(after.canReadRowKeys(after.RowKeyFingerprint)).toBe(true);
    expect(before.canReadRowKeys(after.RowKeyFingerprint)).toBe(false);
  },
);

test.each([
  ["inserting an enum value", "senior,", "mid, senior,"],
  ["removing an enum value", ", staff]", "]"],
  ["reordering an enum", "senior, staff", "staff, senior"],
  ["reordering an enum inside a variant", "light, dark", "dark, light"],
  ["reordering variants", "dot: Dot, box: Box", "box: Box, dot: Dot"],
  ["swapping two terms of one type", "[width, height]", "[height, width]"],
  ["removing a term", "      - tags\n", ""],
  ["adding a term", "- age", "- age\n      - note"],
  ["a direction", "level desc", "level"],
  ["the place of missing values", "- age", "- age nulls first"],
  ["making a field required", "int?", "int"],
  ["int to number", "int?", "number?"],
  ["list to set", "string[]", "set<string>"],
  ["a collation", "collate nocase", "collate asciiNocase"],
  ["a collation inside a list", "- tags", "- tags collate codepoint"],
  ["an alphabet", "ABC", "ABCD"],
  ["normalizing", "- tags", "- { field: tags, normalize: NFC }"],
  ["another via function", "#half", "#third"],
  ["renaming a key field", "tags", "labels"],
])("%s is noticed", async (_, from, to) => {
  const after = await edited(from, to);
  expect(after.RowKeyFingerprint).not.toBe(before.RowKeyFingerprint);
  expect(after.canReadRowKeys(before.RowKeyFingerprint)).toBe(false);
});

test("no part of a fingerprint passes for the whole", () => {
  const whole: string = before.RowKeyFingerprint;
  const parts = Array.from(whole, (_, length) => whole.slice(0, length));
  expect(parts.filter((part) => before.canReadRowKeys(part))).toEqual([]);
});
