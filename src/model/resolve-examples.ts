/** An ordering's `examples`. */
import { bareType, underlying } from "../ir/members.js";
import { paramNames } from "../ir/names.js";
import { required } from "../ir/optional.js";
import { isWholeValue, stepsOf } from "../ir/terms.js";
import type { Example, Field, Ordering, Path, Term } from "../ir/types.js";
import { quote } from "../schema/diagnostics.js";
import type { ExampleSyntax } from "../schema/shape.js";
import { type Entry, isNull, type Node } from "../schema/tree.js";
import { pathsRead, storedPath, valueType } from "../values/index.js";
import { hasBuiltInMethods } from "../values/method.js";
import { BROKEN } from "./draft.js";
import { ValueReader } from "./example-values.js";
import type { Scope } from "./scope.js";

export function resolveExample(
  syntax: ExampleSyntax,
  ordering: Ordering,
  scope: Scope,
): Example[] {
  const { problems } = scope;
  if (!syntax.sorted && !syntax.equal && syntax.lost.length === 0) {
    problems.report(
      syntax.place,
      "the example claims nothing",
      'list records under "sorted" or "equal"',
    );
  }
  const reader = new ValueReader(problems);
  const params = resolveParams(syntax, ordering, reader, scope);
  return (["sorted", "equal"] as const).flatMap((claim) => {
    if (syntax[claim] === undefined) return [];
    const { items, place } = syntax[claim];
    if (items.length < 2) {
      problems.report(
        place,
        "an example needs at least two records to compare",
        "add another",
      );
    }
    const rows = items.map((node) => ({
      node,
      value: reader.value(node, { kind: "record", decl: ordering.record }),
    }));
    methodsAreNotNeeded(rows, ordering.terms, scope);
    settleOmissions(rows, ordering.terms.flatMap(pathsRead), scope);
    return { claim, values: rows.map(({ value }) => value), ...params, place };
  });
}

function resolveParams(
  { params: node, place }: ExampleSyntax,
  { name, params }: Ordering,
  reader: ValueReader,
  { problems }: Scope,
): Pick<Example, "params"> {
  if (params === undefined) {
    if (node)
      problems.report(node.place, `${name} has no params`, "remove them");
    return {};
  }
  const given = node
    ? reader.fields(node, { name: paramNames(name).params, fields: params })
    : {};
  const lacking = params.find(
    (param) =>
      param.type.kind !== "optional" && !Object.hasOwn(given, param.name),
  );
  if (lacking && (node === undefined || node.kind === "mapping")) {
    problems.report(
      node?.place ?? place,
      `the example gives no value for the parameter ${quote(lacking.name)}`,
      `add params: { ${lacking.name}: … }`,
    );
  }
  return { params: given };
}

/** An example is plain data, with none of the methods of the user's classes. */
function methodsAreNotNeeded(
  rows: readonly Row[],
  terms: readonly Term[],
  { problems }: Scope,
): void {
  for (const { value } of terms) {
    if (value.form !== "method" || hasBuiltInMethods(valueType(value.args[0])))
      continue;
    const steps = stepsOf(storedPath(value.args[0]) ?? []);
    for (const row of rows) {
      const part = steps.reduce<Row | undefined>(
        (outer, { name }) => outer && partOf(outer, name),
        row,
      );
      if (part === undefined || isNull(part.node)) continue;
      problems.report(
        part.node.place,
        `an example cannot write a value with the method ${quote(value.name)}`,
        steps.length > 0
          ? "leave the field out: it is then the same throughout the example"
          : "test this order on real instances, in a test of your own",
      );
      return;
    }
  }
}

interface Row {
  readonly node: Node;
  readonly value: unknown;
}

/**
 * A field that no record gives is the same in all. One that only some give is
 * missing from the others, which only an optional field can be.
 */
function settleOmissions(
  rows: readonly Row[],
  paths: readonly (readonly Field[])[],
  scope: Scope,
): void {
  const given = rows.filter(({ node }) => node.kind === "mapping");
  for (const [field, ...rest] of paths.flatMap(fieldPaths)) {
    if (field === undefined) continue;
    const inner = given.map((row) => partOf(row, field.name));
    if (inner.every((part) => part === undefined)) continue;
    given.forEach(({ node, value }, index) => {
      if (inner[index] !== undefined) return;
      if (field.type.kind === "optional") {
        Object.defineProperty(Object(value), field.name, {
          value: undefined,
          enumerable: true,
        });
      } else if (Object.keys(value ?? {}).length >= entriesOf(node).length) {
        scope.problems.report(
          node.place,
          `this record leaves out ${quote(field.name)}, which others in the example give`,
          "give it in every record, or in none",
        );
      }
    });
    const type = required(field.type);
    if (type.kind !== "record") continue;
    settleOmissions(
      inner.filter((part) => part !== undefined),
      rest.length > 0 ? [rest] : type.decl.key.terms.flatMap(pathsRead),
      scope,
    );
  }
}

/** A whole record stands for each of its fields. */
function fieldPaths(path: Path): Path[] {
  if (!isWholeValue(path)) return [stepsOf(path)];
  const type = underlying(path.at(-1)?.type ?? BROKEN);
  return type.kind === "record" && !bareType(type.decl)
    ? type.decl.fields.map((field) => [field])
    : [];
}

function entriesOf(node: Node): readonly Entry[] {
  return node.kind === "mapping" ? node.entries : [];
}

function partOf({ node, value }: Row, name: string): Row | undefined {
  const entry = entriesOf(node).find((each) => each.name.text === name);
  return (
    entry && {
      node: entry.value,
      value: Reflect.get(Object(value) as object, name) as unknown,
    }
  );
}
