import { expect, test } from "vitest";
import { project } from "../cli/project.js";

const SCHEMA = `enums: { Level: [low, high] }
unions: { Owner: { tag: kind, variants: { user: User } } }
types:
  User: { fields: { name: string }, key: [name], emit: [] }
  Ticket:
    fields: { level: Level, id: int, owner: Owner, note: string }
    key: [level, id, owner]
    emit: [bytes]
`;

async function generated(files = {}) {
  const user = project({ "schemas/a.yaml": SCHEMA, ...files });
  await user.generate();
  const edit = (from, to) =>
    user.write({ "schemas/a.yaml": SCHEMA.replace(from, to) });
  return { user, edit };
}

const STRICT = { "keygen.config.json": '{ "storedKeys": "error" }' };

test("each edit that breaks stored keys is named", async () => {
  const { user, edit } = await generated();
  for (const [from, to, ...mentions] of [
    [
      "low, high",
      "high, low",
      "Level changed",
      'was Level: "low", "high"',
      'now Level: "high", "low"',
    ],
    ["low, high", "low", "Level changed"],
    ["low, high", "low, mid, high", "Level changed"],
    [
      "level, id,",
      "level, id desc,",
      "the terms of its key",
      "now Ticket: `level`, ascending, as Level; `id`, descending",
    ],
    [
      "id: int",
      "id: number",
      "`id`, ascending, as int",
      "`id`, ascending, as number",
    ],
    [
      "key: [name]",
      "key: [name collate nocase]",
      "Owner changed",
      "now User: `name`, ascending, ignoring case",
    ],
    [
      "{ user: User }",
      "{ bot: User, user: User }",
      "Owner changed",
      'kind "bot" is User',
    ],
    ["emit: [bytes]", "emit: []", "is gone"],
  ]) {
    edit(from, to);
    const { keyChanges } = await user.generate({ check: true });
    expect(keyChanges).toMatchObject([{ name: "Ticket", path: "a.ts" }]);
    for (const mention of mentions)
      expect(keyChanges[0].message).toContain(mention);
  }
});

test("safe edits are silent", async () => {
  const { user, edit } = await generated(STRICT);
  for (const [from, to] of [
    ["low, high", "low, high, urgent"],
    ["{ user: User }", "{ user: User, bot: User }"],
    ["note: string", "title: string?"],
    [/Level/g, "Priority"],
    ["Ticket:", "Issue:"],
    [
      "emit: [bytes]",
      "emit: [bytes, sort]\n    orderings: { byId: { by: [id], emit: [bytes] } }",
    ],
  ]) {
    edit(from, to);
    const { changes, keyChanges } = await user.generate({ check: true });
    expect(changes).not.toEqual([]);
    expect(keyChanges).toEqual([]);
  }
});

test("a schema that moves is followed, also where it changes", async () => {
  const { user } = await generated();
  user.move("schemas/a.yaml", "schemas/b.yaml");
  expect((await user.generate({ check: true })).keyChanges).toEqual([]);
  user.write({ "schemas/b.yaml": SCHEMA.replace("low, high", "high, low") });
  const { keyChanges } = await user.generate({ check: true });
  expect(keyChanges[0].message).toContain('now Level: "high", "low"');
});

test("output in another style, with CRLF and no listing, is still read", async () => {
  const { user, edit } = await generated({
    ".prettierrc": '{ "singleQuote": true, "printWidth": 30 }',
  });
  user.write({
    "generated/a.ts": user.read("generated/a.ts").replaceAll("\n", "\r\n"),
  });
  user.remove("generated/a.tuned.ts");
  edit("low, high", "high, low");
  const { keyChanges } = await user.generate();
  expect(keyChanges.map(({ message }) => message)).toEqual([
    "stored byte keys of Ticket can no longer be read: Level changed other than by additions at its end.",
  ]);
});

test("by default a run warns, even when quiet, and writes", async () => {
  const { user, edit } = await generated();
  edit("low, high", "high, low");
  const { code, stderr } = await user.keygen("--tests", "none", "--quiet");
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/warning: .*Ticket/),
  ]);
  expect(await user.drift()).toEqual([]);
});

test("with error, nothing is written until the change is accepted, and --check says why", async () => {
  const { user, edit } = await generated(STRICT);
  const before = user.texts();
  edit("low, high", "high, low");
  const refused = await user.keygen("--tests", "none");
  expect(refused.code).toBe(2);
  expect(refused.stderr).toMatch(/Ticket[^]*--accept-key-change/);
  const checked = await user.keygen("--tests", "none", "--check");
  expect(checked.code).toBe(1);
  expect(checked.stdout).toMatch(
    /stored byte keys of Ticket[^]*would break stored keys/,
  );
  expect(user.texts()).toEqual(before);
  const accepted = await user.keygen("--tests", "none", "--accept-key-change");
  expect([accepted.code, accepted.stderr]).toEqual([0, ""]);
  expect(await user.drift()).toEqual([]);
});

test("a union that is reordered in the user's code breaks the cursors of a sortable name", async () => {
  const row = (levels) =>
    `export interface Row { id: number; level: ${levels} }`;
  const user = project({
    "row.ts": row('"low" | "high"'),
    "schemas/a.yaml":
      "types: { Row: { from: ../row.ts#Row, key: [id], sortable: { level: level }, emit: [sql] } }",
  });
  await user.generate();
  expect((await user.generate()).keyChanges).toEqual([]);
  user.write({ "row.ts": row('"high" | "low"') });
  const { keyChanges } = await user.generate();
  expect(keyChanges.map(({ message }) => message)).toEqual([
    'stored cursors and indexes of Row no longer fit: `level` has another order.\n  was "low", "high"\n  now "high", "low"',
  ]);
});
