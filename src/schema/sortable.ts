import type { RecordSyntax, TermsSyntax } from "./shape.js";
import type { Scalar } from "./tree.js";

/** Each sortable name with its terms. One term may be written without a list. */
export function sortableTerms({
  sortable,
}: RecordSyntax): { name: Scalar; value: TermsSyntax }[] {
  return (sortable?.entries ?? []).flatMap(({ name, value }) => {
    if (value === undefined) return [];
    const { place } = value;
    return {
      name,
      value:
        value.kind === "list"
          ? value
          : { kind: "list", items: [value], place, damaged: false },
    };
  });
}

/** The terms of each named ordering and sortable name. */
export function furtherTerms(syntax: RecordSyntax): TermsSyntax[] {
  return [
    ...(syntax.orderings?.entries ?? []),
    ...sortableTerms(syntax),
  ].flatMap(({ value }) =>
    value?.kind === "object" ? value.by : (value ?? []),
  );
}
