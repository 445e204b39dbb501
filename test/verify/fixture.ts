import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { writeFiles } from "../support/build.js";

const SCHEMA = `
enums:
  Level: [junior, senior]
unions:
  Shape: { tag: kind, variants: { point: Point, word: Word } }
types:
  Point: { fields: { x: int, y: int } }
  Box: { fields: { x: int, y: int, z: int, w: int, h: int, d: int } }
  Word: { fields: { text: string } }
  Words: { fields: { first: string, second: string } }
  Name: { fields: { text: string }, key: [text collate asciiNocase] }
  Reading: { fields: { value: number } }
  Sensor: { fields: { reading: Reading, label: string }, key: [reading] }
  Event: { fields: { at: date } }
  Score: { fields: { value: int? } }
  Path: { fields: { steps: "int[]" } }
  Handle: { fields: { target: identity } }
  Employee:
    fields: { dept: string, id: int, level: Level, salary: int }
    key: [dept, id]
    orderings:
      bySalary: [salary desc]
      byLevel: { by: [level], ties: keep }
`;

/** A folder with `schema.yaml` and these files, for the length of a test file. */
export function project(files: Record<string, string>): string {
  const dir = mkdtempSync(path.join(tmpdir(), "keygen-verify-"));
  writeFiles(dir, Object.entries({ "schema.yaml": SCHEMA, ...files }));
  afterAll(() => rmSync(dir, { recursive: true }));
  return dir;
}
