/** What an ordering with `params` must satisfy. */
import { paramsRead } from "../../collations/index.js";
import { underlying } from "../../ir/members.js";
import { required } from "../../ir/optional.js";
import type { Field, Term } from "../../ir/types.js";
import { typeText } from "../../kinds/type-text.js";
import { quote, suggest } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import { BROKEN } from "../draft.js";

export function localeNamesAParam(
  { collation, place }: Term,
  params: readonly Field[] | undefined,
  problems: Problems,
): boolean {
  return paramsRead(collation).every((name) => {
    const param = params?.find((each) => each.name === name);
    if (param === undefined) {
      const names = params?.map((each) => each.name) ?? [];
      problems.report(
        place,
        `the locale $${name} names no parameter`,
        names.length > 0
          ? suggest(name, names)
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
