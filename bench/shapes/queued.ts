/** Queue entries: `compare` is their priority, and `id` tells them apart. */
import { defineShape, parsed } from "./shape.js";

export const tasks = defineShape<{ id: number; due: number }>({
  name: "tasks",
  description: "a double as priority, and an int as identity",
  make: (random) => ({
    id: random.below(2 ** 30),
    due: random.fraction() * 1000,
  }),
  copy: ({ id, due }) => ({ id, due }),
  compare: (a, b) => a.due - b.due || a.id - b.id,
  equals: (a, b) => a.id === b.id,
});

const YEAR = 365 * 86_400_000;

export const tickets = defineShape<{ id: string; urgency: number; due: Date }>({
  name: "tickets",
  description:
    "one of 5 urgencies and a date as priority, and a string as identity",
  make: (random) => ({
    id: `T-${random.below(2 ** 30).toString(36)}`,
    urgency: random.below(5),
    due: new Date(Date.UTC(2025, 0) + random.fraction() * YEAR),
  }),
  copy: ({ id, urgency, due }) => ({
    id: parsed(id),
    urgency,
    due: new Date(due),
  }),
  compare: (a, b) =>
    b.urgency - a.urgency ||
    a.due.getTime() - b.due.getTime() ||
    (a.id === b.id ? 0 : a.id < b.id ? -1 : 1),
  equals: (a, b) => a.id === b.id,
});

export const steps = defineShape<{ id: number; cost: number }>({
  name: "steps",
  description: "a cell of a square grid, which costs 1 to 9 to enter",
  make: (random) => ({ id: 0, cost: 1 + random.below(9) }),
  copy: ({ id, cost }) => ({ id, cost }),
  compare: (a, b) => a.cost - b.cost || a.id - b.id,
  equals: (a, b) => a.id === b.id,
});
