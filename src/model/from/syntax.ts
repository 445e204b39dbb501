/** Small questions about the compiler's nodes and symbols. */
import { resolve } from "node:path";
import { ts } from "ts-morph";
import type { Note } from "../../schema/diagnostics.js";
import type { Place } from "../../schema/place.js";

export function placeAt(source: ts.SourceFile, offset: number): Place {
  const { line, character } = source.getLineAndCharacterOfPosition(offset);
  return {
    file: resolve(source.fileName),
    line: line + 1,
    column: character + 1,
  };
}

/** Where a declaration's name stands. */
export function placeOf(node: ts.Declaration): Place {
  const name = ts.getNameOfDeclaration(node) ?? node;
  return placeAt(node.getSourceFile(), name.getStart());
}

export function declaredHere(node: ts.Declaration): Note {
  return { place: placeOf(node), message: "it is declared here" };
}

/** What an import or re-export finally stands for. */
export function original(
  symbol: ts.Symbol,
  checker: ts.TypeChecker,
): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : symbol;
}

/** Whether the file is one of the compiler's own, such as `lib.es5.d.ts`. */
export function isLibrary(source: ts.SourceFile): boolean {
  return /\/node_modules\/typescript\/lib\/lib\.[^/]*d\.ts$/.test(
    source.fileName,
  );
}

/** The name of an interface of the language or the DOM, such as `Date`. */
export function libraryName(type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Interface)) return undefined;
  const declarations = symbol.declarations ?? [];
  return declarations.some((node) => isLibrary(node.getSourceFile()))
    ? symbol.name
    : undefined;
}

/** What a class or interface extends, or the sides of an intersection. */
export function basesOf(
  type: ts.Type,
  checker: ts.TypeChecker,
): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const generic = (type as Partial<ts.TypeReference>).target ?? type;
  return generic.isClassOrInterface() ? checker.getBaseTypes(generic) : [];
}
