/**
 * What the compiler knows of the elements that a comparator is given. ESLint's parser brings a
 * compiler of its own, of any version, so nothing here reads `ts.TypeFlags` or `ts.SyntaxKind`.
 */
import { ts } from "ts-morph";
import type { Site } from "../source/sites.js";

type Scalar = "string" | "number" | "bigint" | "boolean" | "date";

export interface Known {
  /** "mixed" is text or a number. */
  readonly kind: Scalar | "mixed" | "list" | "tuple" | "record" | "other";
  readonly isOptional: boolean;
  /** For a union of literals. */
  readonly values?: readonly unknown[] | undefined;
  /** For a tuple. */
  readonly size?: number | undefined;
}

export interface Declared extends Known {
  /** Which of null and undefined it admits. */
  readonly missing: readonly (null | undefined)[];
  /** Whether the type is the whole story. In a union of records, a test may rule some of it out. */
  readonly isExact: boolean;
}

export interface ElementType {
  readonly type: ts.Type;
  readonly program: ts.Program;
  /** False with `strictNullChecks` off, where a value of any type may be null. */
  readonly isStrict: boolean;
  /** The type at a path, or of what a method of that returns. */
  at(path: readonly string[], method?: string): Declared | undefined;
  /** The type of `a[key]`, if the type of the key lists the fields that it can name. */
  ofAccess(node: ts.Node): Declared | undefined;
}

/** `options` are the user's, where the program has others. */
export function elementAt(
  site: Site,
  program: ts.Program,
  options = program.getCompilerOptions(),
): ElementType | undefined {
  const checker = program.getTypeChecker();
  const typeOf = (node: ts.Node | undefined): ts.Type | undefined => {
    const twin = node && counterpart(node, program);
    return twin && checker.getTypeAtLocation(twin);
  };
  const known = (of?: ts.Type, isExact = true): Declared | undefined =>
    of && describe(of, checker, isExact);
  const present = (node: ts.Node | undefined): ts.Type | undefined =>
    typeOf(node)?.getNonNullableType();
  const list = site.via === "sort" ? present(site.list) : undefined;
  // The keys of an object are text by their type, even where they are all numbers.
  if (
    /^Object\.keys\([^)]*\)$/.test(site.list?.getText() ?? "") &&
    /\bany\b/.test(site.comparator?.getText() ?? "")
  )
    return undefined;
  const isArray = (each: ts.Type): boolean =>
    checker.isArrayType(each) || checker.isTupleType(each);
  // With no comparator, a typed array sorts by value, and a library's collection by its own rules.
  const isPlain = list && (site.comparator || partsOf(list).every(isArray));
  let type = isPlain ? list.getNumberIndexType() : undefined;
  if (!known(type) && site.option !== "getSortComparator") {
    const [call] = present(site.comparator)?.getCallSignatures() ?? [];
    type = call?.parameters[0] && checker.getTypeOfSymbol(call.parameters[0]);
  }
  if (!type || !known(type)) return undefined;
  return {
    type,
    program,
    isStrict: options.strictNullChecks ?? options.strict ?? true,
    at(path, method) {
      let found: ts.Type | undefined = type;
      // A grid's types say that any cell may be missing, or that none is.
      let isExact = site.via !== "option" || path.length > 0;
      for (const step of method === undefined ? path : [...path, method]) {
        if (!found) return undefined;
        const variants: ts.Type[] = partsOf(found.getNonNullableType());
        const members = variants.map((each) => memberOf(each, step, checker));
        isExact &&= new Set(members).size === 1;
        found = memberOf(found, step, checker);
      }
      if (method === undefined) return known(found, isExact);
      const call = found?.getCallSignatures().find((x) => !x.parameters[0]);
      return known(call?.getReturnType(), isExact);
    },
    ofAccess(node) {
      const { argumentExpression } = node as ts.ElementAccessExpression;
      const keys = known(typeOf(argumentExpression))?.values;
      const type = keys && known(typeOf(node));
      // Each sort reads one field, so the kinds of different fields do not mix.
      return type?.kind === "mixed" ? { ...type, kind: "other" } : type;
    },
  };
}

/** The same node in the program's own tree, if that has the same text. */
function counterpart(node: ts.Node, program: ts.Program): ts.Node | undefined {
  const own = node.getSourceFile();
  const source = program.getSourceFile(own.fileName);
  if (source === own) return node;
  const find = (each: ts.Node): ts.Node | undefined => {
    if (each.pos > node.pos || each.end < node.end) return undefined;
    const isSame = each.pos === node.pos && each.end === node.end;
    return each.forEachChild(find) ?? (isSame ? each : undefined);
  };
  return source?.text === own.text ? find(source) : undefined;
}

function memberOf(
  type: ts.Type,
  name: string,
  checker: ts.TypeChecker,
): ts.Type | undefined {
  const owner = checker.getApparentType(type.getNonNullableType());
  const member = owner.getProperty(name);
  const isHidden = /^(private|protected)\b/.test(
    member?.valueDeclaration?.getText() ?? "",
  );
  return member && !isHidden ? checker.getTypeOfSymbol(member) : undefined;
}

function partsOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** The name of a built-in type, such as `undefined` or `any`. */
function intrinsic(type: ts.Type): string {
  return (type as { intrinsicName?: string }).intrinsicName ?? "";
}

function describe(
  given: ts.Type,
  checker: ts.TypeChecker,
  isExact: boolean,
): Declared | undefined {
  const all = partsOf(checker.getBaseConstraintOfType(given) ?? given);
  const missing = [undefined, null].filter((value) =>
    all.some((each) => intrinsic(each) === String(value)),
  );
  const types = all.filter((x) => !/^(undefined|null)$/.test(intrinsic(x)));
  const kinds = new Set(types.map((each) => kindOf(each, checker)));
  const [first] = kinds;
  if (!first || kinds.has(undefined)) return undefined;
  // One call of a generic function has only one of the kinds.
  const isMixed =
    [...kinds].sort().join() === "number,string" && !given.isTypeParameter();
  const values = types.flatMap((each) =>
    each.isStringLiteral() || each.isNumberLiteral() ? each.value : [],
  );
  return {
    kind: kinds.size === 1 ? first : isMixed ? "mixed" : "other",
    isOptional: missing.length > 0,
    missing,
    isExact,
    values: values.length === types.length ? [...new Set(values)] : undefined,
    size: (types[0] as Partial<ts.TupleTypeReference>).target?.fixedLength,
  };
}

function kindOf(
  type: ts.Type,
  checker: ts.TypeChecker,
): Known["kind"] | undefined {
  const isUnsaid = /^(any|error|unresolved|unknown|never|void|object)$/;
  // A template type, as for `${number}`, admits only some text.
  if (isUnsaid.test(intrinsic(type)) || "texts" in type) return undefined;
  if (type.isIntersection()) {
    // A brand leaves a primitive what it is.
    const kinds = type.types.flatMap((each) => kindOf(each, checker) ?? []);
    return kinds.find((kind) => kind !== "record") ?? kinds[0];
  }
  const apparent = checker.getApparentType(type);
  const { name: own = "", declarations = [] } = apparent.getSymbol() ?? {};
  // The compiler may be installed under any name.
  const isBuiltIn = declarations.some((each) =>
    /\/lib\.[^/]*d\.ts$/.test(each.getSourceFile().fileName),
  );
  const name = isBuiltIn && own !== "__type" ? own : "";
  if (/^(String|Number|BigInt|Boolean|Date)$/.test(name))
    return name.toLowerCase() as Scalar;
  if (apparent !== type) return undefined;
  if (checker.isTupleType(type)) {
    const { target } = type as ts.TupleTypeReference;
    const isOpen = target.combinedFlags & ts.ElementFlags.NonRequired;
    return isOpen ? "other" : "tuple";
  }
  if (checker.isArrayType(type)) return "list";
  const isRecord =
    !name &&
    type.getCallSignatures().length === 0 &&
    type.getProperties().length > 0;
  return isRecord ? "record" : "other";
}
