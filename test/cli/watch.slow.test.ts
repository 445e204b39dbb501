import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { watchInputs } from "../../src/cli/input-watcher.js";
import { KEYGEN, project, schema, type Project } from "./project.js";

const PATIENCE = { timeout: 120_000, interval: 50 };

/** Starts a watch. `after` makes a change once it is idle, and waits until `seen` holds `text`. */
function startWatch(p: Project) {
  const child = p.start(process.execPath, [
    ...KEYGEN,
    "--watch",
    "--tests=none",
  ]);
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (data) => (log += data));
  return async (change: () => void, text: string, seen = () => log) => {
    await expect.poll(() => log, PATIENCE).toMatch(/watching for changes\.\n$/);
    log = "";
    change();
    await expect.poll(seen, PATIENCE).toContain(text);
  };
}

test("it follows schemas, imports and configs, and survives errors", async () => {
  const p = project();
  const after = startWatch(p);
  const modules = () => p.modules().join();
  const output = (name: string) => () => p.read(name);

  await after(
    () => p.write({ "schemas/a.yaml": schema("A") }),
    "compareA",
    output("generated/a.ts"),
  );
  await after(
    () => p.write({ "schemas/new/b.yaml": schema("B") }),
    "new/b.ts",
    modules,
  );
  await after(
    () => p.write({ "schemas/a.yaml": schema("A", { key: "idd" }) }),
    "schemas/a.yaml:4:11",
  );

  const importing = `imports: [../shared/c.yaml]\n${schema("A")}`;
  await after(
    () => p.write({ "schemas/a.yaml": importing }),
    "../shared/c.yaml",
  );
  const imported = output("generated/_imports/shared/c.ts");
  await after(
    () => p.write({ "shared/c.yaml": schema("C") }),
    "compareC",
    imported,
  );
  const saveByRename = () => {
    p.write({ "shared/c.tmp": schema("D") });
    p.move("shared/c.tmp", "shared/c.yaml");
  };
  await after(saveByRename, "compareD", imported);

  await after(() => p.remove("schemas/new"), "removed");
  await after(
    () => p.write({ ".prettierrc": "useTabs: true" }),
    "\treadonly",
    output("generated/a.ts"),
  );
  await after(
    () => p.write({ "keygen.config.json": "{" }),
    "keygen.config.json:1:",
  );
  await after(
    () => p.write({ "keygen.config.json": '{ "out": "keys" }' }),
    "compareA",
    output("keys/a.ts"),
  );
});

test("it follows a bound type into the files that it imports", async () => {
  const p = project({
    "schemas/user.yaml":
      "types:\n  User: { from: ../src/user.ts#User, emit: [] }\n",
    "src/user.ts": 'export type { User } from "./deep/user.js";\n',
    "src/deep/user.ts": "export interface User { id: number }\n",
  });
  const change = () =>
    p.write({
      "src/deep/user.ts": "export interface User { nickname: string }\n",
    });
  await startWatch(p)(change, "a.nickname", () => p.read("generated/user.ts"));
});

test("a change made while a run was going is not lost", async () => {
  const p = project();
  const startedAt = Date.now();
  p.write({ "a.yaml": "" });
  const outcome = await new Promise((resolve) => {
    const inputs = new Map([[p.path("a.yaml"), "file" as const]]);
    void watchInputs(inputs, startedAt, () => resolve("idle")).then(() =>
      resolve("changed"),
    );
  });
  expect(outcome).toBe("changed");
});

test("in JavaScript, it follows a JSDoc type and the package's type", async () => {
  const typedef = (type) => `/** @typedef {{ id: ${type} }} A */\nexport {};`;
  const p = project({
    "keygen.config.json": '{ "lang": "js" }',
    "package.json": '{ "type": "module" }',
    "model.js": typedef("number"),
    "schemas/a.yaml": "types: { A: { from: ../model.js#A, emit: [] } }",
  });
  const after = startWatch(p);
  const output = () => p.read("generated/a.js");
  await after(
    () => p.write({ "model.js": typedef("string") }),
    "compareCodeunit",
    output,
  );
  await after(
    () => p.write({ "package.json": "{}" }),
    "module.exports",
    output,
  );
});
