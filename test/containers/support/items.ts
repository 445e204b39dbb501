/** A record type with every container, a unique index and an order that keeps ties. */
import { build } from "../../support/build.js";
import { EVERY_CONTAINER, familyOf } from "./family.js";
import { setNodeCapacity } from "./internals.js";

export const generated = await build(`
enums:
  Level: [junior, senior, staff]
types:
  Item:
    fields: { id: int, score: int, level: Level, code: "string?" }
    key: [id]
    emit: ${EVERY_CONTAINER}
    orderings:
      byScore: { by: [score desc], emit: [priorityQueue, sortedSet] }
      byLevel: { by: [level], ties: keep, emit: [priorityQueue, sortedMultiSet] }
      byCode: { by: [code collate nocase], unique: true, emit: [sortedSet] }
  Point:
    fields: { x: int, y: int }
    emit: ${EVERY_CONTAINER}
`);

export const Item = familyOf(generated, "Item");
export const ByScore = familyOf(generated, "ItemByScore");
export const ByLevel = familyOf(generated, "ItemByLevel");
export const ByCode = familyOf(generated, "ItemByCode");
export const Point = familyOf(generated, "Point");

for (const tree of [
  Item.SortedSet,
  ByScore.SortedSet,
  ByLevel.SortedMultiSet,
  ByCode.SortedSet,
]) {
  setNodeCapacity(new tree(), 4);
}

export const LEVELS = ["junior", "senior", "staff"];

export function item(id: number, rest: object = {}): Record<string, unknown> {
  return { id, score: id % 7, level: LEVELS[id % 3], code: `c${id}`, ...rest };
}

export function ids(items: Iterable<Record<string, unknown>>): unknown[] {
  return Array.from(items, ({ id }) => id);
}
