/** A mistake in how keygen was run or set up, or a file that it cannot read or write. */
export class UsageError extends Error {
  override readonly name = "UsageError";
  /** One message for each thing that is wrong. */
  readonly problems: readonly string[];

  constructor(problems: string | readonly string[], options?: ErrorOptions) {
    const list = typeof problems === "string" ? [problems] : problems;
    super(list.join("\n"), options);
    this.problems = list;
  }
}

/** A problem and its likely fix, as one message. */
export function withHint(problem: string, hint: string): string {
  return `${problem}\n  hint: ${hint}`;
}

export function refusal(
  problem: string,
  hint: string,
  options?: ErrorOptions,
): UsageError {
  return new UsageError(withHint(problem, hint), options);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a failed system call, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error
    ? String(error.code)
    : undefined;
}
