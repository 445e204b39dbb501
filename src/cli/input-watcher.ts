import { statSync, type Stats } from "node:fs";
import path from "node:path";
import { watch } from "chokidar";
import { hasSchemaExtension, isHidden } from "../project/discover.js";
import { ancestors } from "../project/paths.js";
import { messageOf, refusal } from "../project/usage-error.js";
import { attempt } from "../schema/attempt.js";

export type Inputs = Map<string, "file" | "folder">;

/** File times come from a coarser clock than `Date.now`. */
const CLOCK_SLACK_MS = 20;

/**
 * Resolves once an input has changed, appeared or gone since `since`.
 * It watches folders, since editors save by replacing files, and some inputs do not exist yet.
 */
export async function watchInputs(
  inputs: Inputs,
  since: number,
  onReady: () => void,
): Promise<void> {
  const paths = [...inputs.keys()];
  const present = paths.filter(peek);
  const waysToInputs = new Set(paths.flatMap(ancestors));
  const folders = new Set(
    paths.flatMap(
      (input) =>
        ancestors(input).find((step) => peek(step)?.isDirectory()) ?? [],
    ),
  );
  const matters = (target: string): boolean =>
    waysToInputs.has(target) ||
    (inputs.get(path.dirname(target)) === "folder" &&
      !isHidden(path.basename(target)) &&
      (hasSchemaExtension(target) || peek(target)?.isDirectory() === true));
  const changedMeanwhile = (input: string): boolean => {
    const time = peek(input)?.ctimeMs;
    if (time === undefined) return present.includes(input);
    // A file server whose clock runs ahead must not cause endless runs.
    return (
      time >= since - CLOCK_SLACK_MS && time <= Date.now() + CLOCK_SLACK_MS
    );
  };

  const watcher = watch([...folders], {
    depth: 0,
    ignoreInitial: true,
    ignorePermissionErrors: true,
    ignored: (target) => !matters(path.resolve(target)),
  });
  try {
    await new Promise<unknown>((resolve, reject) => {
      watcher.on("all", resolve);
      watcher.on("error", (cause) => {
        const problem = `cannot watch for changes: ${messageOf(cause)}`;
        const hint = "set CHOKIDAR_USEPOLLING=1 to poll instead";
        reject(refusal(problem, hint, { cause }));
      });
      watcher.on("ready", () => {
        if (paths.some(changedMeanwhile)) resolve(undefined);
        else onReady();
      });
    });
  } finally {
    await watcher.close();
  }
}

/** An input that cannot be read counts as missing: the run has reported why. */
function peek(target: string): Stats | undefined {
  return attempt(() => statSync(target));
}
