import { apply, call, type Operation } from "../code/code.js";
import { access, literal, memberName, propertyKey } from "../code/escape.js";
import { render } from "../code/render.js";
import type { Type, TypeOf, UnionDecl, Variant } from "../ir/types.js";
import { declaredKind, type Method } from "./declared.js";
import { literalUnion, rankFunction } from "./enum.js";
import type { FileTypes, Kind } from "./kind.js";

export function typeOfVariant({ record }: Variant): Type {
  return { kind: "record", decl: record };
}

/** The right-hand side of the union's type, or of its key type. */
export function unionType(
  types: FileTypes,
  decl: UnionDecl,
  keysOnly: boolean,
): string {
  return decl.variants
    .map((variant) => {
      const tag = `{ readonly ${memberName(decl.tag)}: ${literal(variant.tag)} }`;
      return `(${tag} & ${types.typeOf(typeOfVariant(variant), keysOnly)})`;
    })
    .join(" | ");
}

export function unionStatements(
  types: FileTypes,
  decl: UnionDecl,
  method: Method,
): string[] {
  const { file } = types;
  const field = `${decl.name}.${decl.tag}`;
  const site = types.site({ collation: { kind: "codeunit" } }, field);
  const tagOf = (value: string): string => access(value, decl.tag);
  const rank = (value: string): string => {
    const tags = decl.variants.map(({ tag }) => tag);
    const name = rankFunction(file, decl, tags, () => literalUnion(tags));
    return call(name, tagOf(value), literal(field));
  };
  const inner = (
    operation: Operation,
    variant: Variant,
    ...args: string[]
  ): string => apply(site.code(operation, typeOfVariant(variant)), ...args);
  /** A `switch` with a case for each variant: by its tag, or in a byte key by its index. */
  const dispatch = (
    result: (variant: Variant, index: string) => string,
  ): string[] => {
    const isRead = method === "read";
    const cases = decl.variants.map((variant, index) => ({
      label: literal(isRead ? index : variant.tag),
      result: result(variant, String(index)),
    }));
    const subject = isRead
      ? call(file.runtime("readCount"), "reader")
      : tagOf("key");
    const failure = isRead
      ? call(file.runtime("malformed"), "reader", literal("an unknown variant"))
      : call(
          file.runtime("undeclaredTag"),
          literal(field),
          "key",
          literal(decl.tag),
        );
    return [render("dispatch", { subject, cases, failure }).trimEnd()];
  };

  switch (method) {
    case "compare":
    case "equals":
      return [
        ...decl.variants.map((variant) => {
          const tag = literal(variant.tag);
          return `if (${tagOf("a")} === ${tag} && ${tagOf("b")} === ${tag}) return ${inner(method, variant, "a", "b")};`;
        }),
        method === "compare"
          ? `return ${call(file.runtime("compareInt"), rank("a"), rank("b"))};`
          : `return ${rank("a")} === ${rank("b")};`,
      ];
    case "hash":
      return dispatch((variant, index) => {
        const start = call(file.runtime("mix"), file.runtime("SEED"), index);
        return call(
          file.runtime("finish"),
          inner("mix", variant, start, "key"),
        );
      });
    case "write":
      return dispatch((variant, index) => {
        const at = call(file.runtime("writeCount"), "bytes", "at", index);
        return inner("write", variant, "bytes", at, "key");
      });
    case "check":
      return [
        `${call(file.runtime("checkObject"), "key", "field")};`,
        ...dispatch((variant) => inner("check", variant, "key", "field")),
      ];
    case "read":
      return dispatch((variant) => {
        const tag = `${propertyKey(decl.tag)}: ${literal(variant.tag)}`;
        const value = `{ ...${inner("read", variant, "reader")}, ${tag} }`;
        return variant.record.from || !variant.record.module
          ? `${value} as ${types.typeOf({ kind: "union", decl }, true)}`
          : value;
      });
  }
}

/** Orders by variant, as declared, and then by the variant's key. */
export const union: Kind<TypeOf<"union">> = {
  ...declaredKind<TypeOf<"union">>(
    (types, decl, name) => `type ${name} = ${unionType(types, decl, true)};`,
    unionStatements,
  ),
  closed: true,
  records: ({ decl }) => decl.variants.map(({ record }) => record),
  layout: ({ decl }, context) => {
    const members = decl.variants.map(
      (variant) => () =>
        `${JSON.stringify(variant.tag)} ${context.layout(typeOfVariant(variant))}`,
    );
    return `union ${JSON.stringify(decl.tag)} ${context.growing(decl, members)}`;
  },
};
