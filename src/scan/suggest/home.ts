/** Where a schema's `from` would find the type of the elements. */
import { resolve } from "node:path";
import { fieldsOf } from "../../model/from/members.js";
import { exportsOf } from "../../model/from/programs.js";
import { libraryName } from "../../model/from/syntax.js";
import { isInstalled } from "../../model/from/tsconfig.js";
import type { ElementType } from "../types/declared.js";

export interface Home {
  readonly file: string;
  readonly name: string;
}

export function typeNameOf({ type, at }: ElementType): string | undefined {
  const name = (type.aliasSymbol ?? type.getSymbol())?.name;
  const isNamed = !name?.startsWith("__") && !libraryName(type);
  return isNamed && at([])?.kind === "record" ? name : undefined;
}

export function homeOf(element: ElementType): Home | undefined {
  const { type, program } = element;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const [declaration] = symbol?.declarations ?? [];
  const name = typeNameOf(element);
  if (!name || !declaration || type.isUnion()) return undefined;
  const source = declaration.getSourceFile();
  const file = resolve(source.fileName);
  const isUsable =
    !("typeParameters" in declaration && declaration.typeParameters) &&
    /(?<!\.d)\.[cm]?tsx?$/.test(file) &&
    !isInstalled(file) &&
    program.getSyntacticDiagnostics(source).length === 0 &&
    exportsOf(file, program).get(name) === symbol &&
    fieldsOf(type, program.getTypeChecker()).length > 0;
  return isUsable ? { file, name } : undefined;
}
