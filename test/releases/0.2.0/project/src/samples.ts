import type { Task } from "./keys/tasks.js";

export const TASKS: readonly Task[] = [
  { id: 1, title: "zebra", alias: "", state: "done", x: 9 },
  {
    id: 2,
    title: "åre",
    alias: "Beta",
    state: "open",
    x: -1,
    due: new Date(0),
  },
  { id: 3, title: "Alphabet", state: "urgent", x: 2.5, due: new Date(1e12) },
  { id: 4, title: "beta", alias: null, state: "open", x: 4, due: new Date(5) },
];

export const ids = (tasks: Iterable<Task>): string =>
  Array.from(tasks, ({ id }) => id).join(" ");
