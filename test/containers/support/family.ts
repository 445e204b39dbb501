/** The generated containers of one ordering, with the types of their base classes. */
import type { Compare } from "../../../src/runtime/compare.js";
import type { Entries } from "../../../src/runtime/containers/container.js";
import type { HashMap } from "../../../src/runtime/containers/hash-map.js";
import type {
  HashMultiMap,
  HashMultiSet,
} from "../../../src/runtime/containers/hash-multi.js";
import type { HashSet } from "../../../src/runtime/containers/hash-set.js";
import type { PriorityQueue } from "../../../src/runtime/containers/priority-queue.js";
import type { SortedMap } from "../../../src/runtime/containers/sorted-map.js";
import type {
  SortedMultiMap,
  SortedMultiSet,
} from "../../../src/runtime/containers/sorted-multi.js";
import type { SortedSet } from "../../../src/runtime/containers/sorted-set.js";
import type { Table } from "../../../src/runtime/containers/table.js";
import type { SortedView } from "../../../src/runtime/containers/view.js";

export type Key = Record<string, unknown>;

export type View = SortedView<Key, Key, Key>;

interface ByFields {
  getByFields(...fields: unknown[]): unknown;
}

type OfEntries<T> = new (entries?: Entries<Key, unknown>) => T;
type OfItems<T> = new (items?: Iterable<Key> | null) => T;

export interface Family {
  readonly compare: Compare<Key>;
  readonly HashMap: OfEntries<HashMap<Key, unknown> & ByFields>;
  readonly SortedMap: OfEntries<SortedMap<Key, unknown, Key> & ByFields>;
  readonly HashMultiMap: OfEntries<HashMultiMap<Key, unknown>>;
  readonly SortedMultiMap: OfEntries<SortedMultiMap<Key, unknown, Key>>;
  readonly HashSet: OfItems<HashSet<Key, Key>>;
  readonly SortedSet: OfItems<SortedSet<Key, Key, Key>>;
  readonly HashMultiSet: OfItems<HashMultiSet<Key, Key>>;
  readonly SortedMultiSet: OfItems<SortedMultiSet<Key, Key, Key>>;
  readonly PriorityQueue: OfItems<PriorityQueue<Key, Key>>;
  readonly Table: OfItems<Table<Key, Key, Key>>;
}

export const MAPS = ["HashMap", "SortedMap"] as const;
export const SETS = ["HashSet", "SortedSet"] as const;
export const MULTIMAPS = ["HashMultiMap", "SortedMultiMap"] as const;
export const MULTISETS = ["HashMultiSet", "SortedMultiSet"] as const;

/** The `emit` list for every container. */
export const EVERY_CONTAINER = `[hashMap, hashSet, sortedMap, sortedSet, hashMultiSet, sortedMultiSet, hashMultiMap, sortedMultiMap, priorityQueue, table]`;

export function familyOf(module: object, stem: string): Family {
  const members = Object.entries(module).flatMap(([name, value]) => {
    if (name === `compare${stem}`) return [["compare", value]];
    return name.startsWith(stem) ? [[name.slice(stem.length), value]] : [];
  });
  return Object.fromEntries(members) as Family;
}

export function viewOf(table: object, name: string): View {
  return Reflect.get(table, name) as View;
}

export interface Uniform extends Iterable<unknown> {
  readonly size: number;
  has(key: Key): boolean;
  deleteIf(test: (item: never) => boolean): number;
  clear(): void;
  clone(): this;
  validate(): void;
}

/** One way to fill and empty any kind of container. A map's values are its keys. */
export interface Handle {
  readonly name: string;
  create(items?: readonly Key[]): Uniform;
  add(container: Uniform, item: Key): void;
  remove(container: Uniform, key: Key): void;
}

export function handles(family: Family): Handle[] {
  const kinds = [...MAPS, ...SETS, ...MULTIMAPS, ...MULTISETS] as const;
  const call = (container: Uniform, names: string[], args: Key[]): void => {
    const name = names.find((method) => method in container) ?? "";
    Reflect.apply(Reflect.get(container, name), container, args);
  };
  return [...kinds, "PriorityQueue" as const, "Table" as const].map((name) => ({
    name,
    create: (items = []) =>
      new (family[name] as new (items: unknown[]) => Uniform)(
        items.map((item) => (name.endsWith("Map") ? [item, item] : item)),
      ),
    add(container, item) {
      call(container, ["set", "add", "push", "upsert"], [item, item]);
    },
    remove(container, key) {
      call(container, ["delete", "deleteOne"], [key]);
    },
  }));
}
