/** An ordering's `examples`. */
import { required } from "../ir/optional.js";
import type { Example, Field, Ordering } from "../ir/types.js";
import { quote } from "../schema/diagnostics.js";
import type { ExampleSyntax } from "../schema/shape.js";
import type { Entry, Node } from "../schema/tree.js";
import { pathsRead } from "../values/index.js";
import { ValueReader } from "./example-values.js";
import type { TermScope } from "./resolve-term.js";

export function resolveExample(
  syntax: ExampleSyntax,
  ordering: Ordering,
  scope: TermScope,
): Example[] {
  const { problems } = scope;
  if (!syntax.sorted && !syntax.equal && syntax.lost.length === 0) {
    problems.report(
      syntax.place,
      "the example claims nothing",
      'list records under "sorted" or "equal"',
    );
  }
  const reader = new ValueReader(problems, scope.unreadable);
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
      value: reader.record(node, ordering.record),
    }));
    settleOmissions(rows, ordering.terms.flatMap(pathsRead), scope);
    return { claim, values: rows.map(({ value }) => value), place };
  });
}

interface Row {
  readonly node: Node;
  readonly value: object;
}

/**
 * A field that no record gives is the same in all. One that only some give is
 * missing from the others, which only an optional field can be.
 */
function settleOmissions(
  rows: readonly Row[],
  paths: readonly (readonly Field[])[],
  scope: TermScope,
): void {
  const given = rows.filter(({ node }) => node.kind === "mapping");
  for (const [field, ...rest] of paths) {
    if (field === undefined) continue;
    const inner = given.map((row) => partOf(row, field.name));
    if (inner.every((part) => part === undefined)) continue;
    given.forEach(({ node, value }, index) => {
      if (inner[index] !== undefined) return;
      if (field.type.kind === "optional") {
        Object.defineProperty(value, field.name, {
          value: undefined,
          enumerable: true,
        });
      } else if (Object.keys(value).length >= entriesOf(node).length) {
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

function entriesOf(node: Node): readonly Entry[] {
  return node.kind === "mapping" ? node.entries : [];
}

function partOf({ node, value }: Row, name: string): Row | undefined {
  const entry = entriesOf(node).find((each) => each.name.text === name);
  return (
    entry && {
      node: entry.value,
      value: Object(Reflect.get(value, name)) as object,
    }
  );
}
