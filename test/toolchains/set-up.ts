import { existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import type { GenerateOptions } from "../../src/index.js";
import { CHECKOUT, Project } from "../cli/project.js";

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

export const TSC = {
  oldest: here("node_modules/typescript-oldest/bin/tsc"),
  newest: here("node_modules/typescript-newest/bin/tsc"),
};

/** A Node that strips types, from whichever optional dependency fits this machine. */
export function strippingNode(): string {
  const { optionalDependencies } = JSON.parse(
    readFileSync(here("package.json"), "utf8"),
  );
  const binary = Object.keys(optionalDependencies)
    .flatMap((name) =>
      ["node", "node.exe"].map((bin) =>
        here(`node_modules/${name}/bin/${bin}`),
      ),
    )
    .find((file) => existsSync(file));
  if (!binary)
    throw new Error(`No Node package for ${process.platform}-${process.arch}.`);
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
  symlinkSync(
    path.join(CHECKOUT, "node_modules"),
    p.path("node_modules"),
    "junction",
  );
  await p.generate({ out: "src/keys", cache: false, ...options });
  return p;
}
