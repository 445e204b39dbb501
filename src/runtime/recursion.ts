/** Whether the call stack ran out. Firefox has its own class of error for that. */
export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error &&
    (error.name === "InternalError" ||
      (error.name === "RangeError" && error.message.includes("call stack")))
  );
}

/**
 * A cyclic value is an endless one, so it exhausts the call stack. Explaining
 * that afterwards costs ordinary values nothing, as tracking visits would.
 */
export function explainCycle(error: unknown, type: string): unknown {
  return isStackOverflow(error)
    ? new TypeError(
        `This ${type} is cyclic, or nested deeper than the call stack allows.`,
      )
    : error;
}
