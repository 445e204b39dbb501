// What users have in their databases: byte keys and indexes.
import {
  CursorError,
  encodeIssueByStateKey,
  IssueByStateKeyFingerprint,
  sqlIssue,
} from "../src/keys/issues.js";
import { issues } from "../src/model.js";

console.log(IssueByStateKeyFingerprint);
for (const issue of issues)
  console.log(Buffer.from(encodeIssueByStateKey(issue)).toString("hex"));

for (const dialect of ["postgres", "sqlite", "mysql"] as const) {
  for (const order of ["exact", "column"] as const) {
    const columns = { due: "due_at" };
    const q = sqlIssue({ dialect, columns, order, sort: "-due,state" });
    console.log(q.createIndex("issues"));
    console.log(q.createIndexes("issues", ["title", "popular"]).join("\n"));
  }
}

const request = { from: "issues", first: 1, after: "not a cursor" };
await sqlIssue({ dialect: "mysql" })
  .page(() => [], request)
  .catch((error: unknown) => console.log(error instanceof CursorError));
