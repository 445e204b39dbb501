/** The samples in docs/testing.md. */
import path from "node:path";
import { createJiti } from "jiti";
import { expect, it } from "vitest";
import { verify } from "../../src/verify/index.js";
import { ROOT } from "../support/build.js";
import { readPage } from "../support/manual.js";
import { project } from "./fixture.js";

const blocks = readPage("docs/testing.md").samples;

const cwd = project({
  "geometry.yaml": blocks("yaml")[0],
  "point.js": blocks("js")[0],
  "library.ts": blocks("ts")[1].replace(
    /^checkComparator/m,
    "export default $&",
  ),
});

it.each([0, 1])("verify prints what transcript %i shows", async (index) => {
  const [command, ...lines] = blocks("console")[index].trimEnd().split("\n");
  const { report } = await verify({
    comparator: command.split(" ")[3],
    less: command.includes("--less"),
    schema: "geometry.yaml",
    type: "Point",
    cwd,
  });
  expect(report).toBe(lines.join("\n"));
});

it("the checkComparator sample passes", async () => {
  const alias = { "keygen-ts/laws": path.join(ROOT, "src/laws/index.ts") };
  const jiti = createJiti(cwd, { alias, fsCache: false });
  expect(
    await jiti.import(path.join(cwd, "library.ts"), { default: true }),
  ).toEqual({
    ties: 1,
    differences: 9,
  });
});
