import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { GenerateOptions } from "../../src/index.js";
import { Project } from "../cli/project.js";
import { linkPackages } from "../package/install.js";

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** A path in the packages of this folder. */
export const tool = (name: string) => here(`node_modules/${name}`);

export const BIOME = tool("@biomejs/biome/bin/biome");

/** Runs a package manager in a project. None of them writes outside it, but for npm's cache. */
export async function packageManager(
  p: Project,
  name: "npm" | "pnpm" | "yarn",
) {
  const registry = await p.succeed("npm", ["config", "get", "registry"]);
  const yarn = {
    YARN_NPM_REGISTRY_SERVER: registry.trim(),
    YARN_NODE_LINKER: "pnp",
    YARN_GLOBAL_FOLDER: p.path(".yarn/global"),
    YARN_ENABLE_TELEMETRY: "false",
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
  };
  const pnpm = {
    npm_config_store_dir: p.path(".pnpm/store"),
    npm_config_cache_dir: p.path(".pnpm/cache"),
    npm_config_state_dir: p.path(".pnpm/state"),
    npm_config_update_notifier: "false",
    npm_config_frozen_lockfile: "false",
  };
  const [command, script, env] = (
    {
      npm: [
        "npm",
        [],
        { npm_config_prefer_offline: "true", npm_config_audit: "false" },
      ],
      pnpm: [process.execPath, [tool("pnpm/bin/pnpm.cjs")], pnpm],
      yarn: [process.execPath, [tool("@yarnpkg/cli-dist/bin/yarn.js")], yarn],
    } as const
  )[name];
  return (args: string[], cwd = ".") =>
    p.succeed(command, [...script, ...args], env, cwd);
}

export const TSC = {
  oldest: here("node_modules/typescript-oldest/bin/tsc"),
  newest: here("node_modules/typescript-newest/bin/tsc"),
};

/** A Node that strips types: this one if it does, or else conda-forge's Node 24. */
export function strippingNode(): string {
  if (Reflect.get(process.features, "typescript")) return process.execPath;
  const prefix = tool(".node-24");
  const binary = `${prefix}/bin/node`;
  if (existsSync(binary)) return binary;
  try {
    const args = "create -q -y --override-channels -c conda-forge nodejs=24";
    execFileSync("micromamba", [...args.split(" "), "-p", prefix]);
  } catch (cause) {
    throw new Error(
      "This test needs Node 22.18 or later, or micromamba to install Node 24.",
      { cause },
    );
  }
  return binary;
}

const COMMON = `
enums:
  Level: [junior, senior, staff]
types:
  Point: { fields: { x: number, y: number }, emit: [] }
`;

const MODEL = `export interface User {
  id: string;
  role: "admin" | "guest";
  address?: { city: string };
  greet(): void;
}

export function lengthOf(text: string): number {
  return text.length;
}
`;

/** Reaches another schema's module, the user's module and the support code, all at run time. */
const main = (ending: string) => `
import * as keys from "./keys/everything${ending}";

declare const console: { log(text: string): void };

const user = (id: string): keys.User => ({ id, role: "guest", greet: () => undefined });
const ida = { dept: "Straße", name: "Ida", level: "staff", salary: 1, badge: 1, notes: null } as const;
const map = new keys.EmployeeHashMap([[ida, "found"]]);
const set = new keys.EmployeeSortedSet([ida, { ...ida, dept: "STRASSE" }]);
const ids = keys.sortUser(["ccc", "z", "bb"].map(user)).map(({ id }) => id);
console.log([map.get({ dept: "STRASSE", name: "Ida" }), set.size, ...ids].join());
`;

export const MAIN_OUTPUT = "found,1,z,bb,ccc\n";

/** A project with code generated from everything.yaml, whose import extension follows its tsconfig. */
export async function generateEverything(
  setUp: {
    type: "module" | "commonjs";
    compilerOptions: object;
    ending: string;
  },
  options: GenerateOptions = {},
): Promise<Project> {
  const { type, compilerOptions, ending } = setUp;
  const p = new Project({
    "package.json": JSON.stringify({ type }),
    "tsconfig.json": JSON.stringify({
      compilerOptions,
      include: ["src"],
      exclude: ["**/*.test.ts"],
    }),
    "schemas/everything.yaml": readFileSync(here("everything.yaml")),
    "schemas/common.yaml": COMMON,
    "src/model.ts": MODEL,
    "src/main.ts": main(ending),
  });
  await linkPackages(p.root, { "@biomejs": tool("@biomejs") });
  await p.generate({ out: "src/keys", cache: false, ...options });
  return p;
}
