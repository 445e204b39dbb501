import { writeNaturalNocase } from "../../bytes/natural-nocase.js";
import { bySqliteFunction, type SqlCollation } from "../form.js";
import { sqlNatural } from "./natural.js";
import { sqlNocase } from "./nocase.js";

export const sqlNaturalNocase: SqlCollation = {
  postgres: (text, context) =>
    sqlNocase
      .postgres(text, context)
      .flatMap((folded) => sqlNatural.postgres(folded, context)),
  sqlite: /* @__PURE__ */ bySqliteFunction(
    "keygen_natural_nocase_v1",
    writeNaturalNocase,
  ),
};
