/** Where ordering a type by every field that can be seen would be a guess. */
import { ts } from "ts-morph";
import { relativePath } from "../../code/specifier.js";
import { quote, type Note } from "../../schema/diagnostics.js";
import { inFlow } from "../../schema/enum-hint.js";
import { signOfOwnOrder } from "./hidden-state.js";
import { lostBaseOf } from "./lost-base.js";
import { fieldsOf } from "./members.js";
import { exportsOf } from "./programs.js";
import { placeAt } from "./syntax.js";
import { isInstalled } from "./tsconfig.js";

export interface Doubt {
  /** Continues a sentence that starts with the type's name. */
  readonly complaint: string;
  /** Where to look, if not at its declaration. */
  readonly note?: Note;
  readonly hint: string;
}

/** `written` is where the type is named, if that is known. */
export function doubtAboutBase(
  type: ts.Type | ts.Symbol,
  checker: ts.TypeChecker,
  written?: ts.Node,
): Required<Doubt> | undefined {
  const node = lostBaseOf(type, written, checker);
  if (node === undefined) return undefined;
  const name = quote(node.getText());
  return {
    complaint: `takes fields from ${name}, which cannot be resolved`,
    note: {
      place: placeAt(node.getSourceFile(), node.getStart()),
      message: `${name} is named here`,
    },
    hint: "check its import, and that its package is installed and built; or list the fields to order by",
  };
}

/** For a type that the schema binds with no `key`. */
export function doubtAboutBound(
  type: ts.Type,
  checker: ts.TypeChecker,
): Required<Doubt> | undefined {
  const sign = signOfOwnOrder(type, checker);
  if (sign === undefined) return undefined;
  const hint = `add a "key". To order by its public fields all the same, write key: ${keyOf(type, checker)}; where it is a field of another type, "via" can order it by a function`;
  return { ...sign, hint };
}

/** For a type that is found in a field, and that the schema does not bind. */
export function doubtAboutNested(
  type: ts.Type,
  field: { readonly name: string; readonly node: ts.Declaration },
  schema: string,
  program: ts.Program,
): Required<Doubt> | undefined {
  const checker = program.getTypeChecker();
  const sign = signOfOwnOrder(type, checker);
  if (sign === undefined) return undefined;
  const key = keyOf(type, checker);
  const name = (type.aliasSymbol ?? type.getSymbol())?.name ?? "";
  const label = /^[A-Z]\w*$/.test(name) ? name : "Value";
  const reference = referenceTo(type, field.node, schema, program);
  const isDecimal = /^(?:Decimal|Big|BigNumber)$/.test(name);
  const how = isDecimal
    ? "{ method: toString, type: string }, collation: decimal"
    : `{ function: ./order.ts#valueOf${label}, type: TYPE }`;
  const via = `{ field: ${inFlow(field.name)}, via: ${how} }`;
  const binding = `${label}: { from: ${inFlow(reference ?? `FILE#${label}`)}, key: ${key}, emit: [] }`;
  const ways = `order by a function of it, with the term ${via}`;
  if (key === "[]") return { ...sign, hint: ways };
  const first = reference ? "" : "export it, or an alias for it, and ";
  const hint = `${ways}; or, to order by its public fields all the same, ${first}add the type ${binding}`;
  return { ...sign, hint };
}

function keyOf(type: ts.Type, checker: ts.TypeChecker): string {
  const names = fieldsOf(type, checker).map(({ name }) => inFlow(name));
  return `[${names.join(", ")}]`;
}

/** `FILE#NAME` for the type: from the file that declares it, or a package that `user`'s file imports. */
function referenceTo(
  type: ts.Type,
  user: ts.Node,
  schema: string,
  program: ts.Program,
): string | undefined {
  const checker = program.getTypeChecker();
  const own = [type.aliasSymbol, type.getSymbol()]
    .flatMap((symbol) => symbol?.declarations ?? [])
    .map((node) => node.getSourceFile().fileName)
    .filter((file) => !isInstalled(file))
    .map((file) => [relativePath(schema, file), file] as const);
  const packages = user
    .getSourceFile()
    .statements.filter(ts.isImportDeclaration)
    .flatMap(({ moduleSpecifier }) => {
      const { text } = moduleSpecifier as ts.StringLiteral;
      const module = checker.getSymbolAtLocation(moduleSpecifier);
      const file = module?.declarations?.[0]?.getSourceFile().fileName;
      return file && !text.startsWith(".") ? [[text, file] as const] : [];
    });
  for (const [specifier, file] of [...own, ...packages]) {
    for (const [name, symbol] of exportsOf(file, program)) {
      if (checker.getDeclaredTypeOfSymbol(symbol) === type)
        return `${specifier}#${name}`;
    }
  }
  return undefined;
}
