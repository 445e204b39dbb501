import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { Project } from "../cli/project.js";
import { copyCheckout, pack, tools } from "../package/install.js";

const YARN = fileURLToPath(
  new URL("node_modules/@yarnpkg/cli-dist/bin/yarn.js", import.meta.url),
);

const APP = {
  "package.json": JSON.stringify({
    name: "app",
    type: "module",
    workspaces: ["packages/*"],
    dependencies: { "@acme/core": "workspace:*", base: "file:./vendor/base" },
  }),
  "yarn.lock": "",
  "packages/core/package.json": JSON.stringify({
    name: "@acme/core",
    exports: { "./entity": "./src/entity.ts" },
  }),
  "packages/core/src/entity.ts": "export interface Entity { id: bigint }",
  "vendor/base/package.json": '{ "name": "base", "version": "1.0.0" }',
  "vendor/base/tsconfig.json":
    '{ "compilerOptions": { "module": "nodenext", "paths": { "~/*": ["${configDir}/src/*"] } } }',
  "tsconfig.json": '{ "extends": "base/tsconfig.json", "include": ["src"] }',
  "src/note.ts": "export type Note = string;",
  "src/model.ts": `
import type { Entity } from "@acme/core/entity";
import type { Decimal } from "decimal.js";
import type { ReleaseType } from "semver";
import type { Note } from "~/note.js";
export interface Sale extends Entity { bump: ReleaseType; raw: Buffer; note: Note }
export interface Priced { price: Decimal }
export const cents = (price: Decimal) => price.times(100).toNumber();`,
  "schemas/sales.yaml": `
types:
  Sale: { from: ../src/model.ts#Sale }
  Digits: { from: decimal.js#Decimal, key: [s, e] }
  Priced:
    from: ../src/model.ts#Priced
    key: [{ field: price, via: { function: ../src/model.ts#cents, type: int } }]`,
};

test("under Yarn Plug'n'Play, types are read from archives and workspaces", async () => {
  const copy = await copyCheckout();
  const p = new Project(APP);
  onTestFinished(() => [copy, p].forEach((each) => each.remove()));
  const registry = await p.succeed("npm", ["config", "get", "registry"]);
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry.trim(),
    YARN_NODE_LINKER: "pnp",
    YARN_GLOBAL_FOLDER: p.path(".yarn/global"),
    YARN_ENABLE_TELEMETRY: "false",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
  };
  const yarn = (...args: string[]) =>
    p.succeed(process.execPath, [YARN, ...args], env);
  const needed = tools("decimal.js", "@types/semver", "@types/node");
  await yarn("add", `keygen-ts@file:${await pack(copy)}`, ...needed);
  expect([p.has(".pnp.cjs"), p.has("node_modules")]).toEqual([true, false]);

  const flags = ["schemas", "--tests", "none"];
  await yarn("keygen", ...flags);
  const output = p.read("generated/sales.ts");
  for (const text of [
    "compareBigint(a.id, b.id)",
    '"premajor"',
    "compareBytes(a.raw, b.raw)",
    "a.note, b.note",
    'from "decimal.js"',
  ]) {
    expect(output).toContain(text);
  }
  await yarn("keygen", ...flags, "--check");

  const schema = p.read("schemas/sales.yaml");
  p.write({ "schemas/sales.yaml": schema.replace("type: int", "type: date") });
  await expect(yarn("keygen", ...flags)).rejects.toThrow(
    '"cents" does not return date',
  );
});
