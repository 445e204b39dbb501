/**
 * Each folder here holds a user's project, and what one release did with it.
 * A failure is a broken promise, never a stale record.
 */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { observe, type Observed } from "./observe.js";
import { runtimeRecord, versionProblem } from "./runtime.js";

const releases = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** Only generated code of the same runtime version can import these, and the first test below holds that version. */
const isSupportCode = (subject: string) =>
  subject.startsWith("keygen-ts/runtime ");

describe.each(releases)("what worked in %s", (version) => {
  const release = path.join(import.meta.dirname, version);
  const recorded = (name: string) =>
    readFileSync(path.join(release, "recorded", name), "utf8").replaceAll(
      "\r\n",
      "\n",
    );
  let today: Observed;
  beforeAll(() => {
    today = observe(release, path.dirname(inject("dist")));
  });

  test("its output and today's runtime are one version only if that is the same code", () => {
    expect(
      versionProblem(recorded("runtime.txt"), runtimeRecord()),
    ).toBeUndefined();
  });

  test("its programs still compile", () => {
    expect(today.typeErrors).toEqual([]);
  });

  test.each(readdirSync(path.join(release, "project/programs")))(
    "%s prints the same",
    (file) => {
      const { name } = path.parse(file);
      expect(today.outputs[name]).toBe(recorded(`programs/${name}.txt`));
    },
  );

  test.each(["commands", "flags", "names"] as const)(
    "its %s are all kept",
    (topic) => {
      const lost = recorded(`${topic}.txt`)
        .trimEnd()
        .split("\n")
        .flatMap((line) => {
          const [subject, ...words] = line.split("\t");
          if (isSupportCode(subject)) return [];
          const now = today.facts[topic][subject];
          if (now === undefined) return [subject];
          return words
            .filter((word) => !now.includes(word))
            .map((word) => `${subject}: ${word}`);
        });
      expect(lost).toEqual([]);
    },
  );
});

test("a change to the runtime's code, and no other, asks for a new version", () => {
  const released = runtimeRecord(3, "export const a: number = 1;");
  const problem = (version, code) =>
    versionProblem(released, runtimeRecord(version, code));
  expect(
    problem(3, "/** One. */\nexport const a: number =\n  1;"),
  ).toBeUndefined();
  expect(problem(3, "export const a: number = 2;")).toMatch(/raise/i);
  expect(problem(3, "export const a: 1 = 1;")).toMatch(/raise/i);
  expect(problem(4, "export const a: number = 2;")).toBeUndefined();
});
