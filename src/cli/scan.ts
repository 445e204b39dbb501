import type { Argv, CommandModule } from "yargs";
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
}

export function scanCommand(version: string): CommandModule<object, Flags> {
  return {
    command: "scan [paths..]",
    describe: "Find the broken comparators in a codebase",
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
          suggest: {
            ...SWITCH,
            describe: "Give a schema that replaces each comparator",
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
      const kept = recoverFromNpm(flags, ["suggest", "strict"], ["format"]);
      const { format, suggest = false, strict = false } = { ...flags, ...kept };
      // What follows `--` is a path too.
      const paths = [...(flags.paths ?? []), ...flags._.slice(1).map(String)];
      const cwd = process.cwd();
      const { isReported, scan } = await import("../scan/index.js");
      const text = await import("../scan/report/text.js");
      const json = await import("../scan/report/json.js");
      const progress = startProgress(process.stderr, "scanning");
      const onProgress = progress?.update;
      const result = await scan({ paths, cwd, suggest, onProgress }).finally(
        progress?.clear,
      );
      for (const problem of result.problems)
        console.error(text.formatProblem(problem, cwd));
      if (format === "json") console.log(json.formatJson(result, cwd));
      else if (format === "sarif")
        console.log(json.formatSarif(result, cwd, { version, strict }));
      else console.log(text.formatText(result, cwd, suggest));
      const fails = result.findings.some(
        (each) => isReported(each) && (strict || each.verdict === "broken"),
      );
      process.exitCode = fails ? EXIT.drift : EXIT.done;
    },
  };
}
