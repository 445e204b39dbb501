import { UsageError } from "../project/usage-error.js";
import { formatDiagnostic, SchemaError } from "../schema/diagnostics.js";
import { LIMITS } from "../schema/limits.js";

export const EXIT = { done: 0, drift: 1, failed: 2 } as const;

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Prints a user's mistake as plain messages. Only a fault in keygen gets a stack trace. */
export function reportError(error: unknown): void {
  if (error instanceof SchemaError) {
    for (const diagnostic of error.diagnostics) {
      console.error(`${formatDiagnostic(diagnostic, process.cwd())}\n`);
    }
    const errors = plural(error.diagnostics.length, "error");
    const stopped = error.diagnostics.length >= LIMITS.mistakes;
    console.error(
      `keygen: ${stopped ? "stopped after " : ""}${errors}. Nothing was written.`,
    );
  } else if (error instanceof UsageError) {
    for (const problem of error.problems) console.error(`keygen: ${problem}`);
  } else {
    console.error("keygen: internal error. Please report it, with the schema.");
    console.error(error);
  }
}
