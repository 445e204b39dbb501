import type { SqlCollation } from "../form.js";

export function sqlLevels(...levels: SqlCollation[]): SqlCollation {
  return {
    postgres: (text, context) =>
      levels.flatMap((level) => level.postgres(text, context)),
    sqlite: (text, context) =>
      levels.flatMap((level) => level.sqlite(text, context)),
  };
}
