import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { inject } from "vitest";
import { CHECKOUT, Project } from "../cli/project.js";

const manifest = JSON.parse(
  readFileSync(path.join(CHECKOUT, "package.json"), "utf8"),
);

const MODULES = path.join(CHECKOUT, "node_modules");

export const NPM_INSTALL = [
  "install",
  "--prefer-offline",
  "--no-audit",
  "--no-fund",
];

/** What a user needs beside keygen, at the versions that this project is developed with. */
export function tools(...names: string[]): string[] {
  return names.map((name) => `${name}@${manifest.devDependencies[name]}`);
}

/** The working tree as a repository of its own, so that building it disturbs no other test. */
export async function copyCheckout(): Promise<Project> {
  const copy = new Project();
  const listing = [
    "ls-files",
    "-z",
    "--cached",
    "--others",
    "--exclude-standard",
  ];
  const names = execFileSync("git", listing, {
    cwd: CHECKOUT,
    encoding: "utf8",
  }).split("\0");
  for (const name of names.filter(Boolean)) {
    const file = path.join(CHECKOUT, name);
    if (existsSync(file)) cpSync(file, copy.path(name));
  }
  const author = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
  ];
  await copy.succeed("git", ["init", "--quiet"]);
  await copy.succeed("git", ["add", "."]);
  await copy.succeed("git", [
    ...author,
    "commit",
    "--no-gpg-sign",
    "--no-verify",
    "-qm",
    "Snapshot",
  ]);
  return copy;
}

const PACKED = path.join(inject("dist"), "../packed");
const TARBALL = path.join(PACKED, `${manifest.name}-${manifest.version}.tgz`);

/** The path of what `npm pack` makes. The first test file to ask builds it, and the others wait. */
export async function packed(): Promise<string> {
  const outcome = path.join(PACKED, "outcome");
  try {
    mkdirSync(PACKED);
    writeFileSync(`${outcome}.tmp`, await pack().then(() => "", String));
    renameSync(`${outcome}.tmp`, outcome);
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
  while (!existsSync(outcome)) await setTimeout(200);
  const failure = readFileSync(outcome, "utf8");
  if (failure) throw new Error(failure);
  return TARBALL;
}

async function pack(): Promise<void> {
  const copy = await copyCheckout();
  try {
    symlinkSync(MODULES, copy.path("node_modules"), "junction");
    await copy.succeed("npm", ["pack", "--pack-destination", PACKED]);
    await copy.succeed("tar", ["-xzf", TARBALL, "-C", PACKED]);
  } finally {
    copy.remove();
  }
}

/** Gives a folder the packed package and the checkout's packages, with no install. `others` are folders by package name. */
export async function linkPackages(
  dir: string,
  others: Record<string, string> = {},
): Promise<void> {
  await packed();
  const modules = path.join(dir, "node_modules");
  rmSync(modules, { recursive: true, force: true });
  mkdirSync(modules);
  const own = readdirSync(MODULES)
    .filter((name) => !name.startsWith("."))
    .map((name) => [name, path.join(MODULES, name)]);
  for (const [name, folder] of Object.entries<string>({
    ...Object.fromEntries(own),
    ...others,
    [manifest.name]: path.join(PACKED, "package"),
  })) {
    symlinkSync(folder, path.join(modules, name), "junction");
  }
}
