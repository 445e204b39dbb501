/** What records and unions share: they are used through functions of their own. */
import {
  call,
  declareFunction,
  signatureOf,
  type Operation,
  type Signature,
} from "../code/code.js";
import { coreNames } from "../ir/names.js";
import type { Decl, TypeOf } from "../ir/types.js";
import { DEFAULTS, type FileTypes, type Kind, type Site } from "./kind.js";

/** A function that a record, union or ordering has. */
export type Method = Exclude<Operation, "mix"> | "hash";

export function methodSignature(
  method: Method,
  keyType: string,
  { file }: FileTypes,
): Signature {
  return method === "hash"
    ? { parameters: [["key", keyType]], result: "number" }
    : signatureOf(method, keyType, file, "key");
}

export function declaredKind<T extends TypeOf<"record" | "union">>(
  declareKeyType: (types: FileTypes, decl: T["decl"], name: string) => string,
  bodyOf: (types: FileTypes, decl: T["decl"], method: Method) => string[],
): Omit<Kind<T>, "layout"> {
  const named = (method: Method, type: T, { file, types }: Site): string => {
    const { decl } = type;
    const declare = (name: string): string =>
      declareFunction({
        ...methodSignature(method, types.typeOf(type, true), types),
        name,
        statements: bodyOf(types, decl, method),
      });
    const key = `${method} ${file.idOf(decl)}`;
    return (
      importedMethod(types, decl, method) ??
      file.hoistFunction(key, method + decl.name, declare)
    );
  };
  return {
    ...DEFAULTS,
    state: ({ decl }, n) => n.declared(decl),
    declare: ({ decl }, { file, types, keysOnly }) => {
      const { key } = coreNames(decl.name);
      return decl.module === undefined
        ? file.hoist(`key ${file.idOf(decl)}`, key, (name) =>
            declareKeyType(types, decl, name),
          )
        : file.exported(decl.module, keysOnly ? key : decl.name, true);
    },
    label: ({ decl }) => decl.name,
    code(operation, type, site) {
      if (operation !== "mix") return named(operation, type, site);
      return (hash, value) => {
        const own = call(named("hash", type, site), value);
        return call(site.file.runtime("mix"), hash, own);
      };
    },
  };
}

/** The public function, where there is one that this file can use. */
function importedMethod(
  { file }: FileTypes,
  { module, name }: Decl,
  method: Method,
): string | undefined {
  const isPublic =
    method === "compare" || method === "equals" || method === "hash";
  if (module === undefined || !isPublic) return undefined;
  // The public file imports the tuned one, so an import the other way would be a cycle.
  if (module === file.module && file.role === "tuned") return undefined;
  return file.exported(module, coreNames(name)[method]);
}
