import type { Target } from "../harness.js";
import { locale, natural, nocase } from "./collated.js";
import { floats, ints, mixed, nullable, urls } from "./plain.js";
import type { Shape } from "./shape.js";

import { pair, quad, tagged } from "./small.js";

export const SMALL_SHAPES: readonly Shape[] = [pair, ints, quad, tagged];

export const SHAPES: readonly Shape[] = [
  ...SMALL_SHAPES,
  mixed,
  floats,
  urls,
  nocase,
  natural,
  locale,
  nullable,
];

/** The target for a key of two to four small fields, and otherwise none. */
export function ifSmall(shape: string, target: Target): Target[] {
  return SMALL_SHAPES.some(({ name }) => name === shape) ? [target] : [];
}
