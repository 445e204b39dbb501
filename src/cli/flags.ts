/** A flag given twice takes its last value, so that `npm run x -- --out y` can override a script. */
export const ONE_VALUE = {
  type: "string",
  requiresArg: true,
  coerce: <T>(value: T | [T, ...T[]]): T => {
    const last = Array.isArray(value) ? value.reduce((_, next) => next) : value;
    // yargs reads `--no-out` as the value false.
    if (last === false) throw new Error("--no- can only come before a switch");
    return last;
  },
} as const;

/** Refuses a value. yargs would read `--check=yes` as false, and so write in place of checking. */
export const SWITCH = { type: "boolean", nargs: 0 } as const;
