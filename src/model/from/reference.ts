import type { Problems } from "../../schema/problems.js";
import type { Scalar } from "../../schema/tree.js";
import { pathFrom } from "../imports.js";
import type { Export } from "../types.js";

export function findFunction(
  { text, place }: Scalar,
  problems: Problems,
): Export | undefined {
  const [, path, name] = /^(.+)#(.+)$/.exec(text) ?? [];
  if (path && name) return { file: pathFrom(place.file, path), name };
  problems.report(place, "expected FILE#NAME");
  return undefined;
}
