import type { SqlCollation } from "../form.js";

/** UTF-8 sorts by code point as it stands. */
export const sqlCodepoint: SqlCollation = {
  postgres: (text) => [text],
  sqlite: (text) => [text],
  native: /^(uuid|(text|varchar.*|character varying.*) collate "c")$/,
};
