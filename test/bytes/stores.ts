/** Real ordered stores, embedded, behind one small interface. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { open, type RootDatabase } from "lmdb";

export interface Entry {
  readonly key: Uint8Array;
  readonly value: number;
}

export interface Scan {
  readonly gte: Uint8Array;
  readonly lt: Uint8Array;
  /** The last key of the page before. */
  readonly after?: Uint8Array | undefined;
  readonly limit?: number;
}

export interface Store {
  /** Replaces the contents. Of entries with one key, the last stays. */
  fill(entries: readonly Entry[]): Promise<void>;
  /** Without `scan`, every entry. */
  read(scan?: Scan): Promise<Entry[]>;
  close(): Promise<void>;
}

export function temporaryLmdb<Value>(): {
  db: RootDatabase<Value, Uint8Array>;
  close: () => Promise<void>;
} {
  const folder = mkdtempSync(path.join(tmpdir(), "keygen-lmdb-"));
  const db = open<Value, Uint8Array>({
    path: folder,
    keyEncoding: "binary",
    noSync: true,
  });
  return {
    db,
    async close() {
      await db.close();
      rmSync(folder, { recursive: true });
    },
  };
}

export async function openLmdb(): Promise<Store> {
  const { db, close } = temporaryLmdb<number>();
  return {
    async fill(entries) {
      await db.clearAsync();
      await Promise.all(entries.map(({ key, value }) => db.put(key, value)));
    },
    async read(scan) {
      if (!scan) return [...db.getRange()];
      const { gte, lt, after, limit = Infinity } = scan;
      return [
        ...db.getRange({
          start: after ?? gte,
          exclusiveStart: after !== undefined,
          end: lt,
          limit,
        }),
      ];
    },
    close,
  };
}

export async function openPostgres(): Promise<Store> {
  const db = await PGlite.create();
  // With sequential scans off, it is the index whose order is tested.
  await db.exec(
    "CREATE TABLE entries (key bytea PRIMARY KEY, value int); SET enable_seqscan = off",
  );
  return {
    fill: (entries) =>
      db.transaction(async (transaction) => {
        await transaction.exec("TRUNCATE entries");
        for (const { key, value } of entries) {
          await transaction.query(
            "INSERT INTO entries VALUES ($1, $2) ON CONFLICT (key) DO UPDATE SET value = $2",
            [key, value],
          );
        }
      }),
    async read(scan) {
      const { rows } = await (scan
        ? db.query<Entry>(
            `SELECT * FROM entries WHERE key ${scan.after ? ">" : ">="} $1 AND key < $2 ORDER BY key LIMIT $3`,
            [scan.after ?? scan.gte, scan.lt, scan.limit ?? null],
          )
        : db.query<Entry>("SELECT * FROM entries ORDER BY key"));
      return rows;
    },
    close: () => db.close(),
  };
}
