import type { Argv, CommandModule } from "yargs";
import type { GenerateOptions } from "../generate.js";
import {
  CONFIG_NAME,
  DEFAULT_OUT,
  DEFAULT_SCHEMAS,
  IMPORT_EXTENSIONS,
  LANGUAGES,
  TEST_RUNNERS,
} from "../project/options.js";
import { UsageError } from "../project/usage-error.js";
import { OPTIMIZE } from "../schema/vocabulary.js";
import { recoverFromNpm } from "./arguments.js";
import { ONE_VALUE, SWITCH } from "./flags.js";

type Flags = GenerateOptions & {
  paths?: string[];
  watch?: boolean;
  quiet?: boolean;
};

const OPTIONS = {
  out: {
    ...ONE_VALUE,
    describe: "The output folder",
    defaultDescription: DEFAULT_OUT,
  },
  check: {
    ...SWITCH,
    describe:
      "Write nothing; show a diff and exit 1 if the output is out of date",
  },
  watch: {
    ...SWITCH,
    describe: "Generate again whenever an input changes",
  },
  lang: {
    ...ONE_VALUE,
    choices: LANGUAGES,
    describe: "Write TypeScript, or JavaScript with declaration files",
    defaultDescription: "ts",
  },
  tests: {
    ...ONE_VALUE,
    choices: TEST_RUNNERS,
    describe: "The runner that generated tests are written for",
    defaultDescription: "vitest",
  },
  "import-extension": {
    ...ONE_VALUE,
    choices: IMPORT_EXTENSIONS,
    describe: "The ending of relative imports",
    defaultDescription: "what the nearest tsconfig needs, else js",
  },
  runtime: {
    ...ONE_VALUE,
    describe: "Import support code from this module, and write none",
  },
  optimize: {
    ...ONE_VALUE,
    choices: OPTIMIZE,
    describe: "Generate the fastest code, or the smallest",
    defaultDescription: "speed",
  },
  "accept-key-change": {
    ...SWITCH,
    describe:
      "Go ahead with an edit after which stored byte keys cannot be read",
  },
  cache: {
    ...SWITCH,
    default: true,
    describe:
      "Skip formatting files known to be up to date; --no-cache turns it off",
  },
  quiet: { ...SWITCH, describe: "Print only errors and drift" },
};

export const generateCommand: CommandModule<object, Flags> = {
  command: "$0 [paths..]",
  describe: "Generate comparators, containers and their tests from key schemas",
  builder: (yargs) =>
    yargs
      .positional("paths", {
        type: "string",
        array: true,
        describe: "Schema files (.yaml, .yml, .json), or folders to search",
        defaultDescription: DEFAULT_SCHEMAS,
      })
      .options(OPTIONS)
      .example([
        [
          "$0 schemas/ --out src/keys",
          "Generate from every schema in a folder",
        ],
        ["$0 --check", "Fail in CI if checked-in code is out of date"],
      ])
      .epilogue(
        [
          `Flags override the nearest ${CONFIG_NAME}.`,
          "Exit codes: 0 done; 1 drift, or a broken law; 2 bad schema or usage.",
        ].join("\n"),
      ) as Argv<Flags>,
  handler: async (given) => {
    const valued = Object.entries(OPTIONS).flatMap(([name, { type }]) =>
      type === "string" ? name : [],
    );
    const flags = { ...given, ...recoverFromNpm(given, ["check"], valued) };
    if (flags.check && flags.watch) {
      throw new UsageError("--check and --watch cannot be used together");
    }
    // Paths after `--` arrive in `_`.
    const schemas = [...(flags.paths ?? []), ...flags._.map(String)];
    const options = { ...flags, schemas, quiet: flags.quiet ?? false };
    if (flags.watch) {
      const { watch } = await import("./watch.js");
      await watch(options);
    } else {
      const { runOnce } = await import("./run.js");
      process.exitCode = await runOnce(options);
    }
  },
};
