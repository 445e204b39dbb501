/** A variant with no fields: all its values are equal. */
import type { Compare, Equals } from "./compare.js";

export const compareEmpty: Compare<object> = () => 0;

export const equalsEmpty: Equals<object> = () => true;

export const hashEmpty: (key: object) => number = () => 0;

export const writeEmpty: (
  bytes: Uint8Array,
  at: number,
  key: object,
) => number = (_, at) => at;

export const readEmpty: (reader: object) => object = () => ({});
