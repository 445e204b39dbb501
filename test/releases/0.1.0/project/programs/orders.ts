// Compare, equals and hash for every type and collation; sort, order and orderBy.
import * as staff from "../src/keys/hr/staff.js";
import * as texts from "../src/keys/texts.js";
import * as types from "../src/keys/types.js";
import {
  ada,
  bo,
  cy,
  PORTABLE,
  print,
  show,
  TEXTS,
  thrownBy,
  VALUES,
} from "../src/samples.js";

function chain<T extends { it?: unknown }>(
  label: string,
  values: readonly T[],
  compare: (a: T, b: T) => -1 | 0 | 1,
  equals: (a: T, b: T) => boolean,
  hash: (key: T) => number,
): void {
  const links = [...values].sort(compare).map((value, index, sorted) => {
    const before = sorted[index - 1];
    if (before === undefined) return show(value.it);
    const isSame = equals(before, value) && hash(before) === hash(value);
    return `${isSame ? "=" : "<"} ${show(value.it)}`;
  });
  console.log(`${label}: ${links.join(" ")}`);
}

for (const name of Object.keys(VALUES) as (keyof typeof VALUES)[]) {
  chain<never>(
    name,
    VALUES[name] as never[],
    types[`compare${name}`],
    types[`equals${name}`],
    types[`hash${name}`],
  );
}
for (const name of PORTABLE) {
  chain(
    name,
    TEXTS,
    texts[`compareText${name}`],
    texts[`equalsText${name}`],
    texts[`hashText${name}`],
  );
}

// Only plain words, on which every ICU version agrees.
const words = ["z", "Å", "a10", "a2", "A2", "a-3", "é", "e", "b"].map((it) => ({
  it,
}));
for (const name of ["Swedish", "Shelf"] as const) {
  chain(
    name,
    words,
    texts[`compareText${name}`],
    texts[`equalsText${name}`],
    texts[`hashText${name}`],
  );
}

const [one, other] = [{ it: {} }, { it: {} }];
print(
  "identity",
  types.equalsOfIdentity(one, { ...one }),
  types.equalsOfIdentity(one, other),
  types.compareOfIdentity(one, other) + types.compareOfIdentity(other, one),
);
print(
  "union",
  types.compareShape({ kind: "none" }, { kind: "circle", radius: 1 }),
);
print(
  "shortlex list",
  texts.comparePath({ steps: ["z"] }, { steps: ["a", "a"] }),
);
print(
  "undeclared value",
  thrownBy(() =>
    types.compareOfLevel({ it: "boss" as never }, { it: "staff" }),
  ),
);

const users: staff.User[] = [
  { id: "a", role: "owner", address: { city: "Oslo", street: "" } },
  { id: "b", role: "owner" },
  { id: "cc", role: "owner" },
  { id: "d", role: "viewer" },
];
print(
  "from and via",
  users.sort(staff.compareUser).map(({ id }) => id),
);

const ids = (list: readonly staff.Employee[]): number[] =>
  list.map(({ id }) => id);
const all = [ada, bo, cy];
const sorted: staff.Employee[] = staff.sortEmployee([...all]);
print("sort", ids(sorted), ids(staff.sortEmployeeByHire([cy, bo, ada])));
print(
  "sort tiles",
  staff.sortTile([
    { x: 1, y: 0 },
    { x: 0, y: 5 },
  ]),
);

const order = staff.EmployeeOrder;
const key: staff.EmployeeKey = { dept: "OPS", id: 1 };
print(
  "order",
  order.compare(ada, cy),
  order.equals(ada, key),
  order.hash(ada) === staff.hashEmployee(key),
);
print(
  "lt le gt ge",
  order.lt(ada, bo),
  order.le(ada, key),
  order.gt(ada, bo),
  order.ge(cy, ada),
);
print("min max", order.min(ada, bo, cy).id, order.max(ada, bo, cy).id);
print(
  "search",
  order.isSorted(all),
  order.lowerBound(sorted, key),
  order.upperBound(sorted, key),
);
print(
  "unique merge topK",
  ids(order.unique([bo, ada, bo])),
  ids(order.merge([cy, bo], [ada])),
  ids(order.topK(all, 2)),
);

for (const terms of [
  "",
  "salary desc, email",
  "hiredAt nulls first",
  "dept desc collate codeunit",
]) {
  print(`orderBy "${terms}"`, ids([...all].sort(staff.orderEmployeeBy(terms))));
}
print(
  "orderBy terms",
  ids(
    [...all].sort(
      staff.orderEmployeeBy([
        { field: "hiredAt", direction: "desc", nulls: "first" },
        { field: "email", collation: "cards" },
      ]),
    ),
  ),
);
print(
  "orderBy mistake",
  thrownBy(() => staff.orderEmployeeBy("wage")),
);
