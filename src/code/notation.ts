import type { Export, RecordDecl, UnionDecl } from "../ir/types.js";
import type { LawsValue } from "./symbols.js";

/**
 * A way to restate the model for the oracle in `src/laws/shapes`: generated
 * tests print it as code, and `verify` runs it.
 */
export interface Notation<N> {
  /** With `args`, a call to it. */
  shape(name: LawsValue, args?: N[]): N;
  /** The shape of a record or a union, which may be the one being described. */
  declared(decl: RecordDecl | UnionDecl): N;
  userFunction(source: Export): N;
  /** A function of an ordering's params, inside which `param` reads them. */
  withParams(build: () => N): N;
  /** One parameter, or all of them. */
  param(name?: string): N;
  value(value: unknown): N;
  list(items: N[]): N;
  object(entries: [string, N][]): N;
}
