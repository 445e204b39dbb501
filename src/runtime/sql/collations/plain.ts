/** Collations that every dialect says with its own expressions. */
import type { SqlCollation } from "../form.js";

export const sqlCodepoint: SqlCollation = {
  keys: (text) => [text],
  bytewise: "always",
};

export const sqlCodeunit: SqlCollation = {
  keys: (text, { dialect }) => [dialect.byCodeUnit(text)],
  bytewise: "in ASCII",
};

export const sqlAsciiNocase: SqlCollation = {
  keys: (text, { dialect }) => [dialect.lowerAsciiText(text)],
  merges: true,
};

export const sqlShortlex: SqlCollation = {
  keys: (text, { dialect }) => [
    dialect.lengthInCodeUnits(text),
    dialect.byCodeUnit(text),
  ],
};

export function sqlLevels(...levels: SqlCollation[]): SqlCollation {
  return {
    keys: (text, site) => levels.flatMap((level) => level.keys(text, site)),
    merges: levels.every((level) => level.merges),
  };
}

/** A database follows its own version of ICU, so only the column's order is on offer. */
export const sqlLocale: SqlCollation = {
  keys(_, { field }) {
    throw new TypeError(
      `${field} is ordered by a locale, which a database follows only in its own way. Give the column order: "column".`,
    );
  },
};
