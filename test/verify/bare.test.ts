import { expect, test } from "vitest";
import { verify } from "../../src/verify/index.js";
import { project } from "./fixture.js";

const cwd = project({
  "forms.yaml": `types:
  Name: { of: string, key: [this collate nocase] }
  Task:
    fields: { id: int, title: string, alias: string? }
    key: [id]
    orderings:
      byLabel: { by: ["coalesce(nullif(alias, ''), title)"], ties: keep }
      byTitle: { params: { locale: string }, by: [{ field: title, collation: { locale: $locale } }], ties: keep }`,
  "c.js": `export const plain = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
export const byLength = (a, b) => a.length - b.length;
export const minus = (a, b) => a - b;
export const either = (a, b) => (a[0] > b[0] || a[1] > b[1] ? 1 : -1);
export const label = (a, b) => plain(a.alias || a.title, b.alias || b.title);
export const nullish = (a, b) => plain(a.alias ?? a.title, b.alias ?? b.title);
export const titles = ({ locale }) => (a, b) => a.title.localeCompare(b.title, locale);
export const english = (a, b) => a.title.localeCompare(b.title, "en");`,
});
const run = (name, type, options = {}) =>
  verify({ comparator: `c.js#${name}`, type, cwd, ...options });
const schema = "forms.yaml";

test.each([
  ["plain", "string", {}, true, "It agrees with the plain order of string."],
  ["byLength", "string", {}, true, "It differs from the plain order of string"],
  ["byLength", "string", { sameOrder: true }, false, "is lawful"],
  ["minus", "number", {}, false, "Broken law (returns NaN)"],
  ["minus", "date", { finite: true }, true, "It agrees"],
  [
    "either",
    "tuple<int, string>",
    {},
    false,
    "laws.\n\nBroken law (antisymmetry)",
  ],
  ["byLength", "Name", { schema }, false, "merges distinct records"],
  ["label", "byLabel", { schema, sameOrder: true }, true, "It agrees"],
  ["nullish", "byLabel", { schema, sameOrder: true }, false, 'alias: ""'],
  [
    "titles",
    "byTitle",
    { schema, sameOrder: true, params: "{ locale: sv }" },
    true,
    "It agrees",
  ],
  [
    "english",
    "byTitle",
    { schema, sameOrder: true, params: '{"locale":"sv"}' },
    false,
    "createTaskByTitle",
  ],
])("%s on %s with %j", async (name, type, options, passed, text) => {
  expect(await run(name, type, options)).toEqual({
    passed,
    report: expect.stringContaining(text),
  });
});

test.each([
  ["Task", {}, /--type: unknown type "Task".*needs --schema/],
  ["string?", {}, /a bare value cannot be string\?/],
  ["string", { params: "{}" }, /has no params/],
  ["byTitle", { schema }, /needs the parameter locale/],
  [
    "byTitle",
    { schema, params: "{ lcoale: sv }" },
    /--params: .*did you mean "locale"/,
  ],
])(
  "--type %s with %j is a mistake of usage",
  async (type, options, message) => {
    await expect(run("plain", type, options)).rejects.toThrow(message);
  },
);
