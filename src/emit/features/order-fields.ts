/** Terms as the run-time orders take them: each is an `orderField` in the tuned file. */
import { literal } from "../../code/escape.js";
import { render } from "../../code/render.js";
import type { Term } from "../../ir/types.js";
import { checkStatements } from "../../kinds/record/check.js";
import { TermCode } from "../../kinds/record/term.js";
import { callsUser, valueText } from "../../values/index.js";
import type { OrderingView } from "../view.js";
import { chosenColumns } from "./sort-columns.js";

export class OrderFields {
  /** The statements that declare the fields. */
  readonly declarations: string[];
  readonly #view: OrderingView;
  readonly #terms: readonly Term[];

  /** @param rowType What the fields are read from. */
  constructor(view: OrderingView, terms: readonly Term[], rowType: string) {
    this.#view = view;
    this.#terms = [...new Set(terms)];
    this.declarations = this.#terms.map((term) => this.#declare(term, rowType));
  }

  variable(term: Term): string {
    return `field${this.#terms.indexOf(term) + 1}`;
  }

  /** A list of `ChosenTerm`s. */
  chosen(terms: readonly Term[]): string {
    const each = terms.map(
      (term) =>
        `[${this.variable(term)}, "${term.direction}", "${term.nulls}", null]`,
    );
    return `[${each.join(", ")}]`;
  }

  /** The members of an `OrderBasis`. */
  basis(key: readonly Term[]): string {
    const { file, optimizesSpeed } = this.#view;
    const sort = optimizesSpeed
      ? `, sort: ${file.runtime("sortByColumns")}`
      : "";
    return `key: ${this.chosen(key)}${sort}`;
  }

  #declare(term: Term, rowType: string): string {
    const { file, types, ordering } = this.#view;
    const { record } = ordering;
    const code = new TermCode(types, record, term);
    const read = code.read("key");
    const checks = checkStatements(
      types,
      { ...ordering, terms: [term] },
      literal(record.name),
      { isDeferred: callsUser },
    );
    const result = callsUser(term)
      ? [
          `const value = ${read};`,
          `${code.checkResult("value")};`,
          "return value;",
        ]
      : [`return ${read};`];
    return render("order-field", {
      variable: this.variable(term),
      orderField: file.runtime("orderField"),
      name: literal(valueText(term.value)),
      rowType,
      read,
      checks: [...checks, ...result],
      sorting: sorting(this.#view, code),
      callsUser: callsUser(term),
      isText: code.type.kind === "string",
    }).trimEnd();
  }
}

/** The members of a `Sorting`. */
export function sorting(view: OrderingView, code: TermCode): string {
  if (!view.optimizesSpeed) return `compare: ${code.ascending}`;
  const { columns, complete } = chosenColumns(code);
  const parameters = columns.length > 0 ? "read, way" : "";
  return `compare: ${code.ascending}, columns: (${parameters}) => ({ columns: [${columns.join(", ")}], complete: ${complete} })`;
}
