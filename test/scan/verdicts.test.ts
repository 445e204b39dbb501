import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkLaws } from "../../src/laws/check.js";
import { BROKEN, LAWFUL, TIES, UNKNOWN } from "./comparators.js";
import { findingFor, findingsIn } from "./support.js";

describe.each([
  ["broken", BROKEN],
  ["ties", TIES],
  ["lawful", LAWFUL],
  ["unknown", UNKNOWN],
])("%s", (verdict, comparators) => {
  test.each(comparators)("%s", (comparator) => {
    expect(findingFor(comparator).verdict).toBe(verdict);
  });
});

test.each([
  ["(p, q) => p.n > q.n", "never negative"],
  ["(p, q) => p.n < q.n ? -1 : 0", "antisymmetry"],
  ["(p, q) => p.done ? 1 : p.n - q.n", "antisymmetry"],
  ["(p, q) => p.n > q.n ? 1 : -1", "reflexivity"],
  ["(p, q) => p.n && q.n ? p.n - q.n : 0", "transitivity of ties"],
  ["(p, q) => p.n && q.n ? p.n - q.n : p.m - q.m", "transitivity of"],
  ["(p, q) => Math.round((p.at - q.at) / DAY)", "transitivity of ties"],
  ["(p, q) => (p.x - q.x) | 0", "transitivity of ties"],
  ["(p, q) => { p.n - q.n; }", "returns nothing"],
  ["() => Math.random() - 0.5", "biased shuffle"],
  ["() => crypto.randomBytes(1)[0] - 128", "biased shuffle"],
  ["() => { crypto.getRandomValues(byte); return byte[0]; }", "biased shuffle"],
  ["(_p, _q) => (randomBytes[next++] > 127 ? 1 : -1)", "biased shuffle"],
  ["() => rng() - 0.5", "biased shuffle"],
])("%s breaks the law of %s", (comparator, law) => {
  expect(findingFor(comparator).fault?.law).toContain(law);
});

test("a counterexample gives the setting, and the user's own names", () => {
  const { fault } = findingFor(
    `(p, q) => mode === "home" ? (p.page.id === HOME ? -1 : rank.get(p.page.id) - rank.get(q.page.id)) : 0`,
  );
  const text = fault?.counterexample.join("\n");
  expect(text).toMatch(/^when mode is "home"\n/);
  expect(text).toMatch(/[pq]\.page\.id = HOME, rank\.get\([pq]\.page\.id\) = /);
});

test("a law's wording takes the user's names, and keeps its articles", () => {
  expect(findingFor("(p, q) => p.n > q.n").fault?.rule).toMatch(
    /returns a negative number.*"p comes first".*`p > q`/,
  );
});

test("work on one comparator is bounded", () => {
  const flags = Array.from({ length: 40 }, (_, i) => i);
  const settings = flags.map((i) => `(on${i} ? p.f${i} - q.f${i} : 0)`);
  const calls = flags.map(
    (i) => `const f${i} = (p, q) => f${i + 1}(p, q) || f${i + 1}(q, p);`,
  );
  const verdicts = findingsIn(`
    ${calls.join("\n")}
    rows.sort((p, q) => ${settings.join(" || ")});
    rows.sort(f0);
    rows.sort((p, q) => { for (;;); });
    rows.sort((p, q) => ${"p.n + ".repeat(20_000)} q.n);
    rows.sort((p, q) => p > q);
  `).map(({ verdict }) => verdict);
  expect(verdicts).toEqual([...Array(4).fill("unknown"), "broken"]);
});

describe("random chains of steps, judged by running them", () => {
  // Each step has a field to itself. `m` stands for one that may be missing.
  const lawful = [
    "if (a.n !== b.n) return a.n - b.n;",
    "if (a.n < b.n) return 1; if (a.n > b.n) return -1;",
    "{ const d = (a.m ?? 0) - (b.m ?? 0); if (d) return d; }",
    "if (a.m && !b.m) return -1; if (!a.m && b.m) return 1;",
    "if ((a.n > 1) !== (b.n > 1)) return a.n > 1 ? -1 : 1;",
  ];
  const doubtful = [
    "if (a.n < b.n) return -1;",
    "if (a.n <= b.n) return -1; if (a.n > b.n) return 1;",
    "if (!a.m) return 1; if (!b.m) return -1;",
    "if (a.m && b.m && a.m !== b.m) return a.m - b.m;",
    "if (a.n > 1) return -1;",
    "if (Math.abs(a.n - b.n) > 1) return a.n - b.n;",
  ];
  const step = fc.constantFrom(...lawful, ...lawful, ...doubtful);

  test("a fault is reported only if there is one, and lawful is said only if there is none", () => {
    const seen = new Set();
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 3 }), (steps) => {
        const named = steps.map((code, i) =>
          code.replace(/\.[nm]\b/g, `.f${i}`),
        );
        const code = `(a, b) => { ${named.join(" ")} return 0; }`;
        const rows = steps.reduce(
          (some, text, i) =>
            [text.includes(".m") ? undefined : 3, 1, 2].flatMap((value) =>
              some.map((row) => ({ ...row, [`f${i}`]: value })),
            ),
          [{}],
        );
        const compare = new Function(`return ${code}`)();
        const isLawful = checkLaws({ compare }, [rows]).violations.length === 0;
        const { verdict } = findingFor(code);
        seen.add(verdict);
        expect(isLawful ? ["lawful"] : ["broken", "ties", "unknown"]).toContain(
          verdict,
        );
      }),
      { seed: 16, numRuns: 120 },
    );
    expect([...seen]).toEqual(
      expect.arrayContaining(["broken", "ties", "lawful"]),
    );
  });
});
