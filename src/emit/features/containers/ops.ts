/** A container's ops: what generated code tells the runtime about a key type. */
import { call } from "../../../code/code.js";
import type { RuntimeValue } from "../../../code/symbols.js";
import type { OrderingView } from "../../view.js";
import { lowerFirst } from "./names.js";

/** The name of a constant in the public file. `declare` writes the tuned function that makes it, from `compare` and `more`. */
export function opsConstant(
  view: OrderingView,
  kind: "Hash" | "Sorted" | "Heap",
  declare: (name: string, tuned: OrderingView) => string,
  more: readonly string[] = [],
): string {
  const name = `${view.ordering.name}${kind}Ops`;
  return view.file.hoistConstant(`ops ${name}`, lowerFirst(name), () =>
    call(view.addTuned(`create${name}`, declare), view.names.compare, ...more),
  );
}

/** The members that wire layers of the runtime into a container's ops. Under `optimize: size` there are none. */
export function layers(
  { file, optimizesSpeed }: OrderingView,
  own: Record<string, RuntimeValue>,
): string[] {
  if (!optimizesSpeed) return [];
  return Object.entries({ link: "linkProxies", ...own } as const).map(
    ([member, symbol]) => `${member}: ${file.runtime(symbol)}`,
  );
}
