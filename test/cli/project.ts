/** A user's project in a temporary folder outside the checkout. */
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { inject, onTestFinished } from "vitest";
import { generate, type GenerateOptions } from "../../src/index.js";
import { loadSource, type Exports } from "../support/build.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

export const MAIN = path.join(inject("dist"), "cli/main.js");

/** Node's arguments for running keygen. In so short a run, optimizing costs more CPU than it saves. */
export const KEYGEN = ["--no-opt", MAIN];

export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** A schema with one type, and by default as little output as there can be. */
export function schema(name: string, { key = "id", emit = "" } = {}): string {
  return `types:\n  ${name}:\n    fields: { id: int, label: string }\n    key: [${key}]\n    emit: [${emit}]\n`;
}

export class Project {
  readonly root = fs.realpathSync(
    fs.mkdtempSync(path.join(tmpdir(), "keygen-")),
  );

  constructor(files: Files = {}) {
    this.write(files);
  }

  path(name: string): string {
    return path.join(this.root, name);
  }

  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), "utf8");
  }

  has(name: string): boolean {
    return fs.existsSync(this.path(name));
  }

  move(from: string, to: string): void {
    fs.renameSync(this.path(from), this.path(to));
  }

  remove(name = "."): void {
    fs.rmSync(this.path(name), { recursive: true });
  }

  /** The files below a folder, sorted. */
  list(folder = "generated"): string[] {
    return fs
      .readdirSync(this.path(folder), { recursive: true, encoding: "utf8" })
      .filter((name) => fs.lstatSync(this.path(`${folder}/${name}`)).isFile())
      .map((name) => name.replaceAll(path.sep, "/"))
      .sort();
  }

  /** The output without its support code, tuned siblings and .gitattributes. */
  modules(folder = "generated"): string[] {
    return this.list(folder).filter(
      (name) => !/^_runtime|^\.gitattributes$|\.tuned\.ts$/.test(name),
    );
  }

  texts(folder = "generated"): Record<string, string> {
    return this.describe(folder, (file) => fs.readFileSync(file, "utf8"));
  }

  /** Differs whenever a file was written or replaced, even by the same text. */
  stamps(folder = "."): Record<string, string> {
    return this.describe(folder, (file) => {
      const { ino, ctimeNs } = fs.statSync(file, { bigint: true });
      return `${ino} ${ctimeNs}`;
    });
  }

  private describe(folder: string, of: (file: string) => string) {
    return Object.fromEntries(
      this.list(folder).map((name) => [
        name,
        of(this.path(`${folder}/${name}`)),
      ]),
    );
  }

  /** Runs keygen in this process, by default with no generated tests. */
  generate(options: GenerateOptions = {}) {
    return generate({ cwd: this.root, tests: "none", ...options });
  }

  /** The exports of a TypeScript file. */
  load(name: string): Exports {
    return loadSource(`export * from "./${name}";`, this.root);
  }

  /** What `--check` finds, as `kind path`. */
  async drift(options: GenerateOptions = {}): Promise<string[]> {
    const { changes } = await this.generate({ ...options, check: true });
    return changes.map((change) => `${change.kind} ${change.path}`);
  }

  start(
    command: string,
    args: string[],
    env: NodeJS.ProcessEnv = {},
    cwd = ".",
  ) {
    // A user's shell has none of the settings that npm and vitest pass down.
    const inherited = Object.entries(process.env).filter(
      ([name]) =>
        !/^(?:VITEST|NODE_PATH$|NODE_ENV$|npm_(?:package|lifecycle|config_local_prefix))/.test(
          name,
        ),
    );
    return spawn(command, args, {
      cwd: this.path(cwd),
      env: { ...Object.fromEntries(inherited), NO_COLOR: "1", ...env },
    });
  }

  run(...args: Parameters<Project["start"]>): Promise<Outcome> {
    return outcomeOf(this.start(...args));
  }

  /** Runs a command that must succeed, and gives its output. */
  async succeed(...args: Parameters<Project["start"]>): Promise<string> {
    const { code, stdout, stderr } = await this.run(...args);
    if (code === 0) return stdout;
    throw new Error(
      `${args[0]} ${args[1].join(" ")} exited with ${code}\n${stdout}${stderr}`,
    );
  }

  keygen(...args: string[]): Promise<Outcome> {
    return this.run(process.execPath, [...KEYGEN, ...args]);
  }
}

/** A project that is removed when the running test ends. */
export function project(files: Files = {}): Project {
  const made = new Project({ "node_modules/.keep": "", ...files });
  onTestFinished(() => made.remove());
  return made;
}

function outcomeOf(child: ChildProcessWithoutNullStreams): Promise<Outcome> {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name]
      .setEncoding("utf8")
      .on("data", (text: string) => (output[name] += text));
  }
  return new Promise((resolve, reject) => {
    child
      .on("error", reject)
      .on("close", (code) => resolve({ code, ...output }));
  });
}
