import { apply, call, declareFunction } from "../code/code.js";
import { access, literal, memberName, propertyKey } from "../code/escape.js";
import { render } from "../code/render.js";
import type { Type, TypeOf, UnionDecl, Variant } from "../ir/types.js";
import { declaredKind, methodSignature, type Method } from "./declared.js";
import { literalUnion, rankFunction } from "./enum.js";
import type { FileTypes, Kind } from "./kind.js";

function typeOfVariant({ record }: Variant): Type {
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
  /** A `switch` with a case for each variant. */
  const dispatch = (
    subject: string,
    branch: (
      variant: Variant,
      index: string,
    ) => [label: string, result: string],
    failure: string,
  ): string[] => [
    render("dispatch", {
      subject,
      cases: decl.variants
        .map((variant, index) => branch(variant, String(index)))
        .map(([label, result]) => ({ label, result })),
      failure,
    }).trimEnd(),
  ];
  const onVariant = (
    operation: "mix" | "write" | "check",
    around: (index: string, inner: (...args: string[]) => string) => string,
  ): string[] =>
    dispatch(
      tagOf("key"),
      (variant, index) => [
        literal(variant.tag),
        around(index, (...args) =>
          apply(site.code(operation, typeOfVariant(variant)), ...args),
        ),
      ],
      call(
        file.runtime("undeclaredTag"),
        literal(field),
        "key",
        literal(decl.tag),
      ),
    );

  switch (method) {
    case "compare":
    case "equals":
      return [
        ...decl.variants.map((variant) => {
          const same = ["a", "b"].map(
            (value) => `${tagOf(value)} === ${literal(variant.tag)}`,
          );
          const inner = apply(
            site.code(method, typeOfVariant(variant)),
            "a",
            "b",
          );
          return `if (${same.join(" && ")}) return ${inner};`;
        }),
        method === "compare"
          ? `return ${call(file.runtime("compareInt"), rank("a"), rank("b"))};`
          : `return ${rank("a")} === ${rank("b")};`,
      ];
    case "hash":
      return onVariant("mix", (index, inner) => {
        const start = call(file.runtime("mix"), file.runtime("SEED"), index);
        return call(file.runtime("finish"), inner(start, "key"));
      });
    case "write":
      return onVariant("write", (index, inner) =>
        inner(
          "bytes",
          call(file.runtime("writeCount"), "bytes", "at", index),
          "key",
        ),
      );
    case "check":
      return [
        `${call(file.runtime("checkObject"), "key", "field")};`,
        ...onVariant("check", (_, inner) => inner("key", "field")),
      ];
    case "read":
      return dispatch(
        call(file.runtime("readCount"), "reader"),
        (variant, index) => {
          const fields = apply(
            site.code("read", typeOfVariant(variant)),
            "reader",
          );
          const tag = `${propertyKey(decl.tag)}: ${literal(variant.tag)}`;
          const cast =
            variant.record.from ?? variant.record.module === undefined;
          const type = cast
            ? ` as ${types.typeOf({ kind: "union", decl }, true)}`
            : "";
          return [index, `{ ...${fields}, ${tag} }${type}`];
        },
        call(
          file.runtime("malformed"),
          "reader",
          literal("an unknown variant"),
        ),
      );
  }
}

/** Orders by variant, as declared, and then by the variant's key. */
export const union: Kind<TypeOf<"union">> = {
  ...declaredKind<TypeOf<"union">>({
    keyType: (types, decl, name) =>
      `type ${name} = ${unionType(types, decl, true)};`,
    method: (types, decl, method, name) =>
      declareFunction({
        ...methodSignature(
          method,
          types.typeOf({ kind: "union", decl }, true),
          types,
        ),
        name,
        statements: unionStatements(types, decl, method),
      }),
  }),
  closed: true,
  records: ({ decl }) => decl.variants.map(({ record }) => record),
  column: () => undefined,
  layout: ({ decl }, context) => {
    const members = decl.variants.map(
      (variant) => () =>
        `${JSON.stringify(variant.tag)} ${context.layout(typeOfVariant(variant))}`,
    );
    return `union ${JSON.stringify(decl.tag)} ${context.growing(decl, members)}`;
  },
};
