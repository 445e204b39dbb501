import { call } from "../code/code.js";
import { access, literal } from "../code/escape.js";
import type { SourceFile } from "../code/source-file.js";
import { nameSuffix } from "../ir/names.js";
import type { Collation, CollationOf } from "../ir/types.js";
import { LOCALE_OPTIONS } from "../schema/vocabulary.js";
import { runtime, type CollationRule } from "./rule.js";

/** The parameter that a collation reads its tag from, if it does. */
export function localeParam(collation: Collation): string | undefined {
  return collation.kind === "locale" && collation.locale.startsWith("$")
    ? collation.locale.slice(1)
    : undefined;
}

export function locale(collation: CollationOf<"locale">): CollationRule {
  const settings = LOCALE_OPTIONS.flatMap((option) => {
    const value = collation.options[option];
    return value === undefined ? [] : [`${option}: ${literal(value)}`];
  });
  const param = localeParam(collation);
  const options = `{ ${settings.join(", ")} }`;
  const args = [literal(collation.locale), options];
  const layout = `locale ${args.join(" ")}`;
  const label = nameSuffix(collation.name ?? param ?? collation.locale);

  const compare = (file: SourceFile): string =>
    param === undefined
      ? file.hoistConstant(layout, `compare${label}`, () =>
          call(file.runtime("localeOrder"), ...args),
        )
      : file.hoistLocal(
          layout,
          `compare${label}`,
          (name) =>
            `const ${name} = ${call(file.runtime("chosenLocaleOrder"), access(file.params(), param), options)};`,
        );

  return {
    label,
    words: `in the locale ${[collation.locale, ...settings].join(", ").replaceAll('"', "")}`,
    layout,
    ignores: [`what ${layout} finds equal`],
    processLocal:
      "a locale collation has no sort key, and changes with the host's ICU version",
    hashed: false,
    shorterFirst: false,
    code(operation, file) {
      if (operation === "compare") return compare(file);
      if (operation === "equals")
        return (a, b) => `${call(compare(file), a, b)} === 0`;
      if (operation === "mix") return file.runtime("mixNothing");
      throw new Error("A locale collation has no byte keys.");
    },
    sortKey: undefined,
    writePrefix: undefined,
    sql: runtime("sqlLocale"),
    state: (n) =>
      n.shape("locale", [
        param === undefined ? n.value(collation.locale) : n.param(param),
        n.value(collation.options),
      ]),
  };
}
