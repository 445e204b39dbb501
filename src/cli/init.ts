import type { CommandModule } from "yargs";
import { CONFIG_NAME } from "../project/options.js";

export const initCommand: CommandModule = {
  command: "init",
  describe: `Write a starter schema and ${CONFIG_NAME}, overwriting nothing`,
  handler: async () => {
    const { writeStarter } = await import("../project/starter.js");
    for (const { path, isNew } of writeStarter(process.cwd())) {
      console.log(`keygen: ${isNew ? "wrote" : "kept the existing"} ${path}`);
    }
    console.log('keygen: next, run "npx keygen".');
  },
};
