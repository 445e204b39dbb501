/** The databases that need no server, as far as the project under test has them. */

export interface Engine {
  readonly dialect: "postgres" | "sqlite";
  readonly exec: (text: string) => unknown;
  readonly run: (query: {
    text: string;
    values: unknown[];
  }) => Promise<unknown[]>;
  readonly register: (name: string, body: unknown) => void;
}

/** Imports a package as the test file would. */
export type Load = (name: string) => Promise<unknown>;

/** Each has some of these. */
interface Driver {
  exec(text: string): unknown;
  query(text: string, values: unknown[]): Promise<{ rows: unknown[] }>;
  all?(text: string, values: unknown[]): unknown[];
  prepare(text: string): { all(...values: unknown[]): unknown[] };
  function(name: string, ...rest: unknown[]): void;
}

type Package = Record<string, new (path?: string) => Driver>;

/** Each with its class. */
const PACKAGES = [
  ["postgres", "@electric-sql/pglite", "PGlite"],
  ["sqlite", "better-sqlite3", "default"],
  ["sqlite", "node-sqlite3-wasm", "Database"],
  ["sqlite", "node:sqlite", "DatabaseSync"],
] as const;

function engineOf(dialect: Engine["dialect"], db: Driver): Engine {
  const flags = { deterministic: true };
  return {
    dialect,
    exec: (text) => db.exec(text),
    run: async ({ text, values }) =>
      dialect === "postgres"
        ? (await db.query(text, values)).rows
        : (db.all?.(text, values) ?? db.prepare(text).all(...values)),
    register: (name, body) =>
      db.function(name, ...(db.all ? [body, flags] : [flags, body])),
  };
}

/** PGlite takes seconds to start, so each is started once in a process. */
const started = new Map<string, Engine>();

/** The first of each dialect that starts. `faults` gets the reason why any other that is installed did not. */
export async function findEngines(
  load: Load,
  dialects: readonly string[],
  faults: string[],
): Promise<Engine[]> {
  const engines = new Map<string, Engine>();
  for (const [dialect, name, constructor] of PACKAGES) {
    if (engines.has(dialect) || !dialects.includes(dialect)) continue;
    const found = await load(name).catch(() => undefined);
    if (found === undefined) continue;
    try {
      const all = { ...Object(Object(found).default), ...found } as Package;
      const Database = (all[constructor] ?? found) as Package[string];
      const path = dialect === "sqlite" ? ":memory:" : undefined;
      const engine = started.get(name) ?? engineOf(dialect, new Database(path));
      await engine.exec("SELECT 1");
      started.set(name, engine);
      engines.set(dialect, engine);
    } catch (error) {
      faults.push(`${name} did not start: ${String(error)}`);
    }
  }
  return [...engines.values()];
}
