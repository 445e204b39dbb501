/** Collations that a database runs as functions. Indexes hold their results, so one that gives others needs a new name. */
import { encode, type Write } from "../../bytes/writer.js";
import type { SqlCollation } from "../form.js";
import { sql } from "../fragment.js";
import { postgresString } from "../postgres/literal.js";

/** Every host has it, though the language's own types leave it out. */
interface DecodingHost {
  readonly TextDecoder: new (
    label: string,
    options: { ignoreBOM: boolean },
  ) => { decode(utf8: unknown): string };
}

/** A collation that needs a function, in each of the ways that a dialect may have. */
export function byFunction(
  label: string,
  ways: Record<"plpgsql" | "host", SqlCollation["keys"]>,
  merges: boolean,
): SqlCollation {
  return {
    keys(text, site) {
      const { functions, title } = site.dialect;
      if (functions) return ways[functions](text, site);
      throw new TypeError(
        `${site.field}: ${title} cannot index the stored function that the collation ${label} needs. Give the column order: "column", or use another collation.`,
      );
    },
    merges,
  };
}

/** A function of the host's that gives byte keys: those never change, so an index on them stays valid. */
export function hostFunction(
  name: string,
  write: Write<string>,
): SqlCollation["keys"] {
  return (text, { functions }) => {
    const { TextDecoder } = globalThis as unknown as DecodingHost;
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    functions[name] = (utf8) =>
      utf8 == null ? null : encode(decoder.decode(utf8), write).slice();
    // As a blob, since some drivers would cut text at a NUL.
    return [sql`${name}(CAST(${text} AS BLOB))`];
  };
}

/** A stored function of `t`. */
export function plpgsqlFunction(
  name: string,
  body: () => string,
): SqlCollation["keys"] {
  let statement: string | undefined;
  return (text, { setup }) => {
    statement ??=
      `CREATE OR REPLACE FUNCTION ${name}(t text) RETURNS text ` +
      `LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$ BEGIN ${body()} END $$`;
    setup.add(statement);
    return [sql`${name}(${text})`];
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
