import { describe, expect, it } from "vitest";
import { verify, type VerifyOptions } from "../../src/verify/index.js";
import { writeFiles } from "../support/build.js";
import { project } from "./fixture.js";

const cwd = project({});
let files = 0;

type Options = Partial<VerifyOptions>;

/** Verifies `(a, b) => body`, in a file that also has `cmp`, `equals` and `hash`. */
function check(type: string, body: string, options: Options = {}) {
  const comparator = `comparator${files++}.js`;
  const source = `
    const cmp = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
    const lower = (text) => text.replace(/[A-Z]/g, (c) => c.toLowerCase());
    const points = (text) => Array.from(text, (c) => c.codePointAt(0) + 1e7).join();
    export default (a, b) => ${body};
    export const equals = (a, b) => lower(a.text) === lower(b.text);
    export const exactHash = (a) => a.text;
    export const hash = (a) => lower(a.text);`;
  writeFiles(cwd, [[comparator, source]]);
  return verify({ comparator, schema: "schema.yaml", type, cwd, ...options });
}

const lawsIn = (report: string) =>
  Array.from(report.matchAll(/^Broken law \((.+?)\)/gm), (match) => match[1]);

const less = { less: true };
const TIES = "transitivity of ties";
const NOCASE = "cmp(lower(a.text), lower(b.text))";

describe("a comparator that changes its arguments", () => {
  const STEPS = "cmp(a.steps.join(), b.steps.join())";
  it.each([
    ["Path", "cmp(a.steps.sort().join(), b.steps.sort().join())"],
    ["Path", `(a.steps.reverse(), b.steps.reverse(), ${STEPS})`],
    ["Path", `(b.steps.length > 5 && b.steps.pop(), ${STEPS})`],
    ["Word", "[cmp(a.text, b.text), (a.text = '')][0]"],
    ["Word", "(delete b.text, a.no.such)"],
    ["Word", "cmp((a.key ??= a.text), (b.key ??= b.text))"],
    ["Event", "a.at.setUTCMilliseconds(0) - b.at.setUTCMilliseconds(0)"],
    ["Sensor", "(a.reading.value ||= 1) - b.reading.value"],
    ["Employee", "(a.salary = 0, cmp(a.dept, b.dept) || a.id - b.id)"],
  ])("fails: %s, %s", async (type, body) => {
    const { passed, report } = await check(type, body);
    expect(lawsIn(report)).toEqual(["changes its arguments"]);
    expect(passed).toBe(false);
  });

  it("is shown the input, what became of it, and the consequence", async () => {
    const { report } = await check("Word", "(b.text = '', 0)");
    expect(report).toContain(
      'a = { text: "a" }\n    after compare(a, a), a = { text: "" }\n  Consequence: ',
    );
  });

  it("fails if it ties everything by blanking instances, which have no copies", async () => {
    writeFiles(cwd, [
      [
        "boxes.yaml",
        "types: { T: { fields: { box: unknown }, key: [{ field: box, via: { function: ./boxes.ts#open, type: int } }] } }",
      ],
      [
        "boxes.ts",
        `class Box { constructor(public n: number) {} }
        export const open = (box: unknown): number => (box as Box).n;
        open.samples = [new Box(1), new Box(2)];`,
      ],
    ]);
    const { passed, report } = await check("T", "(a.box.n = b.box.n = 0)", {
      schema: "boxes.yaml",
    });
    expect(report).toContain("tied every pair of samples");
    expect(passed).toBe(false);
  });
});

describe("a broken comparator", () => {
  it.each<[string, string, string, Options?]>([
    ["asymmetry", "Point", "a.x < b.x || a.y < b.y", less],
    [TIES, "Point", "a.x < b.x && a.y < b.y", less],
    [TIES, "Box", "Object.keys(a).every((k) => a[k] < b[k])", less],
    ["asymmetry", "Point", "a.x !== b.x || a.y !== b.y", less],
    ["irreflexivity", "Point", "a.x === b.x && a.y === b.y", less],
    [TIES, "Point", "a.x < b.x && a.y === b.y", less],
    [
      TIES,
      "Word",
      "cmp(a.text.slice(0, b.text.length), b.text.slice(0, a.text.length))",
    ],
    [
      TIES,
      "Path",
      "a.steps.reduce((s, x, i) => s || cmp(x, b.steps[i] ?? x), 0)",
    ],
    ["never negative", "Word", "a.text > b.text"],
    [
      TIES,
      "Score",
      "a.value == null || b.value == null ? 0 : a.value - b.value",
    ],
    [
      TIES,
      "Event",
      "Math.abs(a.at - b.at) < 60000 ? 0 : a.at - b.at",
      { finite: true },
    ],
    [
      "equal values hash alike",
      "Name",
      NOCASE,
      { equals: "equals", hash: "exactHash" },
    ],
    ["equal values tie", "Word", "cmp(a.text, b.text)", { equals: "equals" }],
    ["merges distinct records", "Point", "a.x - b.x"],
    ["merges distinct records", "Word", NOCASE],
    [
      "merges distinct records",
      "Words",
      "cmp(`${a.first}|${a.second}`, `${b.first}|${b.second}`)",
    ],
    ["merges distinct records", "Employee.bySalary", "b.salary - a.salary"],
    ["antisymmetry", "Point", "a === b ? 0 : a.x - b.x || a.y - b.y || 1"],
    ["throws", "Score", "cmp(a.value.toFixed(), b.value.toFixed())"],
    ["wrong result type", "Point", "a.x - b.x", less],
  ])("breaks %s on a %s: %s", async (law, type, body, options) => {
    const { passed, report } = await check(type, body, options);
    expect(lawsIn(report)[0]).toBe(law);
    expect(passed).toBe(false);
  });

  it.each([1e-15, 1e-9, 0.001, 0.3, 100])(
    "is caught with a tolerance of %d",
    async (tolerance) => {
      const near = (x: string, y: string) =>
        `Math.abs(${x} - ${y}) < ${tolerance} ? 0 : ${x} - ${y}`;
      const flat = await check("Reading", near("a.value", "b.value"));
      expect(lawsIn(flat.report)).toContain(TIES);
      const nested = await check(
        "Sensor",
        near("a.reading.value", "b.reading.value"),
      );
      expect(lawsIn(nested.report)).toContain(TIES);
    },
  );

  it("is shown NaN, and two infinities, if it subtracts", async () => {
    const { report } = await check("Reading", "a.value - b.value");
    expect(lawsIn(report)).toEqual(["returns NaN", "returns NaN"]);
    expect(report).toContain("a = { value: NaN }");
    expect(report).toContain("a = { value: Infinity }");
    expect(report).toContain("pass --finite");
  });

  it("gets a counterexample that is plain wherever it can be", async () => {
    const { report } = await check("Employee", "cmp(a.dept, b.dept)");
    expect(report).toContain(
      [
        '    a = { dept: "", id: 0, level: "junior", salary: 0 }',
        '    b = { dept: "", id: 1, level: "junior", salary: 0 }',
        "    the comparator says a ties with b",
        "    the schema says a comes before b, since they first differ on id (ascending)",
        "  Consequence: a sorted set or map keeps one of the two and silently drops the other.",
      ].join("\n"),
    );
  });
});

describe("a correct comparator", () => {
  it.each<[string, string, Options?]>([
    ["Point", "a.x - b.x || a.y - b.y"],
    ["Point", "a.x < b.x || (a.x === b.x && a.y < b.y)", less],
    ["Name", "cmp(points(lower(a.text)), points(lower(b.text)))"],
    [
      "Reading",
      "cmp(Number.isNaN(a.value), Number.isNaN(b.value)) || cmp(a.value, b.value)",
    ],
    ["Reading", "a.value - b.value", { finite: true }],
    ["Event", "a.at - b.at", { finite: true }],
    ["Score", "cmp(a.value ?? Infinity, b.value ?? Infinity)"],
    [
      "EmployeeBySalary",
      "b.salary - a.salary || cmp(a.dept, b.dept) || a.id - b.id",
    ],
    ["byLevel", "cmp(a.level, b.level)"],
    [
      "Shape",
      "cmp(a.kind, b.kind) || cmp(a.x, b.x) || cmp(a.y, b.y) || cmp(a.text, b.text)",
    ],
  ])("passes and agrees on a %s: %s", async (type, body, options) => {
    const { passed, report } = await check(type, body, {
      ...options,
      sameOrder: true,
    });
    expect(report).toContain("It agrees with the schema's order");
    expect(passed).toBe(true);
  });

  it("passes with its equals and hash", async () => {
    const { passed } = await check("Name", NOCASE, {
      equals: "equals",
      hash: "#hash",
    });
    expect(passed).toBe(true);
  });

  it("is told of a pair on which the schema disagrees, and fails only if asked to", async () => {
    const body = "a.x - b.x || b.y - a.y";
    const { passed, report } = await check("Point", body);
    expect(report).toContain("switching to comparePoint would change results");
    expect(report).toContain("a = { x: 0, y: 0 }\n    b = { x: 0, y: 1 }");
    expect(passed).toBe(true);
    expect((await check("Point", body, { sameOrder: true })).passed).toBe(
      false,
    );
  });

  it("disagrees if it reads payload", async () => {
    const body = "cmp(a.dept, b.dept) || a.id - b.id || a.salary - b.salary";
    expect((await check("Employee", body)).report).toContain(
      "they are equal on every term",
    );
  });

  it("is warned if it relies on an int being whole", async () => {
    const { report } = await check("Point", "a.x - b.x || a.y - b.y");
    expect(report).toContain(
      "Note: this holds while int fields hold whole numbers",
    );
  });

  it("is not held to an order of first sight", async () => {
    const { passed, report } = await check(
      "Handle",
      "b.target.token - a.target.token",
    );
    expect(report).toContain("cannot be matched");
    expect(passed).toBe(true);
  });
});

describe("a fault on distinct keys comes before one on equal keys", () => {
  it.each<[string, string[], Options?]>([
    ["true", ["asymmetry", "irreflexivity"], less],
    ["a.x <= b.x || a.y <= b.y", ["asymmetry", "irreflexivity"], less],
    ["a.x > b.x || a.y > b.y ? 1 : -1", ["antisymmetry", "reflexivity"]],
    ["(a.x - b.x || a.y - b.y) > 0 ? 1 : -1", ["reflexivity"]],
  ])("%s", async (body, laws, options) => {
    const { report } = await check("Point", body, options);
    expect(lawsIn(report)).toEqual(laws);
  });
});
