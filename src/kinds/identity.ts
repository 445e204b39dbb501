import { call, strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { refused, type Kind, type Site } from "./kind.js";

function serial({ file }: Site, value: string): string {
  return call(file.runtime("identity", "serialOf"), value);
}

export const identity: Kind<TypeOf<"identity">> = {
  declare: () => "object",
  label: () => "Identity",
  layout: refused,
  code: {
    compare: (_, site) => (a, b) =>
      call(
        site.file.runtime("number", "compareInt"),
        serial(site, a),
        serial(site, b),
      ),
    equals: () => strictlyEqual,
    mix: (_, site) => (hash, value) =>
      call(site.file.runtime("hash", "mix"), hash, serial(site, value)),
    write: refused,
    read: refused,
  },
  scalar: (_, site) => ({
    kind: "number",
    convert: (value) => serial(site, value),
    exact: true,
    integer: true,
  }),
};
