import { call, strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { DEFAULTS, numeric, refused, type Kind, type Site } from "./kind.js";

function serial({ file }: Site, value: string): string {
  return call(file.runtime("serialOf"), value);
}

export const identity: Kind<TypeOf<"identity">> = {
  ...DEFAULTS,
  processLocal: "the order of identity holds only within one process",
  declare: () => "object",
  label: () => "Identity",
  layout: refused,
  code(operation, type, site) {
    if (operation === "check") return site.file.runtime("checkObject");
    if (operation === "equals") return strictlyEqual;
    if (operation === "compare")
      return (a, b) =>
        call(site.file.runtime("compareInt"), serial(site, a), serial(site, b));
    if (operation !== "mix") return refused(type);
    return (hash, value) =>
      call(site.file.runtime("mix"), hash, serial(site, value));
  },
  ...numeric("small integers", (_, site) => (value) => serial(site, value)),
  state: (_, n) => n.shape("identity"),
};
