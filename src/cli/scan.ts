import type { Argv, CommandModule } from "yargs";
import { refusal } from "../project/usage-error.js";
import { recoverFromNpm } from "./arguments.js";
import { ONE_VALUE, SWITCH } from "./flags.js";
import { startProgress } from "./progress.js";
import { EXIT } from "./report.js";

const FORMATS = ["text", "json", "sarif"] as const;

const SWITCHES = {
  fix: "Rewrite each faulty comparator whose intent is clear",
  "dry-run": "With --fix, print the diff and write nothing",
  suggest: "Give a schema that replaces each comparator",
  types: "Use declared types, unless --no-types is given",
  strict: "Also fail on a comparator that is wrong only on ties",
};

interface Flags extends Record<keyof typeof SWITCHES, boolean | undefined> {
  paths: string[] | undefined;
  format: (typeof FORMATS)[number] | undefined;
}

export function scanCommand(version: string): CommandModule<object, Flags> {
  const switches = Object.entries(SWITCHES).map(
    ([name, describe]) => [name, { ...SWITCH, describe }] as const,
  );
  return {
    command: "scan [paths..]",
    describe: "Find and fix the broken comparators in a codebase",
    builder: (yargs) =>
      yargs
        .positional("paths", {
          type: "string",
          describe: "Files and folders; by default, the working folder",
        })
        .options({
          format: {
            ...ONE_VALUE,
            choices: FORMATS,
            describe: "How to print the findings; by default, as text",
          },
          ...Object.fromEntries(switches),
        })
        .epilog(
          "Exit 0: none is broken. 1: one is. 2: bad usage.",
        ) as unknown as Argv<Flags>,
    handler: async (flags) => {
      const names = ["suggest", "strict", "fix", "dry-run"];
      const given = { ...flags, ...recoverFromNpm(flags, names, ["format"]) };
      const { format, suggest, strict = false, types } = given;
      if (given["dry-run"] && !given.fix)
        throw refusal(
          "--dry-run needs --fix",
          'write "keygen scan --fix --dry-run"',
        );
      const fix = given["dry-run"] ? ("dry" as const) : given.fix;
      // What follows `--` is a path too.
      const paths = [...(flags.paths ?? []), ...flags._.slice(1).map(String)];
      const cwd = process.cwd();
      const { isReported, scan } = await import("../scan/index.js");
      const text = await import("../scan/report/text.js");
      const json = await import("../scan/report/json.js");
      const progress = startProgress(process.stderr, "scanning");
      const options = { paths, cwd, suggest, types, fix };
      const work = scan({ ...options, onProgress: progress?.update });
      const result = await work.finally(progress?.clear);
      for (const problem of result.problems)
        console.error(text.formatProblem(problem, cwd));
      // A format for programs has standard output to itself.
      const out =
        (format ?? "text") === "text" ? process.stdout : process.stderr;
      if (fix === "dry" && result.rewrites.length > 0)
        out.write(`${text.formatDiff(result, cwd)}\n`);
      if (format === "json") console.log(json.formatJson(result, cwd));
      else if (format === "sarif")
        console.log(json.formatSarif(result, cwd, { version, strict }));
      else console.log(text.formatText(result, cwd, { fix }));
      const fails = result.findings.some(
        (each) => isReported(each) && (strict || each.verdict === "broken"),
      );
      process.exitCode = fails ? EXIT.drift : EXIT.done;
    },
  };
}
