// Every container, and each of its members.
import * as staff from "../src/keys/hr/staff.js";
import { ada, bo, cy, print as printValues, thrownBy } from "../src/samples.js";

/** Prints an employee as its id, and an iterable as a list. */
function print(label: string, ...values: unknown[]): void {
  printValues(label, ...values.map(brief));
}

function brief(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value)
    return Array.from(value as Iterable<unknown>, brief);
  return `#${(value as staff.Employee).id}`;
}

const key: staff.EmployeeKey = { dept: "OPS", id: 1 };
const all = [bo, ada, cy];
const pairs = all.map((each): [staff.Employee, string] => [each, each.email]);

for (const map of [
  new staff.EmployeeHashMap<string>(pairs),
  new staff.EmployeeSortedMap<string>(pairs),
]) {
  const readable: ReadonlyMap<staff.EmployeeKey, string> = map;
  print(
    map.constructor.name,
    readable,
    map.keys(),
    map.values(),
    map.entries(),
    map.toJSON(),
  );
  print(
    "  get",
    map.size,
    map.has(key),
    map.get(key),
    map.getByFields("DEV", 3),
  );
  print(
    "  insert",
    map.getOrInsert(key, "no"),
    map.getOrInsertComputed({ dept: "a", id: 4 }, ({ dept }) => dept),
    map.set(key, "new").get(ada),
  );
  const copy = map.clone();
  print(
    "  delete",
    map.delete(bo),
    map.deleteIf((value, { id }) => value === "a" && id === 4),
    map,
    copy.size,
  );
  map.forEach((value, { id }) => print("  each", id, value));
  map.validate();
  map.clear();
  print("  clear", map.size);
}

for (const set of [
  new staff.EmployeeHashSet(all),
  new staff.EmployeeSortedSet(all),
]) {
  const other = new Set([
    { ...ada, dept: "OPS" },
    { ...ada, id: 9 },
  ]);
  print(
    set.constructor.name,
    set,
    set.get(key),
    set.insert(ada),
    set.add(cy).size,
  );
  print(
    "  algebra",
    set.union(other),
    set.intersection(other),
    set.difference(other),
    set.symmetricDifference(other),
  );
  print(
    "  tests",
    set.isSubsetOf(other),
    set.isSupersetOf(new Set([bo])),
    set.isDisjointFrom(other),
  );
  print(
    "  delete",
    set.delete(key),
    set.deleteIf(({ id }) => id === 3),
    set.toJSON(),
  );
}

for (const multi of [
  new staff.EmployeeHashMultiSet(all),
  new staff.EmployeeSortedMultiSet(all),
]) {
  multi.add({ ...ada, salary: 1 });
  print(
    multi.constructor.name,
    multi,
    multi.count(key),
    multi.getAll(key).map(({ salary }) => salary),
  );
  print("  delete", multi.deleteOne(key), multi.deleteAll(key), multi.size);
}

for (const multi of [
  new staff.EmployeeHashMultiMap<string>(pairs),
  new staff.EmployeeSortedMultiMap<string>(pairs),
]) {
  multi.add(key, "again");
  print(
    multi.constructor.name,
    multi.entries(),
    multi.count(key),
    multi.getAll(key),
  );
  print("  delete", multi.deleteOne(key), multi.deleteAll(key), multi.size);
}

const table = new staff.EmployeeTable(all);
for (const sorted of [
  new staff.EmployeeSortedSet(all),
  new staff.EmployeeSortedMultiSet(all),
  new staff.EmployeeSortedMap(pairs),
  new staff.EmployeeSortedMultiMap(pairs),
  table,
]) {
  print(
    `${sorted.constructor.name} queries`,
    sorted.first(),
    sorted.last(),
    sorted.at(-2),
    sorted.rank(bo),
  );
  print(
    "  near",
    sorted.floor(key),
    sorted.lower(key),
    sorted.ceiling(key),
    sorted.higher(key),
  );
  print(
    "  range",
    sorted.range({ gt: cy, lte: bo, reverse: true }),
    sorted.range({ gte: cy, lt: bo }),
    sorted.prefix({ dept: "OPS" }, { reverse: true }),
  );
}

print(
  "views",
  table.bySalary,
  table.byHire,
  table.byEmail.prefix({ email: bo.email }),
  table.byLevel.getAll({ level: "senior" }),
  table.byLevel.count({ level: "junior" }),
);
print(
  "taken",
  thrownBy(() => table.insert(ada)),
  thrownBy(() => table.upsert({ ...ada, email: bo.email })),
);
table.upsert({ ...ada, salary: 99 });
print(
  "table",
  table.delete(bo),
  table.get(key)?.salary,
  table.has(bo),
  table.bySalary,
);

const queue = new staff.EmployeeBySalaryPriorityQueue(all);
queue.push({ ...ada, salary: 99 });
print(
  "queue",
  queue.size,
  queue.get(key)?.salary,
  queue.pop(),
  queue.peek(),
  queue.delete(bo),
  queue.has(bo),
  queue.pop(),
  queue.pop(),
);
print("queue by key", new staff.EmployeePriorityQueue(all).pop());
print("ties kept", new staff.EmployeeByLevelSortedMultiSet([cy, bo, ada]));

const tile = { x: 1, y: 2 };
print(
  "by default",
  new staff.TileHashMap([[tile, 1]]).getByFields(1, 2),
  new staff.TileSortedMap([[tile, 2]]).get(tile),
  new staff.TileHashSet([tile, { ...tile }]).size,
  new staff.TileSortedSet([tile]).has(tile),
);
