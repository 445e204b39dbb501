import { expect, onTestFinished, test } from "vitest";
import { Project } from "../cli/project.js";
import { packed, tools } from "../package/install.js";
import { packageManager } from "./set-up.js";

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
  const p = new Project(APP);
  onTestFinished(() => p.remove());
  const run = await packageManager(p, "yarn");
  const yarn = (...args: string[]) => run(args);
  const needed = tools("decimal.js", "@types/semver", "@types/node");
  await yarn("add", `keygen-ts@file:${await packed()}`, ...needed);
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
