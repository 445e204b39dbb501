/** Puts a release's project to a built copy of keygen, and writes down what a user would see. */
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { writeFiles } from "../support/build.js";
import { createProgram, describeErrors } from "../support/compile.js";
import { exportedNames } from "./names.js";

/** For each subject, the words that hold of it. A later release may add both. */
export type Facts = Record<string, string[]>;

export interface Observed {
  readonly typeErrors: string[];
  readonly facts: Record<"commands" | "flags" | "names", Facts>;
  /** What each program printed, by its name. */
  readonly outputs: Record<string, string>;
}

/** Support code and tuned files may be laid out anew in any release. */
const INTERNAL = /(^|\/)(_runtime|node_modules|\.gitattributes)\b|\.tuned\.ts$/;

/** `keygen` is a folder with the package's package.json, src/ and dist/. */
export function observe(release: string, keygen: string): Observed {
  const dir = fs.realpathSync(
    fs.mkdtempSync(path.join(tmpdir(), "keygen-release-")),
  );
  try {
    fs.cpSync(path.join(release, "project"), dir, { recursive: true });
    writeFiles(dir, [
      ["package.json", '{"type":"module"}'],
      ["node_modules/.keep", ""],
    ]);
    const { bin, exports } = JSON.parse(
      fs.readFileSync(path.join(keygen, "package.json"), "utf8"),
    );
    const main = path.join(keygen, bin.keygen);
    const commands = runCommands(dir, main);

    const entries = Object.entries<string | { import: string }>(exports)
      .map(([entry, to]) => [entry, typeof to === "string" ? to : to.import])
      .filter(([, file]) => file.endsWith(".js"))
      .map(([entry, file]) => [
        path.posix.join("keygen-ts", entry),
        path.join(keygen, file.replace(/^\.\/dist(.+)\.js$/, "src$1.ts")),
      ]);
    const modules = filesIn(dir)
      .filter(
        (name) => name.startsWith("src/keys/") && !name.endsWith(".test.ts"),
      )
      .map((name) => [name, path.join(dir, name)]);
    const programs = fs
      .readdirSync(path.join(dir, "programs"))
      .map((name) => path.join(dir, "programs", name));
    const compiled = createProgram(
      [...programs, ...[...entries, ...modules].map(([, file]) => file)],
      {
        types: ["node"],
        typeRoots: [path.join(keygen, "node_modules/@types")],
        paths: Object.fromEntries(
          entries.map(([name, file]) => [name, [file]]),
        ),
      },
    );

    fs.symlinkSync(
      keygen,
      path.join(dir, "node_modules/keygen-ts"),
      "junction",
    );
    return {
      typeErrors: programs.flatMap((file) =>
        describeErrors(dir, compiled, compiled.getSourceFile(file)),
      ),
      facts: {
        commands,
        flags: readFlags(dir, main),
        names: exportedNames(
          compiled,
          Object.fromEntries([...entries, ...modules]),
        ),
      },
      outputs: Object.fromEntries(
        programs.map((file) => [path.parse(file).name, runProgram(dir, file)]),
      ),
    };
  } finally {
    fs.rmSync(dir, { recursive: true });
  }
}

function node(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, ["--no-opt", ...args], {
    cwd,
    encoding: "utf8",
  });
}

function outputOf(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr } = node(cwd, ...args);
  if (status !== 0)
    throw new Error(`${args.join(" ")} exited with ${status}\n${stderr}`);
  return stdout;
}

function filesIn(dir: string): string[] {
  return fs
    .readdirSync(dir, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll(path.sep, "/"))
    .filter(
      (name) =>
        !INTERNAL.test(name) && fs.statSync(path.join(dir, name)).isFile(),
    )
    .sort();
}

/** Runs each line of commands.txt, for its exit code, whether it prints, and the files that it makes. */
function runCommands(dir: string, main: string): Facts {
  const lines = fs
    .readFileSync(path.join(dir, "commands.txt"), "utf8")
    .trim()
    .split(/\r?\n/);
  const facts: Facts = {};
  for (const line of lines) {
    const before = filesIn(dir);
    const { status, stdout, stderr } = node(
      dir,
      main,
      ...line.split(" ").slice(1),
    );
    // The first line generates what all else needs.
    if (line === lines[0] && status !== 0) throw new Error(stderr);
    const made = filesIn(dir).filter((name) => !before.includes(name));
    facts[line] = [
      `exit=${status}`,
      stdout + stderr ? "prints" : "silent",
      ...(made.length > 0 ? made : ["no-new-file"]),
    ];
  }
  return facts;
}

/** Every command's flags with their types and choices, as `--help` lists them. */
function readFlags(dir: string, main: string): Facts {
  const help = outputOf(dir, main, "--help");
  const commands = Array.from(
    help.matchAll(/^ {2}keygen (\w+)(?= +[A-Z<[])/gm),
    ([, name]) => name,
  );
  const facts: Facts = {};
  for (const command of ["", ...commands]) {
    const text = command ? outputOf(dir, main, command, "--help") : help;
    for (const [, names, rest] of text.matchAll(
      /^ +((?:-\w, )?--[\w-]+)([^]*?)(?=^ +-|^$)/gm,
    )) {
      const words = Array.from(
        rest.matchAll(/\[(string|boolean|number)\]|"([\w-]+)"/g),
        ([, type, choice]) => type ?? choice,
      );
      for (const name of names.split(", "))
        facts[["keygen", command, name].filter(Boolean).join(" ")] = words;
    }
  }
  return facts;
}

function runProgram(dir: string, file: string): string {
  const outfile = path.join(dir, "bundle.js");
  buildSync({
    entryPoints: [file],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "es2022",
    logLevel: "silent",
  });
  return outputOf(dir, outfile);
}
