import { readFileSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { project, schema, type Project } from "../cli/project.js";
import { tool } from "../toolchains/set-up.js";
import { copyCheckout, NPM_INSTALL, packed, tools } from "./install.js";

const STRICT = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  skipLibCheck: true,
};

const APP = {
  "package.json": '{ "name": "app", "private": true, "type": "module" }',
  "tsconfig.json": JSON.stringify({
    compilerOptions: { ...STRICT, noEmit: true },
  }),
  "schemas/hr/staff.yaml": `
types:
  Employee:
    fields: { dept: string, name: string, hiredAt: date?, salary: number }
    key: [dept collate nocase, name, hiredAt desc]
    orderings: { bySalary: [salary desc] }
`,
  "library.ts": `
import { generate, type GenerateResult } from "keygen-ts";
import { checkComparator } from "keygen-ts/laws";
export const result: Promise<GenerateResult> = generate({ check: true, tests: "vitest" });
export const check = checkComparator;
export { default as plugin } from "keygen-ts/eslint";
`,
  "library.cjs": `
const { generate } = require("keygen-ts");
const { checkComparator } = require("keygen-ts/laws");
const { title } = require("keygen-ts/keygen.schema.json");
const { name } = require("keygen-ts/package.json");
generate({ check: true }).then(({ changes }) => console.log(name, title, typeof checkComparator, changes));
`,
};

let copy: Project;
let tarball: string;

beforeAll(async () => {
  copy = await copyCheckout();
  tarball = await packed();
});

afterAll(() => copy.remove());

/** `--no` keeps npx from fetching the unrelated package called keygen, should the bin be missing. */
function npx(p: Project, ...args: string[]): Promise<string> {
  return p.succeed("npx", ["--no", "--", ...args]);
}

test.each([
  ["a tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(copy.root).href}`],
])(
  "installed from %s, it generates code that compiles and passes its tests",
  async (_, source) => {
    const p = project(APP);
    const needed = tools("typescript", "vitest", "@types/node");
    await p.succeed("npm", [...NPM_INSTALL, "--save-dev", source(), ...needed]);

    expect(await npx(p, "keygen", "schemas/")).toMatch(
      /^keygen: 1 type from 1 schema .* written\.\n$/,
    );
    expect(p.modules()).toEqual(["hr/staff.test.ts", "hr/staff.ts"]);
    await npx(p, "tsc");
    expect(await npx(p, "vitest", "run")).toMatch(/Tests +\d+ passed/);
    expect(await p.succeed("node", ["library.cjs"])).toBe(
      "keygen-ts keygen schema function []\n",
    );
    const subject = ["--schema", "schemas/hr/staff.yaml", "--type", "Employee"];
    await npx(
      p,
      "keygen",
      "verify",
      "generated/hr/staff.ts#compareEmployee",
      ...subject,
      "--same-order",
    );
  },
  // For a git URL, npm first installs all development dependencies, to build.
  900_000,
);

function workspacePackage(
  name: string,
  manifest: object,
  tsconfig: object = {},
) {
  const compilerOptions = {
    ...STRICT,
    composite: true,
    rootDir: "src",
    outDir: "dist",
  };
  return {
    [`packages/${name}/package.json`]: JSON.stringify({
      name: `@shop/${name}`,
      version: "1.0.0",
      type: "module",
      ...manifest,
    }),
    [`packages/${name}/tsconfig.json`]: JSON.stringify({
      compilerOptions,
      include: ["src"],
      ...tsconfig,
    }),
  };
}

test("in a workspace, one package is keyed on the other's types", async () => {
  const model = (amount: string) =>
    `export interface Money { currency: "EUR" | "USD"; ${amount} }`;
  const p = project({
    "package.json": '{ "private": true, "workspaces": ["packages/*"] }',
    ...workspacePackage("model", { exports: "./dist/index.js" }),
    "packages/model/src/money.ts": model("cents: number"),
    "packages/model/src/index.ts": `
      import type { Money } from "./money.js";
      export interface Order { id: string; total: Money; notify?: () => void }`,
    ...workspacePackage(
      "keys",
      { dependencies: { "@shop/model": "*" }, scripts: { generate: "keygen" } },
      { references: [{ path: "../model" }] },
    ),
    "packages/keys/keygen.config.json":
      '{ "out": "src/generated", "tests": "none" }',
    "packages/keys/schemas/order.yaml": `
types:
  Order:
    from: "@shop/model#Order"
    key: [total.currency, total.cents desc, id collate natural]
    emit: [sortedSet]
`,
    "packages/keys/src/main.ts": `
      import type { Order } from "@shop/model";
      import { OrderSortedSet } from "./generated/order.js";
      const order = (id: string, cents: number): Order => ({ id, total: { currency: "EUR", cents } });
      const orders = new OrderSortedSet([order("a10", 5), order("b", 9), order("a9", 5), order("b", 9)]);
      console.log([...orders].map(({ id }) => id).join());`,
  });
  const generate = [
    "run",
    "--silent",
    "generate",
    "--workspace",
    "@shop/keys",
    "--",
  ];
  await p.succeed("npm", [
    ...NPM_INSTALL,
    "--save-dev",
    tarball,
    ...tools("typescript"),
  ]);

  await npx(p, "tsc", "--build", "packages/model");
  await p.succeed("npm", generate);
  expect(p.read("packages/keys/src/generated/order.ts")).toContain(
    'from "@shop/model"',
  );
  await npx(p, "tsc", "--build", "packages/keys");
  expect(await p.succeed("node", ["packages/keys/dist/main.js"])).toBe(
    "b,a9,a10\n",
  );

  const checkAfter = async (amount: string) => {
    p.write({ "packages/model/src/money.ts": model(amount) });
    await npx(p, "tsc", "--build", "packages/model");
    return p.run("npm", [...generate, "--check"]);
  };
  expect(await checkAfter("cents: bigint")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("changed  src/generated/order.ts"),
  });
  expect(await checkAfter("units: number")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^schemas\/order\.yaml:5:\d+: .*"cents"/),
  });
});

test("the manual's pre-commit hook lets only up-to-date, staged output through", async () => {
  const recipes = readFileSync(copy.path("docs/cli.md"), "utf8");
  const p = project({
    "package.json": "{}",
    ".gitignore": "node_modules",
    "keygen.config.json": '{ "tests": "none" }',
    "hook.sh": /#!\/bin\/sh[^`]+/.exec(recipes)?.[0] ?? "",
    "schemas/a.yaml": schema("A"),
  });
  await p.succeed("npm", [...NPM_INSTALL, "--save-dev", tarball]);
  await p.succeed("git", ["init", "--quiet"]);
  const stage = () => p.succeed("git", ["add", "."]);
  const hook = () => p.run("sh", ["hook.sh"]);
  const refusal = {
    code: 1,
    stdout: expect.stringContaining("generated/a.ts"),
  };

  await stage();
  expect(await hook()).toMatchObject(refusal);
  await npx(p, "keygen");
  expect(await hook()).toMatchObject(refusal);
  await stage();
  expect(await hook()).toMatchObject({ code: 0, stdout: "" });
});

test("installed in a CommonJS project, its tests and its runtime work under Jest", async () => {
  const compilerOptions = { ...STRICT, module: "commonjs", types: [] };
  const p = project({
    "package.json": '{ "private": true }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "jest.config.json": JSON.stringify({
      transform: { "\\.ts$": tool("ts-jest") },
      cacheDirectory: "node_modules/.cache/jest",
    }),
    "schemas/staff.yaml": APP["schemas/hr/staff.yaml"],
  });
  await p.succeed("npm", [...NPM_INSTALL, "--save-dev", tarball]);
  symlinkSync(tool("@jest"), p.path("node_modules/@jest"), "junction");
  await npx(p, "keygen", "--tests=jest", "--runtime=keygen-ts/runtime");
  const { code, stderr } = await p.run("node", [tool("jest/bin/jest.js")]);
  expect(stderr).toMatch(/^Tests: +(\d\d) passed, \1 total$/m);
  expect(code).toBe(0);
});
