/** Asks the compiler what modules export, since types leave no trace at run time. */
import ts from "typescript";

const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier;

/** For each export, `value` or `type` or both, and then its public members. */
export function exportedNames(
  program: ts.Program,
  files: Record<string, string>,
): Record<string, string[]> {
  const checker = program.getTypeChecker();

  const isOwnAndPublic = ({ name, declarations = [] }: ts.Symbol) =>
    !name.startsWith("#") &&
    declarations.every(
      (node) =>
        !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
        !(ts.getCombinedModifierFlags(node) & HIDDEN),
    );

  function describe(exported: ts.Symbol): string[] {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(exported)
        : exported;
    const isType = Boolean(symbol.flags & ts.SymbolFlags.Type);
    const type = isType
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : checker.getTypeOfSymbol(symbol);
    const members = type
      .getProperties()
      .filter(isOwnAndPublic)
      .map(({ name }) => `.${name.replace(/^__(@\w+)@\d+$/, "$1")}`);
    return [
      ...(symbol.flags & ts.SymbolFlags.Value ? ["value"] : []),
      ...(isType ? ["type"] : []),
      ...members.sort(),
    ];
  }

  return Object.fromEntries(
    Object.entries(files).flatMap(([label, file]) => {
      const source = program.getSourceFile(file);
      const module = source && checker.getSymbolAtLocation(source);
      if (!module) throw new Error(`${label} is not a module.`);
      return checker
        .getExportsOfModule(module)
        .map((symbol) => [`${label} ${symbol.name}`, describe(symbol)]);
    }),
  );
}
