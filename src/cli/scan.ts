import type { Argv, CommandModule } from "yargs";
import { UsageError, withHint } from "../project/usage-error.js";
import { recoverFromNpm } from "./arguments.js";
import { ONE_VALUE, SWITCH } from "./flags.js";
import { startProgress } from "./progress.js";
import { EXIT } from "./report.js";

const FORMATS = ["text", "json", "sarif"] as const;

interface Flags {
  paths: string[] | undefined;
  format: (typeof FORMATS)[number] | undefined;
  suggest: boolean | undefined;
  strict: boolean | undefined;
  types: boolean | undefined;
  fix: boolean | undefined;
  "dry-run": boolean | undefined;
}

export function scanCommand(version: string): CommandModule<object, Flags> {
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
          fix: {
            ...SWITCH,
            describe: "Rewrite each faulty comparator whose intent is clear",
          },
          "dry-run": {
            ...SWITCH,
            describe: "With --fix, print the diff and write nothing",
          },
          suggest: {
            ...SWITCH,
            describe: "Give a schema that replaces each comparator",
          },
          types: {
            ...SWITCH,
            describe: "Use declared types, unless --no-types is given",
          },
          strict: {
            ...SWITCH,
            describe: "Also fail on a comparator that is wrong only on ties",
          },
        })
        .epilog(
          "Exit 0: none is broken. 1: one is. 2: bad usage.",
        ) as unknown as Argv<Flags>,
    handler: async (flags) => {
      const switches = ["suggest", "strict", "fix", "dry-run"];
      const given = {
        ...flags,
        ...recoverFromNpm(flags, switches, ["format"]),
      };
      const { format, suggest, strict = false, types } = given;
      if (given["dry-run"] && !given.fix)
        throw new UsageError(
          withHint(
            "--dry-run needs --fix",
            'write "keygen scan --fix --dry-run"',
          ),
        );
      const fix = given["dry-run"] ? "dry" : given.fix;
      // What follows `--` is a path too.
      const paths = [...(flags.paths ?? []), ...flags._.slice(1).map(String)];
      const cwd = process.cwd();
      const { isReported, scan } = await import("../scan/index.js");
      const text = await import("../scan/report/text.js");
      const json = await import("../scan/report/json.js");
      const progress = startProgress(process.stderr, "scanning");
      const onProgress = progress?.update;
      const result = await scan({
        paths,
        cwd,
        suggest,
        types,
        fix,
        onProgress,
      }).finally(progress?.clear);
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
