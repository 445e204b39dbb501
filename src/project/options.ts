import type { Dialect, Optimize, Orm } from "../schema/vocabulary.js";

export const TEST_RUNNERS = ["vitest", "jest", "node", "none"] as const;
export const IMPORT_EXTENSIONS = ["js", "ts", "none"] as const;
export const LANGUAGES = ["ts", "js"] as const;
export const STORED_KEYS = ["warn", "error"] as const;
export const FORMATTERS = ["prettier", "biome", "none"] as const;

export const CONFIG_NAME = "keygen.config.json";
export const DEFAULT_SCHEMAS = "schemas";
export const DEFAULT_OUT = "generated";

export type TestRunner = (typeof TEST_RUNNERS)[number];
export type ImportExtension = (typeof IMPORT_EXTENSIONS)[number];
export type Language = (typeof LANGUAGES)[number];
export type StoredKeys = (typeof STORED_KEYS)[number];
export type Formatter = (typeof FORMATTERS)[number];

/** What `keygen.config.json` can say, and a run can override. */
export interface ProjectOptions {
  /** Schema files, or folders to search. Default: `schemas`. */
  readonly schemas?: string | readonly string[] | undefined;
  /** The output folder. Default: `generated`. */
  readonly out?: string | undefined;
  /** `js` writes JavaScript with declaration files. Default: `ts`. */
  readonly lang?: Language | undefined;
  /** The runner that generated tests are written for. Default: `vitest`. */
  readonly tests?: TestRunner | undefined;
  /** The ending of relative imports. Default: what the tsconfig nearest to the output needs, else `js`. */
  readonly importExtension?: ImportExtension | undefined;
  /** A module to import support code from, so that none is written: `keygen-ts/runtime`, or what `keygen runtime` wrote. */
  readonly runtime?: string | undefined;
  /** The specifier under which other packages import the output folder. They read it from the config. */
  readonly importAs?: string | undefined;
  /** What lays out the output. Default: `biome` if there is a Biome config and no Prettier one. */
  readonly formatter?: Formatter | undefined;
  /** `size` leaves out the code that only speeds up large inputs. A type can override it. Default: `speed`. */
  readonly optimize?: Optimize | undefined;
  /** What `emit: [page]` is written for. */
  readonly orm?: Orm | undefined;
  /** The databases that the SQL is for. The code for the others is left out. Default: all. */
  readonly dialects?: readonly Dialect[] | undefined;
  /** What a run does when stored byte keys could no longer be read. Default: `warn`. */
  readonly storedKeys?: StoredKeys | undefined;
}
