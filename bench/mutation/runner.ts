/** Stands in for vitest, whose start-up would cost more than the tests. The first failure ends the run. */

const tests: { turn: number; body: () => void }[] = [];
let turn = 0;

export const vi = { setConfig: () => undefined };

export function describe(_name: string, body: () => void): void {
  turn = 0;
  body();
}

export const it = Object.assign(
  (_name: string, body: () => void) => tests.push({ turn: turn++, body }),
  { todo: () => undefined },
);

// Every suite's first test, then every second one: the early tests catch most.
setImmediate(() => {
  if (tests.length === 0) throw new Error("The file has no tests.");
  for (const { body } of tests.sort((a, b) => a.turn - b.turn)) body();
});
