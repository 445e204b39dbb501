/** A variant with no fields: all its values are equal. */
import type { Write } from "./bytes/writer.js";
import type { Compare, Equals } from "./compare.js";

export const compareEmpty: Compare<object> = () => 0;

export const equalsEmpty: Equals<object> = () => true;

export const hashEmpty: (key: object) => number = () => 0;

export const writeEmpty: Write<object> = (_, at) => at;

export const readEmpty: (reader: object) => object = () => ({});
