import { helperJob } from "../helper-job.js";

export default helperJob(
  "diff",
  "diff",
  // A tenth of the rows is removed, and another added.
  (rows, copies) => [
    rows.slice(0, -rows.length / 10),
    copies.slice(rows.length / 10),
  ],
  (join, before, after) => {
    const unpaired = new Map<string, object>();
    for (const row of before) unpaired.set(join(row), row);
    const added: object[] = [];
    const common: object[][] = [];
    for (const row of after) {
      const key = join(row);
      const old = unpaired.get(key);
      if (old === undefined) added.push(row);
      else {
        common.push([old, row]);
        unpaired.delete(key);
      }
    }
    return { added, removed: [...unpaired.values()], common };
  },
);
