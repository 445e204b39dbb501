import { helperJob, withRepeats } from "../helper-job.js";

export default helperJob("unique", "unique", withRepeats, (join, rows) => {
  const firsts = new Map<string, object>();
  for (const row of rows) {
    const key = join(row);
    if (!firsts.has(key)) firsts.set(key, row);
  }
  return [...firsts.values()];
});
