/** Holds a database to the generated sort, on random schemas and rows. */
import { expect } from "vitest";
import { Random } from "../reference/random.js";
import { build, type Exports } from "../support/build.js";
import { select, walk, type Engine, type Row } from "./engines.js";
import { checkWindow } from "./windows.js";
import { expectSeeks } from "./plans.js";
import { createLevels, RandomTable, schemaOf } from "./random-table.js";

const ids = (rows: readonly Row[]) => rows.map(({ id }) => id);

interface Trial {
  readonly engine: Engine;
  readonly table: RandomTable;
  readonly order: Exports;
  readonly compare: (a: Row, b: Row) => number;
  /** What the table holds, sorted. */
  readonly rows: Row[];
}

/** The engine must be empty. */
export async function checkRandomTables(
  engine: Engine,
  seed: number,
  count: number,
) {
  const random = new Random(seed);
  const tables = random.list(
    count,
    count,
    (i) => new RandomTable(random, `T${i}`, engine.dialect),
  );
  const api = await build(schemaOf(tables));
  await createLevels(engine);
  for (const table of tables) {
    const { name } = table;
    const all = api[`sort${name}`](table.rows(engine, 45)).filter(
      (row, i, sorted) => i === 0 || !api[`equals${name}`](sorted[i - 1], row),
    );
    const spare = all.filter((_, i) => i % 4 === 1);
    const rows = all.filter((row) => !spare.includes(row));
    await table.create(engine);
    await table.insert(engine, random.shuffled(rows));

    const options = {
      ...table.options(engine),
      ...(random.oneIn(2) && { alias: "t" }),
    };
    const from = `FROM "${name}" t`;
    const trial = async (orderBy?: Row[]): Promise<Trial> => {
      const order = api[`sql${name}`]({ ...options, orderBy });
      const compare = api[`order${name}By`](orderBy ?? []);
      await engine.prepare(order);
      if (!orderBy) await createIndex(engine, order, name);
      return { engine, table, order, compare, rows: rows.toSorted(compare) };
    };
    try {
      const chosen = await trial(chosenTerms(table));
      await checkOrder(chosen, from, spare);
      const own = await trial();
      await checkOrder(own, from, spare);
      await checkSeeks(own);
      await checkPrefix(own, from);
      const typed = table.options(engine, true);
      await checkColumnOrder(
        own,
        api[`sql${name}`]({ ...typed, order: "column" }),
      );
      await checkChanges(own, spare);
    } catch (error) {
      (error as Error).message +=
        `\nin ${JSON.stringify([table.types, options])}`;
      throw error;
    }
  }
}

async function createIndex(engine: Engine, order: Exports, name: string) {
  try {
    await engine.exec(order.createIndex(name));
  } catch (error) {
    // MySQL's are short.
    if (!/key was too long|limit for an index in MySQL/.test(String(error)))
      throw error;
  }
}

/** Pages follow the database's own `ORDER BY`, unless its collation finds two keys equal. */
async function checkColumnOrder(trial: Trial, order: Exports) {
  const { engine, table } = trial;
  const keys = order.orderBy.replace(/ DESC| NULLS (FIRST|LAST)/g, "");
  const from = `FROM "${table.name}"`;
  const rows = await select(
    engine,
    `SELECT id ${from} ORDER BY ${order.orderBy}`,
  );
  const groups = await select(engine, `SELECT 1 ${from} GROUP BY ${keys}`);
  if (groups.length === rows.length)
    await checkPages({ ...trial, order }, rows);
}

function chosenTerms(table: RandomTable): Row[] {
  const { random, leaves } = table;
  const own = leaves.filter(({ name }) => !name.includes("."));
  return random.list(1, 2, () => {
    if (random.oneIn(4)) return table.placed({ field: "at" });
    const { name, column } = random.pick(own);
    const collates = column.type === "string" && random.oneIn(2);
    return table.placed({
      field: name,
      ...(collates && {
        collation: random.pick(
          table.dialect === "mysql"
            ? ["codepoint"]
            : ["natural", "codepoint", "nocase"],
        ),
      }),
    });
  });
}

async function checkOrder(trial: Trial, from: string, spare: Row[]) {
  const { engine, table, order, compare, rows } = trial;
  const { random } = table;
  const tail = ` ORDER BY ${order.orderBy}`;
  expect(ids(await select(engine, `SELECT id ${from}`, tail))).toEqual(
    ids(rows),
  );

  for (const key of random.shuffled([...rows, ...spare]).slice(0, 3)) {
    for (const [side, sign] of [
      ["after", 1],
      ["before", -1],
    ] as const) {
      const found = await select(
        engine,
        `SELECT id ${from} WHERE `,
        order[side](key),
        tail,
      );
      expect(ids(found)).toEqual(
        ids(rows.filter((row) => compare(row, key) === sign)),
      );
    }
  }
  await checkPages(trial, rows);
  await checkWindow(random, ids(rows), (request) =>
    order.page(engine.run, { from: table.name, ...request }),
  );
}

async function checkPages(
  { engine, table, order }: Trial,
  rows: Row[],
  where?: unknown,
) {
  for (const side of ["first", "last"]) {
    const request = {
      from: table.name,
      select: ["id"],
      where,
      [side]: 3 + table.random.below(8),
    };
    const read = await walk(engine, order, request);
    const pages = side === "first" ? read : read.toReversed();
    expect(pages.flatMap((page) => page.rows)).toEqual(
      rows.map(({ id }) => ({ id })),
    );
    expect(
      pages.map((page) => [page.hasPreviousPage, page.hasNextPage]),
    ).toEqual(pages.map((_, i) => [i > 0, i < pages.length - 1]));
  }
}

/** From several cursors in each direction, the index alone finds the rows. */
async function checkSeeks({ engine, table, order, rows }: Trial) {
  // The slow tests count what MySQL reads, as it takes no index on so few rows.
  if (engine.dialect === "mysql") return;
  const from = table.name;
  for (const size of table.random.list(3, 3, () =>
    table.random.below(rows.length),
  )) {
    const { endCursor } = await order.page(engine.run, {
      from,
      first: size + 1,
    });
    await expectSeeks(engine, order, { from, first: 5, after: endCursor });
    await expectSeeks(engine, order, { from, last: 5, before: endCursor });
  }
}

/** Where the first term is a field that no other term reads. */
async function checkPrefix(trial: Trial, from: string) {
  const { engine, table, order, compare, rows } = trial;
  const [{ field }, ...later] = table.types[table.name].key;
  const sample = table.random.pick(rows);
  if (!(field in sample) || later.some((term) => term.field.includes(field)))
    return;
  const where = order.prefix({ [field]: sample[field] });
  const within = rows.filter(
    (row) => compare({ ...row, [field]: sample[field] }, row) === 0,
  );
  const found = await select(
    engine,
    `SELECT id ${from} WHERE `,
    where,
    ` ORDER BY ${order.orderBy}`,
  );
  expect(ids(found)).toEqual(ids(within));
  await checkPages(trial, within, where);

  // A cursor from outside the prefix still marks a place.
  const size = 1 + table.random.below(rows.length);
  const { endCursor } = await order.page(engine.run, {
    from: table.name,
    first: size,
  });
  const page = await order.page(engine.run, {
    from: table.name,
    where,
    first: 99,
    after: endCursor,
  });
  expect(ids(page.rows)).toEqual(
    ids(within.filter((row) => rows.indexOf(row) >= size)),
  );
  expect(page.hasPreviousPage).toBe(rows.indexOf(within[0]) < size);
}

/** Between pages, rows come and go, the cursor's own among them. */
async function checkChanges(
  { engine, table, order, compare, rows }: Trial,
  spare: Row[],
) {
  const { random } = table;
  const forward = random.oneIn(2);
  const waiting = random.shuffled(spare);
  const gone = new Set<number>();
  const request = { from: table.name, [forward ? "first" : "last"]: 4 };
  const read = await walk(engine, order, request, async (page) => {
    const edge = page.rows.at(forward ? -1 : 0);
    const doomed = ids([random.pick(rows), ...(random.oneIn(2) ? [edge] : [])]);
    for (const id of doomed) gone.add(id);
    await engine.exec(`DELETE FROM "${table.name}" WHERE id IN (${doomed})`);
    if (waiting.length > 0) await table.insert(engine, waiting.splice(0, 2));
  });
  const seen = ids(
    (forward ? read : read.toReversed()).flatMap((page) => page.rows),
  );
  const known = [...rows, ...spare].sort(compare);
  expect(seen).toEqual(ids(known).filter((id) => seen.includes(id)));
  expect(ids(rows).filter((id) => !gone.has(id) && !seen.includes(id))).toEqual(
    [],
  );
}
