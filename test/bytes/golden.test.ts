/** Users have stored these bytes. A vector that fails is a broken format, never a stale test. */
import { beforeAll, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";
import { hex } from "./checks.js";
import { PAGE } from "./page.js";

const vectors = PAGE.slice(PAGE.indexOf("### Test vectors"))
  .split("\n")
  .filter((line) => line.startsWith("| `"))
  .map((line, index) => {
    const [, type, term, value, bytes = ""] = line
      .split("|")
      .map((cell) => cell.trim().replaceAll("`", ""));
    return {
      name: `Vector${index}`,
      type,
      term,
      value,
      bytes: bytes.replaceAll(" ", "").toLowerCase(),
    };
  });

const SCHEMA = `
enums:
  Level: [junior, senior]
unions:
  Shape: { tag: kind, variants: { dot: Sized, box: Sized } }
types:
  Sized: { fields: { size: int }, emit: [] }
  Employee:
    fields: { name: string, id: int, level: Level }
    key: [name collate nocase, id]
    orderings:
      byId: { by: [level desc, id desc], emit: [bytes] }
      byName: { by: [name collate semver], emit: [bytes] }
    emit: []
  Everything:
    fields:
      leaves: tuple<string, number, int, bigint, boolean, date, bytes>
      groups: map<Level, set<Shape?[]>>
      next: Everything?
      code: string
    key:
      - leaves desc collate shortlex
      - groups
      - next nulls first
      - { field: code, normalize: NFC, collation: [semver, asciiNocase, naturalNocase, nocase, { alphabet: ba }] }
    emit: [bytes]
${vectors
  .map(
    ({ name, type, term }) =>
      `  ${name}: { fields: { it: "${type}" }, key: [{ field: it, ${term} }], emit: [bytes] }`,
  )
  .join("\n")}
`;

let exports: Exports;
beforeAll(async () => {
  exports = await build(SCHEMA);
});

test("the manual's vectors are all read", () => {
  expect(vectors).toHaveLength(55);
});

test.each(vectors)("$type $term $value is $bytes", ({ name, value, bytes }) => {
  const key: unknown = new Function(`return { it: ${value} };`)();
  expect(hex(exports[`encode${name}Key`](key))).toBe(bytes);
});

test("a named ordering ends with those terms of the key that can break a tie", () => {
  const employee = { name: "A", id: 1, level: "senior" };
  expect(hex(exports.encodeEmployeeByIdKey(employee))).toBe("fd7efd6101");
  expect(hex(exports.encodeEmployeeByNameKey(employee))).toBe("3c410161018102");
});

test("stored fingerprints stay valid", () => {
  expect({
    text: exports.Vector0KeyFingerprint,
    byId: exports.EmployeeByIdKeyFingerprint,
    everything: exports.EverythingKeyFingerprint,
  }).toEqual({
    byId: "v1-3905a05c541c.1.1011dc0a3915",
    everything: "v1-4aaa595bfb8e.2.1011dc0a3915.6adfaf52d205",
    text: "v1-da91812ca055",
  });
});
