/** The manual's monorepo recipe, on each real package manager. */
import { describe, expect, onTestFinished, test } from "vitest";
import { Project } from "../cli/project.js";
import { packed, tools } from "../package/install.js";
import { readPage } from "../support/manual.js";
import { packageManager, TSC } from "./set-up.js";

const { text } = readPage("docs/monorepos.md");

/** Each sample that follows its path, in bold. */
const RECIPE = Object.fromEntries(
  Array.from(
    text.matchAll(/^\*\*`(packages\/.+)`\*\*\n\n`{3}\w+\n([^]*?)^`{3}/gm),
    ([, name, code]) => [name, code],
  ),
);

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    declaration: true,
    isolatedDeclarations: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
  exclude: ["**/*.test.ts"],
});

/** The key of `Host` has a `via`, which only its own package can import. */
const MORE = {
  "packages/core/schemas/net/host.yaml": `
types:
  Host:
    fields: { name: string }
    key: [{ field: name, via: { function: ../../src/text.ts#reversed, type: string } }]`,
  "packages/core/src/text.ts": `export function reversed(name: string): string { return name.split(".").reverse().join("."); }`,
  "packages/shop/schemas/visit.yaml": `
imports: ["@acme/core/schemas/net/host.yaml"]
types: { Visit: { fields: { host: Host }, emit: [sort, bytes] } }`,
  "packages/shop/src/main.ts": `
import { UserHashMap } from "@acme/core/keys/user.js";
import { totals } from "./totals.js";
import { OrderHashMap } from "./keys/order.js";
import { sortVisit } from "./keys/visit.js";
declare const console: { log(...values: unknown[]): void };
const sums: UserHashMap<number> = totals([
  { id: 1, buyer: { email: "ada@example.com" }, cents: 5 },
  { id: 2, buyer: { email: "ADA@example.com" }, cents: 7 },
]);
const visits = sortVisit(["a.org", "z.com"].map((name) => ({ host: { name } })));
const shareRuntime = Object.getPrototypeOf(UserHashMap) === Object.getPrototypeOf(OrderHashMap);
console.log(sums instanceof UserHashMap, [...sums.values()].join(), visits[0]?.host.name, shareRuntime);`,
};

describe.each(["npm", "pnpm", "yarn"] as const)("%s workspaces", (name) => {
  test("generate nothing twice, and pass containers between packages", async () => {
    const p = new Project({
      ...RECIPE,
      ...MORE,
      "packages/core/tsconfig.json": TSCONFIG,
      "packages/shop/tsconfig.json": TSCONFIG,
      "package.json": '{ "private": true, "workspaces": ["packages/*"] }',
      ...(name === "pnpm" && {
        "pnpm-workspace.yaml": "packages: [packages/*]",
      }),
      ...(name === "yarn" && { "yarn.lock": "" }),
    });
    onTestFinished(() => p.remove());
    for (const folder of ["core", "shop"]) {
      const file = `packages/${folder}/package.json`;
      const manifest = JSON.parse(p.read(file));
      manifest.devDependencies = {
        "keygen-ts": `file:${await packed()}`,
        // Yarn patches this compiler to find its packages.
        ...(name === "yarn" && {
          typescript: tools("typescript")[0].split("@")[1],
        }),
      };
      manifest.scripts.build =
        name === "yarn" ? "tsc" : `node ${JSON.stringify(TSC.newest)}`;
      manifest.scripts.start = "node dist/main.js";
      manifest.scripts.check = "keygen --check";
      const written = JSON.stringify(manifest);
      p.write({
        [file]: name === "npm" ? written.replace("workspace:", "") : written,
      });
    }
    const manager = await packageManager(p, name);
    const run = (folder: string, script: string) =>
      manager(["run", script], `packages/${folder}`);
    await manager(["install"]);
    expect(p.has(".pnp.cjs")).toBe(name === "yarn");
    for (const folder of ["core", "shop"]) {
      await run(folder, "generate");
      await run(folder, "build");
    }
    await run("shop", "check");

    const endings = (stem: string) =>
      [".test.ts", ".ts", ".tuned.ts"].map((end) => stem + end);
    expect(p.list("packages/shop/src/keys")).toEqual([
      ".gitattributes",
      ...endings("order"),
      ...endings("visit"),
    ]);
    expect(p.has("packages/core/src/keys/_runtime.ts")).toBe(false);
    expect(Object.values(p.texts("packages/shop/src/keys")).join()).not.toMatch(
      /from "\.\./,
    );
    expect(await run("shop", "start")).toContain("true 12 z.com true\n");
  }, 600_000);
});
