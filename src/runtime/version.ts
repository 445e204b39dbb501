/** Rises with each release that changes the support code. Output works only with its own. */
export const RUNTIME_VERSION = 3;

/** Output that imports its support from elsewhere calls this as it loads. */
export function requireVersion(needed: typeof RUNTIME_VERSION): void {
  if (needed === RUNTIME_VERSION) return;
  throw new Error(
    `This keygen output needs version ${String(needed)} of the runtime, and has version ${String(RUNTIME_VERSION)}. ` +
      "Generate both with one release of keygen-ts.",
  );
}
