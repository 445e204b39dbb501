import { setTimeout as sleep } from "node:timers/promises";
import { watchInputs, type Inputs } from "./input-watcher.js";
import { reportError } from "./report.js";
import { runOnce, type RunOptions } from "./run.js";

/** Editors and Git change files in bursts. */
const SETTLE_MS = 75;

/** Generates now and after every change, until the process is stopped. */
export async function watch(options: RunOptions): Promise<never> {
  let previous: Inputs = new Map();
  for (;;) {
    const startedAt = Date.now();
    const inputs: Inputs = new Map();
    try {
      await runOnce({
        ...options,
        onInput: (path, kind) => inputs.set(path, kind),
      });
    } catch (error) {
      // Bad flags fail before any input is read, and no edit can mend them.
      if (inputs.size === 0) throw error;
      reportError(error);
      // A failed run may have stopped before it came to some of its inputs.
      for (const [path, kind] of previous)
        if (!inputs.has(path)) inputs.set(path, kind);
    }
    previous = inputs;
    await watchInputs(inputs, startedAt, () => {
      if (!options.quiet) console.log("keygen: watching for changes.");
    });
    await sleep(SETTLE_MS);
  }
}
