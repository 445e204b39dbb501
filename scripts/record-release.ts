/**
 * `npm run record-release [-- CHECKOUT]`: records what a built checkout, by default this
 * one, does with test/releases/VERSION/project. The version is that of its package.json.
 */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { observe } from "../test/releases/observe.js";
import { runtimeRecord } from "../test/releases/runtime.js";
import { ROOT, writeFiles } from "../test/support/build.js";

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

const keygen = path.resolve(process.argv[2] ?? ROOT);
if (!existsSync(path.join(keygen, "dist")))
  fail(`${keygen} has no dist/: run "npm run build" there.`);
const { version } = JSON.parse(
  readFileSync(path.join(keygen, "package.json"), "utf8"),
);
const name = `test/releases/${version}`;
const release = path.join(ROOT, name);
if (existsSync(path.join(release, "recorded")))
  fail(`${name} is recorded already. Raise the version in package.json.`);
if (!existsSync(path.join(release, "project")))
  fail(`Write ${name}/project first, using what is new in ${version}.`);

const { typeErrors, facts, outputs } = observe(release, realpathSync(keygen));
if (typeErrors.length > 0) fail(typeErrors.join("\n"));
const built = (name: string) =>
  import(pathToFileURL(path.join(keygen, "dist", name)).href);
const { RUNTIME_VERSION } = await built("runtime/version.js");
const { emitRuntime } = await built("emit/support/index.js");
writeFiles(path.join(release, "recorded"), [
  ["runtime.txt", runtimeRecord(RUNTIME_VERSION, emitRuntime("", "all"))],
  ...Object.entries(facts).map(([topic, subjects]): [string, string] => [
    `${topic}.txt`,
    Object.entries(subjects)
      .map((entry) => `${entry.flat().join("\t")}\n`)
      .join(""),
  ]),
  ...Object.entries(outputs).map(([program, text]): [string, string] => [
    `programs/${program}.txt`,
    text,
  ]),
]);
console.log(`Wrote ${name}/recorded. Read it before you commit it.`);
