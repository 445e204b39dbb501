/** Shorter runs show no progress. */
const FIRST_AFTER_MS = 500;
const EVERY_MS = 100;
const ERASE_LINE = "\r\u001B[K";

export interface Progress {
  readonly update: (done: number, total: number) => void;
  readonly clear: () => void;
}

interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** One line that is redrawn in place. A pipe or a log gets none. */
export function startProgress(
  terminal: Terminal,
  doing = "formatting",
): Progress | undefined {
  if (!terminal.isTTY || process.env.TERM === "dumb") return undefined;
  let next = performance.now() + FIRST_AFTER_MS;
  let isShown = false;
  return {
    update(done, total) {
      if (performance.now() < next) return;
      next = performance.now() + EVERY_MS;
      isShown = true;
      terminal.write(`${ERASE_LINE}keygen: ${doing} ${done}/${total} files`);
    },
    clear() {
      if (isShown) terminal.write(ERASE_LINE);
    },
  };
}
