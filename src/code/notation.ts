import type { Export, RecordDecl, UnionDecl } from "../ir/types.js";
import type { LawsValue } from "./symbols.js";

/** A way to restate the model for the oracle in `src/laws/shapes`. */
export interface Notation<N> {
  /** With `args`, a call to it. */
  shape(name: LawsValue, args?: N[]): N;
  /** The shape of a record or a union, which may be the one being described. */
  declared(decl: RecordDecl | UnionDecl): N;
  userFunction(source: Export): N;
  /** One parameter of the ordering, or all of them. */
  param(name?: string): N;
  value(value: unknown): N;
}
