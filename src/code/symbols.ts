/** The values that generated code takes from its support. One that is renamed there fails to compile here. */
import type * as laws from "../laws/testing.js";
import type * as runtime from "../runtime/index.js";

export type RuntimeValue = keyof typeof runtime;
export type LawsValue = keyof typeof laws;

export type LawsType = keyof { Declared: laws.Declared };
