import { describe, expect, test } from "vitest";
import { project, schema } from "../cli/project.js";

const FILES = { "schemas/a.yaml": schema("A"), "schemas/b.yaml": schema("B") };

async function generated() {
  const p = project(FILES);
  await p.generate();
  return p;
}

test("a second run touches no file", async () => {
  const p = await generated();
  const before = p.stamps("generated");
  expect((await p.generate()).changes).toEqual([]);
  expect((await p.generate({ cache: false })).changes).toEqual([]);
  expect(p.stamps("generated")).toEqual(before);
});

test("editing one schema touches only its output", async () => {
  const p = await generated();
  const before = p.stamps("generated");
  p.write({ "schemas/a.yaml": schema("A", { key: "id desc" }) });
  await p.generate();
  const after = p.stamps("generated");
  expect(
    Object.keys(after).filter((name) => after[name] !== before[name]),
  ).toEqual(["a.ts"]);
});

test("a check names changed, missing and orphaned files, and writes nothing", async () => {
  const p = await generated();
  p.write({ "schemas/a.yaml": schema("A", { key: "id desc" }) });
  p.move("schemas/b.yaml", "schemas/c.yaml");
  const before = p.stamps();
  expect(await p.drift()).toEqual([
    "changed a.ts",
    "orphaned b.ts",
    "missing c.ts",
  ]);
  expect(p.stamps()).toEqual(before);
});

test("a check makes neither the output folder nor a cache", async () => {
  const p = project(FILES);
  expect(await p.drift()).toContain("missing a.ts");
  expect(p.has("generated")).toBe(false);
  expect(p.list("node_modules")).toEqual([".keep"]);
});

test.each([true, false])(
  "output checked out with CRLF is up to date (cache: %s)",
  async (cache) => {
    const p = await generated();
    for (const [name, text] of Object.entries(p.texts("."))) {
      p.write({ [name]: text.replaceAll("\n", "\r\n") });
    }
    const before = p.stamps("generated");
    expect(await p.drift({ cache })).toEqual([]);
    await p.generate({ cache });
    expect(p.stamps("generated")).toEqual(before);
  },
);

describe("the cache hides no drift", () => {
  test("from an edit to the output", async () => {
    const p = await generated();
    const right = p.texts();
    p.write({
      "generated/a.ts": p.read("generated/a.ts").replace("  ", "   "),
    });
    p.remove("generated/_runtime.ts");
    expect(await p.drift()).toEqual(["missing _runtime.ts", "changed a.ts"]);
    await p.generate();
    expect(p.texts()).toEqual(right);
  });

  test("from output that was right for an earlier schema", async () => {
    const p = await generated();
    const earlier = p.read("generated/a.ts");
    p.write({ "schemas/a.yaml": schema("A", { key: "label" }) });
    await p.generate();
    p.write({ "generated/a.ts": earlier });
    expect(await p.drift()).toContain("changed a.ts");
  });

  test.each([
    [".prettierrc", '{ "semi": false }'],
    [".editorconfig", "[*]\nindent_style = tab\n"],
    [
      "tsconfig.json",
      '{ "compilerOptions": { "moduleResolution": "bundler" } }',
    ],
  ])("from a new %s", async (name, text) => {
    const p = await generated();
    p.write({ [name]: text });
    expect(await p.drift()).toContain("changed a.ts");
  });

  test("from a change to a bound type", async () => {
    const p = project({
      "schemas/user.yaml":
        "types:\n  User: { from: ../model.ts#User, key: [id], emit: [] }\n",
      "model.ts":
        'import type { Id } from "./id.js";\nexport interface User { id: Id }\n',
      "id.ts": "export type Id = number;\n",
    });
    await p.generate();
    p.write({ "id.ts": "export type Id = string;\n" });
    expect(await p.drift()).toContain("changed user.ts");
  });

  test.each(["", "{", "null", "[[1, 2], 3]", '[["a.ts", {}]]'])(
    "when it holds %j",
    async (text) => {
      const p = await generated();
      const folder = "node_modules/.cache/keygen-ts";
      expect(p.list(folder)).toHaveLength(1);
      p.write({ [`${folder}/${p.list(folder).join()}`]: text });
      p.write({ "generated/a.ts": `${p.read("generated/a.ts")}\n` });
      expect(await p.drift()).toEqual(["changed a.ts"]);
    },
  );
});
