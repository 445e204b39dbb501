import { pairJob } from "../pair-job.js";

export default await pairJob("compare");
