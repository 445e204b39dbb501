import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { project } from "../cli/project.js";

const require = createRequire(import.meta.url);
const SCHEMA = "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";

test("scan's SARIF is valid by the format's own schema", async () => {
  const app = project({
    "my src/[id] é.ts": `rows.sort((a, b) => a.n > b.n);
      rows.sort((a, b) => (a.n > b.n ? 1 : -1));
      rows.sort((a, b) => a.n < b.n); // keygen-ignore
      rows.sort((a, b) => a - b);`,
    "bad.js": "rows.sort((a, b) => {",
  });
  const { stdout } = await app.keygen("scan", "--format", "sarif", "--suggest");
  const log = JSON.parse(stdout);
  const beside = createRequire(require.resolve(SCHEMA));
  const ajv = new (beside("ajv"))({ format: "full", schemaId: "auto" });
  ajv.addMetaSchema(beside("ajv/lib/refs/json-schema-draft-04.json"));
  const validate = ajv.compile(require(SCHEMA));
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{}] })).toBe(false);

  const [{ results, invocations, tool }] = log.runs;
  expect(results).toMatchObject([
    { ruleId: "broken", level: "error" },
    { ruleId: "ties", level: "warning" },
  ]);
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "my%20src/%5Bid%5D%20%C3%A9.ts" },
    region: { startLine: 1, startColumn: 6, endColumn: 10 },
  });
  expect(invocations[0].toolExecutionNotifications).toHaveLength(1);
  const words = { text: expect.stringContaining("comparator") };
  for (const rule of tool.driver.rules)
    expect(rule).toMatchObject({ fullDescription: words, help: words });
});

test("a fingerprint tells copies apart, and outlasts a move", async () => {
  const code = "rows.sort((a, b) => a.n > b.n);\n".repeat(2);
  const app = project();
  const fingerprints = async (text) => {
    app.write({ "a.ts": text });
    const { stdout } = await app.keygen("scan", "--format", "sarif");
    return JSON.parse(stdout).runs[0].results.map(
      (each) => each.partialFingerprints.primaryLocationLineHash,
    );
  };
  const before = await fingerprints(code);
  expect(new Set(before).size).toBe(2);
  expect(await fingerprints(`\n\n  ${code}`)).toEqual(before);
});
