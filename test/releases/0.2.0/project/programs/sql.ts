// What users have in their databases: indexes, and the functions that those call.
import { sqlTask, sqlTaskByLabel, sqlTaskByState } from "../src/keys/tasks.js";

for (const dialect of ["postgres", "sqlite"] as const) {
  const columns = { due: "due_at" };
  for (const q of [
    sqlTask({ dialect, orderBy: "title desc" }),
    sqlTaskByLabel({ dialect, alias: "t" }),
    sqlTaskByState({ dialect, columns }),
  ]) {
    console.log(q.createIndex("tasks"));
    console.log(q.setup.length, Object.keys(q.functions));
  }
}
