import type { SqlCollation } from "../form.js";
import { postgresTextLength, sqliteTextLength } from "../kinds/string.js";
import { sqlCodeunit } from "./codeunit.js";

export const sqlShortlex: SqlCollation = {
  postgres: (text, context) => [
    postgresTextLength(text),
    ...sqlCodeunit.postgres(text, context),
  ],
  sqlite: (text, context) => [
    sqliteTextLength(text),
    ...sqlCodeunit.sqlite(text, context),
  ],
};
