import { OrderedMap } from "js-sdsl";
import sortedBtree from "sorted-btree";
import type { Contender, Job } from "../harness.js";
import { keptAlive } from "../peers/set-then-get.js";
import { ifSmall, SMALL_SHAPES } from "../shapes/index.js";

const BTree = sortedBtree.default;

type Entries = [object, number][];

export default {
  title: "Build a sorted map from unsorted entries",
  shapes: SMALL_SHAPES,
  sizes: [10, 1000, 200_000],
  targets: ({ shape, size }) =>
    size > 1000 ? ifSmall(shape, { ratio: 4, against: "sorted-btree" }) : [],
  contenders({ shape, batches, generated }) {
    const RowSortedMap = generated["RowSortedMap"] as typeof Map<
      object,
      number
    >;
    const entriesOf = (rows: readonly object[]): Entries =>
      rows.map((row, i) => [shape.copy(row), i]);
    const contender = <M>(
      name: string,
      build: (entries: Entries) => M,
      values: (map: M) => number[],
    ): Contender<M[]> => ({
      name,
      role: name === "keygen" ? "keygen" : "peer",
      prepare() {
        keptAlive.push(build(entriesOf(batches[0]?.slice(0, 300) ?? [])));
        const all = batches.map(entriesOf);
        return () => all.map(build);
      },
      digest: (maps) => maps.map(values),
    });
    return [
      contender(
        "keygen",
        (entries) => new RowSortedMap(entries),
        (map) => [...map.values()],
      ),
      contender(
        "sorted-btree",
        (entries) => new BTree(entries, shape.compare),
        (tree) => tree.valuesArray(),
      ),
      contender(
        "js-sdsl",
        (entries) => new OrderedMap(entries, shape.compare),
        (tree) => Array.from(tree, (entry) => entry[1]),
      ),
    ];
  },
} satisfies Job;
