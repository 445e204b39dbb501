import {
  IssueByVotesOrder,
  IssueOrder,
  parseIssueSort,
  SortError,
  type IssueSort,
  type IssueSortName,
} from "../src/keys/issues.js";
import { issues, type IssueRow } from "../src/model.js";

const ids = (rows: readonly IssueRow[]) => rows.map(({ id }) => id).join();

const name: IssueSortName = "popular";
const state = [{ id: name, desc: true }];
for (const input of ["-due,title", "state:desc", "title desc", state, null]) {
  const sort: IssueSort = parseIssueSort(input);
  console.log(sort.text, JSON.stringify(sort.terms), ids(sort.toSorted(issues)));
}
try {
  parseIssueSort("votes");
} catch (error) {
  console.log(error instanceof SortError && [error.name, ...error.names].join());
}

const { toSorted, upsert, groupBy, unique } = IssueByVotesOrder;
const edited = upsert(toSorted(issues), { ...(issues[3] as IssueRow), votes: 5 });
console.log(ids(edited), groupBy(issues).map(ids).join(" "));
console.log(ids(unique(issues)), ids(unique(issues, { keep: "last" })));
const { added, removed, common } = IssueOrder.diff(issues.slice(1), edited.slice(0, 3));
console.log(ids(added), ids(removed), common.map(ids).join(" "));
