import type { RuntimeValue } from "../../../code/symbols.js";
import type { OrderingView } from "../../view.js";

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
