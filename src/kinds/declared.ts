/** What records and unions share: they are used through functions of their own. */
import {
  call,
  signatureOf,
  type Operation,
  type Signature,
} from "../code/code.js";
import { coreNames } from "../ir/names.js";
import type { Decl, TypeOf } from "../ir/types.js";
import { COMPOSITE, type FileTypes, type Kind, type Site } from "./kind.js";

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

/** How to write the parts of one kind of declaration, under a given name. */
export interface Definer<D> {
  keyType(types: FileTypes, decl: D, name: string): string;
  method(types: FileTypes, decl: D, method: Method, name: string): string;
}

export function declaredKind<T extends TypeOf<"record" | "union">>(
  definer: Definer<T["decl"]>,
): Omit<Kind<T>, "records" | "closed" | "layout" | "column"> {
  const named =
    (method: Method) =>
    ({ decl }: T, { file, types }: Site): string =>
      importedMethod(types, decl, method) ??
      file.hoistFunction(
        `${method} ${file.idOf(decl)}`,
        method + decl.name,
        (name) => definer.method(types, decl, method, name),
      );
  return {
    ...COMPOSITE,
    sequence: false,
    state: ({ decl }, n) => n.declared(decl),
    declare: ({ decl }, { file, types, keysOnly }) => {
      const { key } = coreNames(decl.name);
      return decl.module === undefined
        ? file.hoist(`key ${file.idOf(decl)}`, key, (name) =>
            definer.keyType(types, decl, name),
          )
        : file.exported(decl.module, keysOnly ? key : decl.name, true);
    },
    label: ({ decl }) => decl.name,
    code: {
      compare: named("compare"),
      equals: named("equals"),
      mix: (type, site) => (hash, value) =>
        call(
          site.file.runtime("mix"),
          hash,
          call(named("hash")(type, site), value),
        ),
      write: named("write"),
      read: named("read"),
      check: named("check"),
    },
  };
}

function isPublic(method: Method): method is "compare" | "equals" | "hash" {
  return method === "compare" || method === "equals" || method === "hash";
}

/** The public function, where there is one that this file can use. */
function importedMethod(
  { file }: FileTypes,
  { module, name }: Decl,
  method: Method,
): string | undefined {
  if (module === undefined || !isPublic(method)) return undefined;
  // The public file imports the tuned one, so an import the other way would be a cycle.
  if (module === file.module && file.role === "tuned") return undefined;
  return file.exported(module, coreNames(name)[method]);
}
