import { afterEach, expect, test, vi } from "vitest";
import { startProgress } from "../../src/cli/progress.js";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test("a terminal gets progress once a run is long, and it is erased at the end", () => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  const written: string[] = [];
  const progress = startProgress({
    isTTY: true,
    write: (text) => written.push(text),
  });
  progress?.update(1, 9);
  vi.advanceTimersByTime(1000);
  progress?.update(2, 9);
  progress?.update(3, 9);
  progress?.clear();
  expect(written).toEqual([
    "\r\u001B[Kkeygen: formatting 2/9 files",
    "\r\u001B[K",
  ]);
});

test("a pipe gets none", () => {
  expect(startProgress({ write: () => true })).toBeUndefined();
});
