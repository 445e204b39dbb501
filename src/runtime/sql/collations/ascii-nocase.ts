import type { SqlCollation } from "../form.js";
import { sql } from "../fragment.js";

/** On text that compares by its bytes, `lower` knows only ASCII. */
export const sqlAsciiNocase: SqlCollation = {
  postgres: (text) => [sql`lower(${text})`],
  sqlite: (text) => [sql`lower(${text})`],
};
