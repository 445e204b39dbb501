import { postgresString } from "../postgres.js";

/** The end of a PostgreSQL function that replaces each character of `t` that `table` lists. */
export function returnMapped(table: Record<string, string>): string {
  const json = postgresString(JSON.stringify(table));
  return (
    `RETURN (SELECT coalesce(string_agg(coalesce(${json}::jsonb ->> c, c), '' ORDER BY n), '') ` +
    "FROM string_to_table(t, NULL) WITH ORDINALITY AS s (c, n));"
  );
}
