/** `released-0.2.0.json` is what that release gave. Users hold its like, so it is never recorded again. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { EMBEDDED } from "./engines.js";
import {
  createReleasedTable,
  RELEASED_ORDERS,
  RELEASED_SCHEMA,
} from "./released.js";

const RECORD = JSON.parse(
  readFileSync(new URL("released-0.2.0.json", import.meta.url), "utf8"),
);

test.each(EMBEDDED)(
  "the cursors and indexes of 0.2.0 still serve on %s",
  async (_, open) => {
    const api = await build(RELEASED_SCHEMA);
    const engine = await open();
    const { dialect } = engine;
    await createReleasedTable(engine);
    for (const [i, [name, options]] of RELEASED_ORDERS.entries()) {
      const { index, ids, cursors } = RECORD[dialect][i];
      const order = api[name]({ ...options, dialect });
      await engine.prepare(order);
      expect(order.createIndex("items")).toBe(index);
      for (const [at, after] of cursors.split(" ").entries()) {
        const page = await order.page(engine.run, {
          from: "items",
          first: 9,
          after,
        });
        expect(page.rows.map(({ id }) => String(id))).toEqual(
          ids.split(" ").slice(at + 1),
        );
        expect(page.cursors).toEqual(cursors.split(" ").slice(at + 1));
      }
    }
  },
);
