/** Names that containers need beside their public ones. */
import { NAMESPACES, type SourceFile } from "../../../code/source-file.js";
import { nameSuffix } from "../../../ir/names.js";

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete
  do else enum eval export extends false finally for function if implements import
  in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with
  yield`.split(/\s+/),
);

export function lowerFirst(name: string): string {
  return name.replace(/^./u, (first) => first.toLowerCase());
}

/** A type parameter that hides none of the schema's types. */
export function typeParameter(file: SourceFile, wanted: string): string {
  return file.hoist(`type parameter ${wanted}`, wanted, () => "");
}

/** A parameter for each text, each distinct from the others and from the imports. */
export function parameterNames(texts: readonly string[]): string[] {
  const used = new Set(Object.values(NAMESPACES));
  return texts.map((text) => {
    let name = lowerFirst(nameSuffix(text));
    if (!/^[A-Za-z$_][\w$]*$/.test(name))
      name = `field${text.replace(/\D/g, "")}`;
    while (RESERVED.has(name) || used.has(name)) name += "_";
    used.add(name);
    return name;
  });
}
