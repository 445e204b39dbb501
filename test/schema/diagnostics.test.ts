import path from "node:path";
import { expect, test } from "vitest";
import { didYouMean, formatDiagnostic } from "../../src/schema/diagnostics.js";

function format(sourceLine: string, column: number): string[] {
  const place = { file: path.resolve("a.yaml"), line: 3, column };
  const diagnostic = { place, message: "bad", hint: "fix it", sourceLine };
  return formatDiagnostic(diagnostic, process.cwd()).split("\n");
}

test("prints the place, the line, a caret and the hint", () => {
  expect(format("id: nit", 5)).toEqual([
    "a.yaml:3:5: bad",
    "  id: nit",
    "      ^",
    "  hint: fix it",
  ]);
});

test("the caret allows for tabs and wide characters", () => {
  expect(format("\t名前: nit", 6)[2]).toBe("  \t      ^");
});

test("only the surroundings of a very long line are shown", () => {
  const [, line = "", caret = ""] = format(
    `${"a".repeat(5000)}!${"b".repeat(5000)}`,
    5001,
  );
  expect(line.length).toBeLessThan(250);
  expect(line[caret.indexOf("^")]).toBe("!");
});

test("control characters do not reach the terminal", () => {
  expect(format("id: \u001b[2J", 1)[1]).toBe("  id: \uFFFD[2J");
});

test.each([
  ["feilds", "fields"],
  ["hash_map", "hashMap"],
  ["KEYS", "key"],
  ["cafe\u0301", "café"],
  ["dsc", "desc"],
  ["colour", undefined],
  ["x", undefined],
])("didYouMean(%j) is %j", (word, meant) => {
  const known = [
    "fields",
    "hashSet",
    "hashMap",
    "key",
    "café",
    "y",
    "asc",
    "desc",
  ];
  expect(didYouMean(word, known)).toBe(meant);
});
