import { locale, natural, nocase } from "./collated.js";
import { floats, ints, mixed, nullable, urls } from "./plain.js";
import type { Shape } from "./shape.js";

export const SHAPES: readonly Shape[] = [
  ints,
  mixed,
  floats,
  urls,
  nocase,
  natural,
  locale,
  nullable,
];
