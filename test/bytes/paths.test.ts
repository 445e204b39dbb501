/** Dotted paths through optional records, where several terms tell of one field. */
import { beforeAll, expect, test } from "vitest";
import { build, type Exports } from "../support/build.js";
import { hex } from "./checks.js";

const SCHEMA = `
types:
  Chain: { fields: { id: int, next: Chain? }, key: [next.id, next.next], emit: [bytes] }
  Link: { fields: { id: int?, next: Link? }, key: [id, next.next], emit: [] }
  Head: { fields: { link: Link }, key: [link.next.id, link], emit: [bytes] }
  Address: { fields: { city: string, street: string?, floor: int? }, emit: [] }
  Home: { fields: { address: Address? }, key: [address.floor], emit: [] }
  Owner: { fields: { home: Home }, key: [home, home.address], emit: [bytes] }
  Shop: { fields: { id: int, address: Address? }, key: [address.city, id, address.street], emit: [bytes, sortedSet] }
`;

let exports: Exports;
beforeAll(async () => {
  exports = await build(SCHEMA);
});

test.each([
  [
    "a path that passes one field twice",
    "Chain",
    { id: 1, next: { id: 2, next: null } },
  ],
  [
    "such a path in a nested key",
    "Head",
    { link: { id: 1, next: { id: 2, next: null } } },
  ],
  [
    "a record that only a later term knows to be missing",
    "Owner",
    { home: { address: null } },
  ],
])("decode reads %s", (_, type, key) => {
  const decoded = exports[`decode${type}Key`](exports[`encode${type}Key`](key));
  expect(exports[`compare${type}`](decoded, key)).toBe(0);
});

test("a missing record in a prefix does not count as skipping to a later path into it", () => {
  const prefix = { address: null };
  expect(hex(exports.rangeShopKey(prefix).gte)).toBe("03");
  const shops = new exports.ShopSortedSet([
    { id: 1 },
    { id: 2, address: { city: "Oslo" } },
  ]);
  expect([...shops.prefix(prefix)]).toEqual([{ id: 1 }]);
});
