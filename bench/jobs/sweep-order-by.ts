import type { Sort } from "../peers/sorting.js";
import { sweepJob } from "../sweep-job.js";

type OrderBy = (terms: string) => { sort: Sort };

export default sweepJob(
  "Sort with ties, by a run-time order",
  (generated) => (generated["orderRowBy"] as OrderBy)("score desc, name").sort,
);
