/** `checked-in/` is a project with the output that a release wrote for it, given `--tests none`. */
import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { project } from "../cli/project.js";

function checkedIn(version = "0.1.0") {
  const p = project();
  const source = path.join(import.meta.dirname, version, "checked-in");
  cpSync(source, p.root, { recursive: true });
  return p;
}

test("one run upgrades the output, and removes the _runtime folder", async () => {
  const p = checkedIn();
  expect(await p.drift()).toContain("orphaned _runtime/text/codeunit.ts");
  await p.generate();
  expect(p.has("generated/_runtime")).toBe(false);
  expect(await p.drift()).toEqual([]);
  await p.generate({ out: "fresh" });
  expect(p.texts()).toEqual(p.texts("fresh"));
});

test("a file of the user's in that folder stays", async () => {
  const p = checkedIn();
  p.write({ "generated/_runtime/mine.ts": "export {};\n" });
  await p.generate();
  expect(p.list("generated/_runtime")).toEqual(["mine.ts"]);
});

test("a run on one schema leaves the other's old output working", async () => {
  const p = checkedIn();
  await p.generate({ schemas: "schemas/point.yaml" });
  expect(p.read("generated/point.ts")).toContain("./_runtime.js");
  expect(p.read("generated/hr/desk.ts")).toContain("../_runtime/");
  const { compareDesk } = p.load("generated/hr/desk.ts");
  const desk = (y) => ({ room: "a", at: { x: 1, y } });
  expect(compareDesk(desk(2), desk(1))).toBe(1);
  await p.generate();
  expect(p.has("generated/_runtime")).toBe(false);
});

test("one run upgrades the output of 0.3.0", async () => {
  const p = checkedIn("0.3.0");
  expect(await p.drift()).not.toEqual([]);
  await p.generate();
  expect(await p.drift()).toEqual([]);
  const { toSortedFile } = p.load("generated/file.ts");
  const files = [1, 2].map((size) => ({ folder: "a", size }));
  expect(toSortedFile(files)).toEqual(files.toReversed());
});
