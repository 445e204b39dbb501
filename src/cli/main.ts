#!/usr/bin/env node
import { createRequire } from "node:module";
import yargs from "yargs";
import { hideBin } from "yargs/helpers";
import { refusal } from "../project/usage-error.js";
import { refuseSwitchValues } from "./arguments.js";
import { generateCommand } from "./generate.js";
import { initCommand } from "./init.js";
import { EXIT, reportError } from "./report.js";
import { runtimeCommand } from "./runtime.js";
import { scanCommand } from "./scan.js";
import { verifyCommand } from "./verify.js";

const { version } = createRequire(import.meta.url)("../../package.json") as {
  version: string;
};

// A reader such as `head` may leave early. The run still finishes, with its own exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

try {
  const args = hideBin(process.argv);
  refuseSwitchValues(args);
  await yargs(args)
    .scriptName("keygen")
    .locale("en")
    .parserConfiguration({
      "dot-notation": false,
      "parse-positional-numbers": false,
    })
    .command(generateCommand)
    .command(initCommand)
    .command(runtimeCommand)
    .command(scanCommand(version))
    .command(verifyCommand)
    .strict()
    .version(version)
    .alias("help", "h")
    .wrap(Math.min(100, process.stdout.columns || 100))
    .exitProcess(false)
    .fail((message: string | null, error: Error | undefined) => {
      if (message === null) throw error;
      throw refusal(message, 'see "keygen --help"');
    })
    .parseAsync();
} catch (error) {
  reportError(error);
  process.exitCode = EXIT.failed;
}
