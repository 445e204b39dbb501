import type { Argv, CommandModule } from "yargs";
import type { VerifyOptions } from "../verify/index.js";
import { EXIT } from "./report.js";

type Arguments = Omit<VerifyOptions, "cwd">;

/** yargs gathers a repeated flag into an array. As with other tools, the last one counts. */
const text = {
  type: "string",
  requiresArg: true,
  coerce: (value: string | string[]): string => [value].flat().at(-1) ?? "",
} as const;

export const verifyCommand: CommandModule<object, Arguments> = {
  command: "verify <comparator>",
  describe: "Check a hand-written comparator against the ordering laws",
  builder: (yargs): Argv<Arguments> =>
    yargs
      .positional("comparator", {
        type: "string",
        demandOption: true,
        describe: "FILE#EXPORT, in TypeScript or JavaScript",
      })
      .options({
        schema: {
          ...text,
          demandOption: true,
          describe: "The schema that describes the values",
        },
        type: {
          ...text,
          demandOption: true,
          describe: "A type (Employee) or an ordering (Employee.bySalary)",
        },
        less: {
          type: "boolean",
          describe: "The comparator is a boolean less-than",
        },
        equals: { ...text, describe: "Also check this equals: [FILE#]EXPORT" },
        hash: { ...text, describe: "Also check this hash: [FILE#]EXPORT" },
        finite: {
          type: "boolean",
          describe: "Leave out NaN, the infinities and invalid dates",
        },
        "same-order": {
          type: "boolean",
          describe: "Also fail if the order is not the schema's",
        },
      })
      .example(
        "$0 verify src/sort.ts#byName --schema schemas/staff.yaml --type Employee",
        "",
      )
      .epilog("Exit 0: lawful. 1: a broken law. 2: bad schema or usage."),
  handler: async (args) => {
    const { verify } = await import("../verify/index.js");
    const { passed, report } = await verify({ ...args, cwd: process.cwd() });
    console.log(report);
    const code = passed ? EXIT.done : EXIT.drift;
    process.exitCode = code;
    // The user's module may have left a timer or a connection open.
    process.stdout.write("", () => process.exit(code));
  },
};
