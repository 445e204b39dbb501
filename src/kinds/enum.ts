import { call } from "../code/code.js";
import { literal, literals } from "../code/escape.js";
import { render } from "../code/render.js";
import type { SourceFile } from "../code/source-file.js";
import type { Decl, TypeOf } from "../ir/types.js";
import { DEFAULTS, inLine, numeric, type Kind, type Site } from "./kind.js";

type Member = string | number | boolean;

/** Up to here a `switch` is quicker than a table look-up. */
const LONGEST_SWITCH = 12;

export function literalUnion(values: readonly Member[]): string {
  return values.map(literal).join(" | ") || "never";
}

/** A function `(value, field)` that gives a value's position in `values`, or throws. */
export function rankFunction(
  file: SourceFile,
  decl: Decl,
  values: readonly Member[],
  type: () => string,
): string {
  return file.hoist(`rank ${file.idOf(decl)}`, `rank${decl.name}`, (name) =>
    values.length > LONGEST_SWITCH
      ? `const ${name} = /* @__PURE__ */ ${file.runtime("rankIn")}<${type()}>(${literals(values)});`
      : render("rank", {
          name,
          type: type(),
          values: values.map(literal),
          undeclared: file.runtime("undeclared"),
        }),
  );
}

function declare(
  { decl }: TypeOf<"enum">,
  { file }: { file: SourceFile },
): string {
  return decl.module === undefined
    ? `(${literalUnion(decl.values)})`
    : file.exported(decl.module, decl.name, true);
}

function ranker(type: TypeOf<"enum">, site: Site): string {
  const { decl } = type;
  return rankFunction(site.file, decl, decl.values, () => declare(type, site));
}

function ranked(type: TypeOf<"enum">, site: Site): (value: string) => string {
  return (value) => call(ranker(type, site), value, literal(site.field));
}

export const enumeration: Kind<TypeOf<"enum">> = {
  ...DEFAULTS,
  closed: true,
  declare,
  label: ({ decl }) => decl.name,
  layout: ({ decl }, context) =>
    `enum ${context.growing(
      decl,
      decl.values.map((value) => () => JSON.stringify(value)),
    )}`,
  code: inLine((type, site) => {
    const { file } = site;
    const rank = ranked(type, site);
    return {
      check: (value, field) => `${call(ranker(type, site), value, field)} >= 0`,
      compare: (a, b) => call(file.runtime("compareInt"), rank(a), rank(b)),
      equals: (a, b) => `${rank(a)} === ${rank(b)}`,
      mix: (hash, value) => call(file.runtime("mix"), hash, rank(value)),
      write: (bytes, at, value) =>
        call(file.runtime("writeCount"), bytes, at, rank(value)),
      read(reader) {
        const values = `${literals(type.decl.values)} as const`;
        return call(file.runtime("readMember"), reader, values);
      },
    };
  }),
  ...numeric("small integers", ranked),
  sql: ({ decl }, { file }) =>
    file.hoistConstant(`sql ${file.idOf(decl)}`, `sql${decl.name}`, () =>
      call(file.runtime("sqlEnum"), literals(decl.values)),
    ),
  state: ({ decl }, n) =>
    n.shape(
      "oneOf",
      decl.values.map((value) => n.value(value)),
    ),
};
