import { helperJob, withRepeats } from "../helper-job.js";

export default helperJob("groupBy", "groupBy", withRepeats, (join, rows) => {
  const groups = new Map<string, object[]>();
  for (const row of rows) {
    const key = join(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return [...groups.values()];
});
