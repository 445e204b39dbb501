import { execFileSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import { build, ROOT } from "../support/build.js";
import { samples } from "./page.js";
import { temporaryLmdb } from "./stores.js";

function run(
  code: string | undefined,
  scope: Record<string, unknown>,
): Promise<void> {
  const sample = new Function(
    ...Object.keys(scope),
    `return (async () => { ${code} })();`,
  );
  return sample(...Object.values(scope));
}

test("the manual's samples run", async ({ onTestFinished }) => {
  const exports = await build(samples("yaml")[0] ?? "");
  const [scanning, checking] = samples("ts");
  const { db, close } = temporaryLmdb<string>();
  onTestFinished(close);
  await db.put(
    exports.encodeMessageKey({ room: "ops", sentAt: new Date(0), id: 1 }),
    "Old",
  );
  await db.put(
    exports.encodeMessageKey({ room: "ops2", sentAt: new Date(0), id: 2 }),
    "Elsewhere",
  );
  const log = vi.fn();
  await run(scanning, { ...exports, db, console: { log } });
  expect(log.mock.calls).toEqual([
    [7, "Deploying now"],
    [1, "Old"],
  ]);

  const stored = new Map<string, string>();
  const meta = { get: stored.get.bind(stored), put: stored.set.bind(stored) };
  await run(checking, { ...exports, meta });
  await run(checking, { ...exports, meta });
  stored.set("messages", "v1-000000000000");
  await expect(run(checking, { ...exports, meta })).rejects.toThrow("rebuild");
});

test("the LMDB example pages in a mixed-direction, case-insensitive order", () => {
  const args = ["--import", "tsx", "examples/lmdb-pages.ts"];
  const output = execFileSync(process.execPath, args, {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(output.trimEnd().split("\n")).toEqual([
    "Everyone",
    "  design/Zoe 2020, Ops/ada 2022, Ops/KIM to start",
    "  OPS/kim 2024, ops/Kim 2019, OPS/STRAUSS 2018",
    "  ops2/Al 2023, Sales/Bo 2021",
    "Ops",
    "  Ops/ada 2022, Ops/KIM to start, OPS/kim 2024",
    "  ops/Kim 2019, OPS/STRAUSS 2018",
  ]);
});

test("what the manual says of stores", async ({ onTestFinished }) => {
  const code = await build(`types:
  Score: { fields: { n: number }, emit: [bytes] }
  Flag: { fields: { on: boolean }, emit: [bytes] }`);
  expect(code.encodeScoreKey({ n: Infinity })[0]).toBe(0xff);
  expect([...code.rangeFlagKey({ on: false }).lt]).toEqual([
    ...code.encodeFlagKey({ on: true }),
  ]);

  const { db: root, close } = temporaryLmdb();
  onTestFinished(close);
  const flags = root.openDB({ name: "flags", keyEncoding: "binary" });
  await flags.put(code.encodeFlagKey({ on: true }), 1);
  const { gte: start, lt: end } = code.rangeFlagKey({});
  const scan = (db) =>
    [...db.getKeys({ start, end })].map((key) => code.decodeFlagKey(key));
  expect(scan(flags)).toEqual([{ on: true }]);
  expect(() => scan(root)).toThrow(
    expect.objectContaining({ name: "KeyDecodeError" }),
  );
});
