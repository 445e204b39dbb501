import type { Argv, CommandModule } from "yargs";
import { UsageError } from "../project/usage-error.js";
import type { VerifyOptions } from "../verify/index.js";
import { recoverFromNpm } from "./arguments.js";
import { ONE_VALUE } from "./flags.js";
import { EXIT } from "./report.js";

type Arguments = Omit<VerifyOptions, "cwd">;

export const verifyCommand: CommandModule<object, Arguments> = {
  command: "verify <comparator>",
  describe: "Check a hand-written comparator against the ordering laws",
  builder: (yargs) =>
    yargs
      .positional("comparator", {
        type: "string",
        demandOption: true,
        describe: "FILE#EXPORT, in TypeScript or JavaScript",
      })
      .options({
        schema: {
          ...ONE_VALUE,
          describe: "The schema that describes the values",
        },
        type: {
          ...ONE_VALUE,
          demandOption: true,
          describe:
            "A type (Employee) or an ordering (Employee.bySalary); with no schema, that of bare values (string)",
        },
        params: {
          ...ONE_VALUE,
          describe: "The ordering's params, in YAML or JSON",
        },
        less: {
          type: "boolean",
          describe: "The comparator is a boolean less-than",
        },
        equals: {
          ...ONE_VALUE,
          describe: "Also check this equals: [FILE#]EXPORT",
        },
        hash: { ...ONE_VALUE, describe: "Also check this hash: [FILE#]EXPORT" },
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
      .example("$0 verify src/sort.ts#byVersion --type string", "")
      .epilog(
        "Exit 0: lawful. 1: a broken law. 2: bad schema or usage.",
      ) as Argv<Arguments>,
  handler: async (given) => {
    // Even a strict yargs lets through what follows `--`.
    const [, extra] = given._;
    if (extra !== undefined)
      throw new UsageError(`verify takes nothing after --, but got ${extra}`);
    const switches = ["less", "finite", "same-order"];
    const kept = recoverFromNpm(given, switches, [
      "schema",
      "params",
      "equals",
      "hash",
    ]);
    const sameOrder = given.sameOrder ?? kept["same-order"];
    const args = { ...given, ...kept, sameOrder };
    const { verify } = await import("../verify/index.js");
    const { passed, report } = await verify({ ...args, cwd: process.cwd() });
    console.log(report);
    const code = passed ? EXIT.done : EXIT.drift;
    process.exitCode = code;
    // The user's module may have left a timer or a connection open.
    process.stdout.write("", () => process.exit(code));
  },
};
