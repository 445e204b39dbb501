/** The register of the forms that a term's value can take, and all that is asked of one. */
import type { Expression } from "../code/code.js";
import { required } from "../ir/optional.js";
import type { Path, Term, Type, Value, ValueOf } from "../ir/types.js";
import { field } from "./field.js";
import type { Form, PrintContext } from "./form.js";
import { coalesce } from "./coalesce.js";
import { length } from "./length.js";
import { literal } from "./literal.js";
import { method } from "./method.js";
import { nullif } from "./nullif.js";
import { via } from "./via.js";

const FORMS: { [F in Value["form"]]: Form<ValueOf<F>> } = {
  field,
  via,
  method,
  literal,
  length,
  coalesce,
  nullif,
};

export function formOf(value: Value): Form<Value> {
  return FORMS[value.form] as Form<Value>;
}

/** The value and all that it is worked out from. */
export function nodesOf(value: Value): Value[] {
  const args: readonly Value[] = "args" in value ? value.args : [];
  return [value, ...args.flatMap(nodesOf)];
}

/** Optional if the value can be missing. */
export function valueType(value: Value): Type {
  return formOf(value).type(value, valueType);
}

/** What a term orders where its value is there. */
export function orderedType({ value }: Pick<Term, "value">): Type {
  return required(valueType(value));
}

/** That type, and any that are compared to work the value out. */
export function comparedTypes(term: Pick<Term, "value">): Type[] {
  const inner = nodesOf(term.value).flatMap(
    (node) => formOf(node).compares?.(node, valueType) ?? [],
  );
  return [orderedType(term), ...inner];
}

export function mayBeMissing({ value }: Pick<Term, "value">): boolean {
  return valueType(value).kind === "optional";
}

export function pathsRead({ value }: Pick<Term, "value">): Path[] {
  return nodesOf(value)
    .map(storedPath)
    .filter((path) => path !== undefined);
}

/** The field that a value is, as it stands. Only such a value can be decoded. */
export function storedPath(value: Value): Path | undefined {
  return value.form === "field" ? value.path : undefined;
}

export function callsUser({ value }: Pick<Term, "value">): boolean {
  return nodesOf(value).some((node) => formOf(node).callsUser);
}

export function valueText(value: Value): string {
  return formOf(value).text(value, valueText);
}

export function valueLayout(value: Value): string {
  return formOf(value).layout(value, valueLayout);
}

/** The same value, read from the record at the end of `outer`. */
export function nestedIn(outer: Path, value: Value): Value {
  if (value.form === "field") {
    return { ...value, path: [...outer, ...value.path] };
  }
  if (!("args" in value)) return value;
  const args = value.args.map((arg) => nestedIn(outer, arg));
  return { ...value, args } as unknown as Value;
}

export function printValue(
  value: Value,
  given: Omit<PrintContext, "print" | "typeOf">,
): Expression {
  const context: PrintContext = {
    ...given,
    print: (node) => formOf(node).print(node, context),
    typeOf: valueType,
  };
  return context.print(value);
}
