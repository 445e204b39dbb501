import type { Path, Type } from "./types.js";

export function orMissing(type: Type): Type {
  return type.kind === "optional" ? type : { kind: "optional", inner: type };
}

export function required(type: Type): Type {
  return type.kind === "optional" ? type.inner : type;
}

/** Whether any step of the path can be missing. */
export function hasGap(path: Path): boolean {
  return path.some(({ type }) => type.kind === "optional");
}
