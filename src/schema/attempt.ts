/** The result, or undefined if it throws. For what may fail where the reason changes nothing. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}
