import { pathsJob } from "../paths-job.js";

export default await pathsJob("PriorityQueue");
