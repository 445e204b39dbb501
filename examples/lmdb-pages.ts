// Pages through an LMDB store by department and name, ignoring case, and then newest hire first.
// Run with: npx tsx examples/lmdb-pages.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { open } from "lmdb";
import {
  encodeEmployeeKey,
  rangeEmployeeKey,
  type Employee,
  type EmployeePrefix,
} from "../generated-examples/staff.js";

const folder = mkdtempSync(path.join(tmpdir(), "staff-"));
const root = open({ path: folder });
// Not the root itself, which also holds the names of its sub-stores.
const db = root.openDB<Employee, Uint8Array>({
  name: "staff",
  keyEncoding: "binary",
});

function hire(dept: string, name: string, year?: number): void {
  const hiredAt = year === undefined ? null : new Date(Date.UTC(year, 0));
  const employee: Employee = {
    dept,
    name,
    hiredAt,
    level: "junior",
    salary: 50_000,
  };
  db.putSync(encodeEmployeeKey(employee), employee);
}

/** One page. The cursor is the last key of the page before, as text that fits in a URL. */
function page(
  prefix: EmployeePrefix,
  limit: number,
  cursor?: string,
): { employees: Employee[]; next: string | undefined } {
  const { gte, lt } = rangeEmployeeKey(prefix);
  const after = Buffer.from(cursor ?? "", "base64url");
  // A cursor comes from outside, so it must not lead out of the range.
  const resumes = Buffer.compare(after, gte) >= 0;
  const entries = [
    ...db.getRange({
      start: resumes ? after : gte,
      exclusiveStart: resumes,
      end: lt,
      limit: limit + 1,
    }),
  ];
  const last = entries.length > limit ? entries[limit - 1] : undefined;
  return {
    employees: entries.slice(0, limit).map(({ value }) => value),
    next: last && Buffer.from(last.key).toString("base64url"),
  };
}

function printPages(title: string, prefix: EmployeePrefix): void {
  console.log(title);
  let cursor: string | undefined;
  do {
    const { employees, next } = page(prefix, 3, cursor);
    const labels = employees.map(
      ({ dept, name, hiredAt }) =>
        `${dept}/${name} ${hiredAt?.getUTCFullYear() ?? "to start"}`,
    );
    console.log(`  ${labels.join(", ")}`);
    cursor = next;
  } while (cursor !== undefined);
}

try {
  hire("ops", "Kim", 2019);
  hire("Sales", "Bo", 2021);
  hire("OPS", "kim", 2024);
  hire("design", "Zoe", 2020);
  hire("Ops", "KIM");
  hire("ops", "Strauß", 2018);
  hire("ops2", "Al", 2023);
  hire("Ops", "ada", 2022);
  // The same key as Strauß, whom it replaces.
  hire("OPS", "STRAUSS", 2018);

  printPages("Everyone", {});
  printPages("Ops", { dept: "oPs" });
} finally {
  await root.close();
  rmSync(folder, { recursive: true });
}
