// Runs in the page, bundled with the generated code, and leaves its findings in the DOM.
import * as staff from "./generated/schema.ts";

function evalIsBlocked() {
  try {
    new Function("")();
    return false;
  } catch (error) {
    return error instanceof EvalError;
  }
}

const people = Array.from({ length: 5000 }, (_, i) => ({
  dept: ["Straße", "STRASSE", "dev"][i % 3],
  name: `${["Åsa", "Zlatan"][i % 2]} ${(i * 7919) % 5000}`,
  salary: i,
}));
const set = new staff.EmployeeSortedSet(people);
const map = new staff.EmployeeHashMap(
  people.map((each) => [each, each.salary]),
);
const sorted = staff.sortEmployee([...people]);

const findings = {
  evalIsBlocked: evalIsBlocked(),
  sortAgrees: sorted.every((each, i) => set.at(i) === each),
  ends: [set.first().name[0], set.last().name[0]],
  inDept: set.prefix({ dept: "strasse" }).toArray().length,
  found: map.getByFields("strasse", "åsa 0"),
  topSalary: new staff.EmployeeTable(people).bySalary.first().salary,
  popped: new staff.EmployeeBySalaryPriorityQueue(people).pop().salary,
  count: new staff.EmployeeHashMultiSet([...people, people[0]]).count(
    people[0],
  ),
  sharedWithNativeSet: new Set(people.slice(0, 3)).intersection(set).size,
};

const output = globalThis.document.createElement("output");
output.textContent = JSON.stringify(findings);
globalThis.document.body.append(output);
