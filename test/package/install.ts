import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { CHECKOUT, Project } from "../cli/project.js";

const manifest = JSON.parse(
  readFileSync(path.join(CHECKOUT, "package.json"), "utf8"),
);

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

/** Runs `npm pack` in a copy, and gives the tarball's path. */
export async function pack(copy: Project): Promise<string> {
  symlinkSync(
    path.join(CHECKOUT, "node_modules"),
    copy.path("node_modules"),
    "junction",
  );
  await copy.succeed("npm", ["pack"]);
  return copy.path(`${manifest.name}-${manifest.version}.tgz`);
}
