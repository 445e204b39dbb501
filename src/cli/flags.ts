/** A flag given twice takes its last value, so that `npm run x -- --out y` can override a script. */
export const ONE_VALUE = {
  type: "string",
  requiresArg: true,
  coerce: <T>(value: T | [T, ...T[]]): T =>
    Array.isArray(value) ? value.reduce((_, next) => next) : value,
} as const;

/** Refuses a value. yargs would read `--check=yes` as false, and so write in place of checking. */
export const SWITCH = { type: "boolean", nargs: 0 } as const;
