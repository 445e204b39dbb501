/** What the queues need for each order. */
import { apply, call } from "../../../code/code.js";
import { render } from "../../../code/render.js";
import type { TermCode } from "../../../kinds/record/term.js";
import type { OrderingView } from "../../view.js";
import { lowerFirst } from "./names.js";

/** The name of a constant in the public file. */
export function heapOps(view: OrderingView): string {
  const stem = view.ordering.name;
  return view.file.hoist(
    `heap ops ${stem}`,
    `${lowerFirst(stem)}HeapOps`,
    (name) => {
      const create = view.addTuned(`create${stem}HeapOps`, declareOps);
      return `const ${name} = /* @__PURE__ */ ${call(create, view.names.compare)};`;
    },
  );
}

function declareOps(name: string, tuned: OrderingView): string {
  const { file, terms } = tuned;
  const first = priority(terms[0]);
  const next =
    terms.length === 1 ? { code: "(_, turn) => turn" } : priority(terms[1]);
  return render("containers/heap-ops", {
    name,
    key: tuned.keyType,
    Compare: file.runtimeType("Compare"),
    HeapOps: file.runtimeType("HeapOps"),
    keepsTies: String(tuned.ordering.keepsTies),
    check: tuned.check,
    first: first?.code ?? "() => NaN",
    second: (first?.exact && next?.code) || "() => 0",
  });
}

/** A term as a number that orders as it does, or NaN for a value that only a comparison can place. */
function priority(
  code: TermCode | undefined,
): { code: string; exact: boolean } | undefined {
  const scalar = code?.scalar;
  if (code === undefined || scalar?.kind !== "number") return undefined;
  const sign = code.term.direction === "desc" ? "-" : "";
  const number = (value: string): string =>
    `${sign}(${apply(scalar.convert, value)})`;
  const value = code.read("key");
  return {
    code:
      "(key) => " +
      (code.optional
        ? `${call(code.site.file.runtime("ifPresent"), value, `(value) => ${number("value")}`)} ?? NaN`
        : number(value)),
    exact: scalar.exact,
  };
}
