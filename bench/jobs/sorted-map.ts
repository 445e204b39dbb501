import { OrderedMap } from "js-sdsl";
import sortedBtree from "sorted-btree";
import type { Job } from "../harness.js";
import { setThenGet } from "../peers/set-then-get.js";
import { ifSmall } from "../shapes/index.js";

const BTree = sortedBtree.default;

export default {
  title: "Sorted map, set then get",
  weighs: true,
  targets: ({ shape, size }) => [
    { build: "size", ratio: 0.8, against: "sorted-btree" },
    ...(size <= 1000 ? [{ ratio: 0.85, against: "js-sdsl" }] : []),
    ...(size > 100_000 ? ifSmall(shape, { ratio: 2.5 }) : []),
  ],
  contenders(workload) {
    const { shape, generated } = workload;
    const RowSortedMap = generated["RowSortedMap"] as typeof Map<
      object,
      number
    >;
    return [
      setThenGet(workload, "keygen", "keygen", (rows, probes) => {
        const map = new RowSortedMap();
        let sum = 0;
        for (let i = 0; i < rows.length; i++) map.set(rows[i] as object, i);
        for (const probe of probes) sum += map.get(probe) ?? NaN;
        return [map, sum];
      }),
      setThenGet(workload, "sorted-btree", "peer", (rows, probes) => {
        const tree = new BTree<object, number>(undefined, shape.compare);
        let sum = 0;
        for (let i = 0; i < rows.length; i++) tree.set(rows[i] as object, i);
        for (const probe of probes) sum += tree.get(probe) ?? NaN;
        return [tree, sum];
      }),
      setThenGet(workload, "js-sdsl", "peer", (rows, probes) => {
        const tree = new OrderedMap<object, number>([], shape.compare);
        let sum = 0;
        for (let i = 0; i < rows.length; i++)
          tree.setElement(rows[i] as object, i);
        for (const probe of probes) sum += tree.getElementByKey(probe) ?? NaN;
        return [tree, sum];
      }),
    ];
  },
} satisfies Job;
