/** Collations that a database runs as functions. Indexes hold their results, so one that gives others needs a new name. */
import { encode, type Write } from "../../bytes/writer.js";
import type { SqlCollation, SqlSite } from "../form.js";
import { sql, type Sql } from "../fragment.js";
import { postgresString } from "../postgres/literal.js";

/** Every host has it, though the language's own types leave it out. */
interface DecodingHost {
  readonly TextDecoder: new (
    label: string,
    options: { ignoreBOM: boolean },
  ) => { decode(utf8: unknown): string };
}

export interface CollationFunction {
  readonly label: string;
  readonly name: string;
  /** For a function of the host's. It gives byte keys: those never change, so an index on them stays valid. */
  readonly write: Write<string>;
  /** The body of a stored function of `t`. */
  readonly body?: () => string;
  /** The keys in PL/pgSQL, where they are not just that function's result. */
  readonly keys?: (text: Sql, site: SqlSite, result: Sql) => Sql[];
  readonly merges?: boolean;
}

/** A collation that needs a function, in each of the ways that a dialect may have. */
export function byFunction(own: CollationFunction): SqlCollation {
  const { label, name, write, body, merges = false } = own;
  let statement: string | undefined;
  return {
    merges,
    keys(text, site) {
      const { functions, title } = site.dialect;
      if (functions === "host") {
        const { TextDecoder } = globalThis as unknown as DecodingHost;
        const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
        site.functions[name] = (utf8) =>
          utf8 == null ? null : encode(decoder.decode(utf8), write).slice();
        // As a blob, since some drivers would cut text at a NUL.
        return [sql`${name}(CAST(${text} AS BLOB))`];
      }
      if (!functions) {
        throw new TypeError(
          `${site.field}: ${title} cannot index the stored function that the collation ${label} needs. Give the column order: "column", or use another collation.`,
        );
      }
      statement ??=
        body &&
        `CREATE OR REPLACE FUNCTION ${name}(t text) RETURNS text ` +
          `LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$ BEGIN ${body()} END $$`;
      if (statement) site.setup.add(statement);
      const result = sql`${name}(${text})`;
      return own.keys?.(text, site, result) ?? [result];
    },
  };
}

/** The end of a stored function that replaces each character of `t` that `table` lists. */
export function returnMapped(table: Record<string, string>): string {
  const json = postgresString(JSON.stringify(table));
  return (
    `RETURN (SELECT coalesce(string_agg(coalesce(${json}::jsonb ->> c, c), '' ORDER BY n), '') ` +
    "FROM string_to_table(t, NULL) WITH ORDINALITY AS s (c, n));"
  );
}
