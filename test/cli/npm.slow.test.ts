/** Flags that npm keeps for itself, with the real npm. */
import { chmodSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { MAIN, project, schema } from "./project.js";

function installed() {
  const scripts = {
    keys: "keygen",
    own: "keygen --tests none --out x$npm_config_out",
    verify: "keygen verify down.cjs --schema schemas/a.yaml --type A",
  };
  const p = project({
    "package.json": JSON.stringify({ scripts }),
    "schemas/a.yaml": schema("A"),
    "down.cjs": "module.exports = (a, b) => b.id - a.id;",
    "node_modules/.bin/keygen": `#!/usr/bin/env node\nimport(${JSON.stringify(pathToFileURL(MAIN))});`,
  });
  chmodSync(p.path("node_modules/.bin/keygen"), 0o755);
  return p;
}

const OFFLINE = {
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
};

test.each([
  ["npx --no -- keygen --check", 1, "out of date"],
  ["npx --no keygen --check", 1, "out of date"],
  ["npm run keys --check", 1, "out of date"],
  ["npm run keys --check=1", 2, "npm kept --check"],
  ["npx --no keygen --out=elsewhere", 2, "npm kept --out"],
  ["npm run verify --same-order", 1, "does not agree"],
  ["npm run verify --equals=same", 2, "npm kept --equals"],
])("%s exits with %i, and writes nothing", async (line, code, message) => {
  const p = installed();
  const before = p.stamps();
  const [command, ...args] = line.split(" ");
  const outcome = await p.run(command, args, OFFLINE);
  expect(outcome.stdout + outcome.stderr).toContain(message);
  expect(outcome.code).toBe(code);
  expect(p.stamps()).toEqual(before);
});

test("a script may read npm's variable itself", async () => {
  const p = installed();
  await p.succeed("npm", ["run", "own", "--out=y"], OFFLINE);
  expect(p.modules("xy")).toEqual(["a.ts"]);
});
