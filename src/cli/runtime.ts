import path from "node:path";
import type { Argv, CommandModule } from "yargs";
import { recoverFromNpm } from "./arguments.js";
import { SWITCH } from "./flags.js";
import { EXIT } from "./report.js";

interface Flags {
  file: string;
  check: boolean | undefined;
}

export const runtimeCommand: CommandModule<object, Flags> = {
  command: "runtime <file>",
  describe: "Write all the support code to one file, for --runtime to import",
  builder: (yargs) =>
    yargs
      .positional("file", {
        type: "string",
        describe: "A .ts or .js file in a package that the others can import",
      })
      .option("check", {
        ...SWITCH,
        describe: "Write nothing; exit 1 if the file is out of date",
      }) as Argv<Flags>,
  handler: async (flags) => {
    const { file, check = false } = {
      ...flags,
      ...recoverFromNpm(flags, ["check"], []),
    };
    const { writeRuntime } = await import("../output/runtime-file.js");
    if (await writeRuntime(path.resolve(file), process.cwd(), check)) {
      console.log(`keygen: ${file} is up to date.`);
    } else if (check) {
      console.log(
        `keygen: ${file} is out of date. Run this without --check to update.`,
      );
      process.exitCode = EXIT.drift;
    } else console.log(`keygen: wrote ${file}.`);
  },
};
