import { call } from "../code/code.js";
import { literal } from "../code/escape.js";
import type { SourceFile } from "../code/source-file.js";
import { nameSuffix } from "../ir/names.js";
import type { CollationOf } from "../ir/types.js";
import { runtime, type CollationRule } from "./rule.js";

function noBytes(): never {
  throw new Error("A locale collation has no byte keys.");
}

export function locale(collation: CollationOf<"locale">): CollationRule {
  const settings = (
    ["sensitivity", "numeric", "caseFirst", "ignorePunctuation"] as const
  ).flatMap((option) => {
    const value = collation.options[option];
    return value === undefined ? [] : [`${option}: ${literal(value)}`];
  });
  const args = [literal(collation.locale), `{ ${settings.join(", ")} }`];
  const layout = `locale ${args.join(" ")}`;
  const label = nameSuffix(collation.name ?? collation.locale);

  const compare = (file: SourceFile): string =>
    file.hoist(layout, `compare${label}`, (name) => {
      const create = file.runtime("localeOrder");
      return `const ${name} = /* @__PURE__ */ ${call(create, ...args)};`;
    });

  return {
    label,
    words: `in the locale ${[collation.locale, ...settings].join(", ").replaceAll('"', "")}`,
    layout,
    ignores: [`what ${layout} finds equal`],
    processLocal:
      "a locale collation has no sort key, and changes with the host's ICU version",
    hashed: false,
    shorterFirst: false,
    code: {
      compare,
      equals: (file) => (a, b) => `${call(compare(file), a, b)} === 0`,
      mix: runtime("mixNothing"),
      write: noBytes,
      read: noBytes,
    },
    sortKey: undefined,
    spelling: undefined,
    state: (n) =>
      n.shape("locale", [
        n.value(collation.locale),
        n.value(collation.options),
      ]),
  };
}
