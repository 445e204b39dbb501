/** Writes a key's leading terms into an `Abbreviation`, from which trees fill their columns. */
import { apply, call } from "../../../code/code.js";
import { literal } from "../../../code/escape.js";
import { render } from "../../../code/render.js";
import type { Subject, TermCode } from "../../../kinds/record/term.js";
import type { OrderingView } from "../../view.js";

interface Step {
  readonly method: "int" | "float" | "text";
  readonly convert: (value: string) => string;
  /** Whether later terms may follow, since equal bytes mean equal values. */
  readonly exact: boolean;
}

function stepOf({ scalar, site }: TermCode): Step | undefined {
  if (scalar?.kind === "number") {
    return {
      method: scalar.range === "any" ? "float" : "int",
      convert: (value) => apply(scalar.convert, value),
      exact: scalar.exact,
    };
  }
  const sortKey = scalar?.text.sortKey;
  return (
    sortKey && {
      method: "text",
      convert: (value) => apply(sortKey(site.file), value),
      exact: true,
    }
  );
}

/** The `abbreviate` member of a finder, which finds its fields in `probe` through `subject`. */
export function abbreviateMember(
  { terms }: OrderingView,
  probe: string,
  subject: Subject = probe,
): string {
  const statements: string[] = [];
  let exactTerms = 0;
  for (const code of terms) {
    const step = stepOf(code);
    if (step === undefined) break;
    // Making a sort key takes time, and a search seldom needs the later terms.
    if (exactTerms > 0 && step.method === "text") {
      statements.push("if (out.isFull) return false;");
    }
    statements.push(
      ...write(code, step, code.read(subject), `term${exactTerms + 1}`),
    );
    if (!step.exact) break;
    exactTerms++;
  }
  if (statements.length === 0) return "abbreviate: undefined";
  const isWhole = String(exactTerms === terms.length);
  return render("containers/abbreviate", {
    probe,
    statements,
    isWhole,
  }).trimEnd();
}

function write(
  { term, site, optional }: TermCode,
  step: Step,
  value: string,
  variable: string,
): string[] {
  const flip = site.file.runtime(term.direction === "asc" ? "ASC" : "DESC");
  const present = (x: string): string =>
    `${call(`out.${step.method}`, step.convert(x), flip)};`;
  if (!optional) return [present(value)];
  return [
    `const ${variable} = ${value};`,
    `out.missing(${variable} == null, ${literal(term.nulls)});`,
    `if (${variable} != null) ${present(variable)}`,
  ];
}
