import {
  generate,
  type GenerateOptions,
  type GenerateResult,
} from "../generate.js";
import { relativePath } from "../project/paths.js";
import { formatDiagnostic } from "../schema/diagnostics.js";
import { installAdvice } from "./install-advice.js";
import { startProgress } from "./progress.js";
import { EXIT, plural } from "./report.js";

export interface RunOptions extends GenerateOptions {
  readonly quiet: boolean;
}

/** Generates or checks, prints the outcome, and gives the exit code. */
export async function runOnce(options: RunOptions): Promise<number> {
  const progress = options.quiet ? undefined : startProgress(process.stderr);
  const result = await generate({
    ...options,
    onProgress: progress?.update,
  }).finally(progress?.clear);
  const shown = (file: string): string => relativePath(process.cwd(), file);
  const note = (text: string): void => {
    if (!options.quiet) console.log(`keygen: ${text}`);
  };

  for (const file of result.skipped) {
    note(`skipped ${shown(file)}, which does not look like a schema.`);
  }
  for (const warning of result.warnings) {
    const message = `warning: ${warning.message}`;
    console.error(
      `${formatDiagnostic({ ...warning, message }, process.cwd())}\n`,
    );
  }
  if (options.check && result.changes.length > 0) {
    const { describeDrift } = await import("./drift.js");
    console.log(describeDrift(result, process.cwd(), !options.quiet));
    return EXIT.drift;
  }
  for (const { message } of result.keyChanges) {
    if (options.acceptKeyChange) note(message);
    else console.error(`keygen: warning: ${message}`);
  }
  note(summarise(result, shown(result.outDir)));
  const advice = options.check ? undefined : installAdvice(result);
  if (advice) note(advice);
  return EXIT.done;
}

function summarise(result: GenerateResult, outDir: string): string {
  const { changes, files, schemas, typeCount } = result;
  const removed = changes.filter((change) => change.kind === "orphaned").length;
  const written = changes.length - removed;
  const counts = Object.entries({
    written,
    removed,
    unchanged: files.size - written,
  })
    .filter(([, count]) => count > 0)
    .map(
      ([what, count], index) =>
        `${index === 0 ? plural(count, "file") : count} ${what}`,
    );
  const source = `${plural(typeCount, "type")} from ${plural(schemas.length, "schema")}`;
  const outcome =
    changes.length === 0
      ? `up to date (${plural(files.size, "file")})`
      : counts.join(", ");
  return `${source} -> ${outDir}/: ${outcome}.`;
}
