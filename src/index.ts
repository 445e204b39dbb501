export { generate } from "./generate.js";
export type { GenerateOptions, GenerateResult } from "./generate.js";
export type { Change } from "./output/changes.js";
export type { KeyChange } from "./output/stored-keys.js";
export { UsageError } from "./project/usage-error.js";
export { SchemaError } from "./schema/diagnostics.js";
export type { Diagnostic } from "./schema/diagnostics.js";
