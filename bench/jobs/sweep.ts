import type { Sort } from "../peers/sorting.js";
import { sweepJob } from "../sweep-job.js";

export default sweepJob(
  "Sort with ties, by a fixed order",
  (generated) => generated["sortRowByScore"] as Sort,
);
