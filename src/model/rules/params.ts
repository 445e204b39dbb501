/** What an ordering with `params` must satisfy. */
import { paramsRead } from "../../collations/index.js";
import { underlying } from "../../ir/members.js";
import { required } from "../../ir/optional.js";
import type { Field, Term } from "../../ir/types.js";
import { typeText } from "../../kinds/type-text.js";
import { quote, suggest } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import type { OrderingSyntax } from "../../schema/shape.js";
import { BROKEN } from "../draft.js";

export function localeNamesAParam(
  { collation, place }: Term,
  params: readonly Field[] | undefined,
  problems: Problems,
): boolean {
  return paramsRead(collation).every((name) => {
    const param = params?.find((each) => each.name === name);
    if (param === undefined) {
      problems.report(
        place,
        `the locale $${name} names no parameter`,
        params?.length
          ? suggest(
              name,
              params.map((each) => each.name),
            )
          : `only a named ordering has any: give it params: { ${name}: string? }`,
      );
      return false;
    }
    const type = underlying(required(param.type));
    const isText =
      type.kind === "enum"
        ? type.decl.values.every((value) => typeof value === "string")
        : type.kind === "string";
    if (!isText && type !== BROKEN) {
      problems.report(
        param.place,
        `${quote(name)} holds a locale, so it cannot be ${typeText(param.type)}`,
        "make it string, or string? to allow the host's locale",
      );
    }
    return isText;
  });
}

/** Containers, tables and stored keys need an order that stays as it is. */
export function paramsAllowOnlySort(
  { params, emit, unique }: OrderingSyntax,
  problems: Problems,
): void {
  if (params === undefined) return;
  const asked = [
    ...(emit?.items.filter(({ value }) => value !== "sort") ?? []),
    ...(unique?.value ? [{ ...unique, text: "unique" }] : []),
  ];
  for (const { text, place } of asked) {
    problems.report(
      place,
      `${quote(text)} needs a fixed order, and this one changes with its params`,
      "remove it: such an ordering gives compare, equals, hash and sort",
    );
  }
}
