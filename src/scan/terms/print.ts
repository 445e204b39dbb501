/** Terms as code, for a reader. */
import { show } from "../../laws/show.js";
import type { Term } from "./term.js";

/** `$` stands for the operand. */
const UNARY: Partial<Record<Term["op"], string>> = {
  number: "Number($)",
  parseInt: "parseInt($)",
  parseFloat: "parseFloat($)",
  text: "String($)",
  date: "new Date($)",
  isNaN: "isNaN($)",
  lower: "$.toLowerCase()",
  upper: "$.toUpperCase()",
  "!": "!$",
  negate: "-$",
  missing: "($ == null)",
  chained: "($ == null)",
};

const DEEPEST = 8;

/** `subject` names the argument. */
export function print(term: Term, subject: string, depth = 0): string {
  if (term.label !== undefined) return term.label;
  if (depth > DEEPEST) return "…";
  const { op, args, value } = term;
  const inner = (part: Term): string => print(part, subject, depth + 1);
  const [x, y] = [() => inner(term.arg(0)), () => inner(term.arg(1))];
  const list = (from: number): string => args.slice(from).map(inner).join(", ");
  if (UNARY[op]) return UNARY[op].replace("$", x);
  if (term.isKnown) return show(value);
  switch (op) {
    case "element":
      return subject;
    case "same":
      return `${x()}.${value}()`;
    case "name":
      return String(value);
    case "get": {
      const name = term.arg(1).text ?? "";
      if (/^\d+$/.test(name)) return `${x()}[${name}]`;
      const isWord = /^[#$_\p{ID_Start}][$\p{ID_Continue}]*$/u.test(name);
      return isWord ? `${x()}.${name}` : `${x()}[${y()}]`;
    }
    case "call":
      return value === "rank"
        ? `rank of ${list(1)} by ${x().replace(/\.rank$/, "")}`
        : `${x()}(${list(1)})`;
    case "new":
      return `new ${x()}(${list(1)})`;
    case "math":
      return `Math.${value}(${list(0)})`;
    case "array":
      return `[${list(0)}]`;
    case "object":
      return "{…}";
    case "other":
      if (value === "=>") return `(x) => ${x()}`;
      return args.length === 2 ? `(${x()} ${value} ${y()})` : `${value}${x()}`;
    case "if": {
      const [test, yes, no] = [term.arg(0), term.arg(1), term.arg(2)];
      if (yes.op === "absent") return inner(no);
      if (test === yes) return `(${x()} || ${inner(no)})`;
      if (test === no) return `(${x()} && ${y()})`;
      const isDefault = test.op === "missing" && test.arg(0) === no;
      return isDefault
        ? `(${inner(no)} ?? ${y()})`
        : `(${x()} ? ${y()} : ${inner(no)})`;
    }
    default:
      return args.length === 2
        ? `(${x()} ${op === "bits" ? value : op} ${y()})`
        : "…";
  }
}
