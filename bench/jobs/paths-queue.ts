import { pathsJob } from "../paths-job.js";

export default await pathsJob("PriorityQueue", 0.7);
