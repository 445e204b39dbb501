import { call } from "../code/code.js";
import { access, literal } from "../code/escape.js";
import type { SourceFile } from "../code/source-file.js";
import { hasGap, orMissing } from "../ir/optional.js";
import { columnPath, pathText, stepsOf } from "../ir/terms.js";
import type { ValueOf } from "../ir/types.js";
import type { Form, Source } from "./form.js";

/** The fields of the record in a variable. */
export function fieldsOf(file: SourceFile, record: string): Source {
  return (path) => {
    let code = record;
    let plain = true;
    let chain = false;
    for (const { name, type } of stepsOf(path)) {
      const inherited = type.kind === "optional" && name in Object.prototype;
      code = inherited
        ? call(file.runtime("ownField"), code, literal(name))
        : access(code, name, chain);
      plain &&= !inherited && !chain;
      chain = type.kind === "optional";
    }
    return { code, plain };
  };
}

/** A field, or a dotted path to one. */
export const field: Form<ValueOf<"field">> = {
  callsUser: false,
  type({ path }) {
    const type = path.at(-1)?.type ?? { kind: "unknown" };
    return hasGap(path) ? orMissing(type) : type;
  },
  text: ({ path }) => pathText(path),
  words: () => "",
  layout: () => "",
  identity: ({ path }) => path.map(({ name }) => name),
  print: ({ path }, { source }) => source(path),
  sql: (value, { file, kind }) =>
    call(
      file.runtime("sqlField"),
      literal(columnPath(value.path)),
      kind(value),
    ),
  state({ path }, { n }) {
    const names = path.map(({ name }) => name);
    return { field: n.value(names.length === 1 ? names[0] : names) };
  },
};
