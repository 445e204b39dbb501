import type { SqlCollation } from "../form.js";
import { sql } from "../fragment.js";
import { postgresString } from "../postgres.js";

/** As `codepoint`, but with U+E000 to U+FFFF moved above all the rest. */
export const sqlCodeunit: SqlCollation = {
  // Each gets the last code point before it, and that one itself is kept below them.
  postgres(text) {
    const [last, lowered, moved, raised] = [
      "\u{10ffff}",
      "\u{10ffff}!",
      "[\ue000-\uffff]",
      "\u{10ffff}\\&",
    ].map(postgresString) as [string, string, string, string];
    return [
      sql`regexp_replace(replace(${text}, ${last}, ${lowered}), ${moved}, ${raised}, 'g')`,
    ];
  },
  // Their first bytes become two that UTF-8 never uses.
  sqlite: (text) => [
    sql`replace(replace(${text}, x'EE', x'F5'), x'EF', x'F6')`,
  ],
  native: /^uuid$/,
};
