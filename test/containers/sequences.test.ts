import { describe, test } from "vitest";
import { build } from "../support/build.js";
import {
  familyOf,
  MAPS,
  MULTIMAPS,
  MULTISETS,
  SETS,
  type Family,
  type Key,
} from "./support/family.js";
import { assertSame, setNodeCapacity } from "./support/internals.js";
import { Model } from "./support/model.js";
import { Random } from "./support/random.js";
import { runSequence, type Trial } from "./support/sequence.js";
import {
  makeKey,
  SHAPES,
  SHAPES_SCHEMA,
  type Shape,
} from "./support/shapes.js";

const generated = await build(SHAPES_SCHEMA);

type Operations = Omit<Trial, "model" | "random" | "makeKey">;

function mapOperations(
  map: InstanceType<Family[(typeof MAPS)[number]]>,
  model: Model,
  shape: Shape,
): Operations {
  let values = 0;
  const ensure = (key: Key): unknown => {
    if (model.all(key).length === 0) model.add(key, values);
    return model.all(key)[0]?.value;
  };
  return {
    container: map,
    show: ({ key, value }) => [key, value],
    adds: [
      (key) => {
        map.set(key, ++values);
        ensure(key);
        for (const entry of model.all(key)) entry.value = values;
      },
      (key) => assertSame(map.getOrInsert(key, ++values), ensure(key)),
      (key) =>
        assertSame(
          map.getOrInsertComputed(key, () => ++values),
          ensure(key),
        ),
    ],
    removals: [
      (key) => assertSame(map.delete(key), model.remove(model.all(key)) > 0),
    ],
    read(key) {
      const [entry] = model.all(key);
      const fields = Object.keys(shape.fields).map((name) => key[name]);
      assertSame(map.has(key), entry !== undefined);
      assertSame(map.get(key), entry?.value);
      assertSame(map.getByFields(...fields), entry?.value);
    },
  };
}

function setOperations(
  set: InstanceType<Family[(typeof SETS)[number]]>,
  model: Model,
): Operations {
  return {
    container: set,
    show: ({ key }) => key,
    adds: [
      (key) => {
        const isNew = model.all(key).length === 0;
        if (isNew) model.add(key);
        assertSame(set.insert(key), isNew);
      },
    ],
    removals: [
      (key) => assertSame(set.delete(key), model.remove(model.all(key)) > 0),
    ],
    read(key) {
      const [entry] = model.all(key);
      assertSame(
        [set.has(key), set.get(key)],
        [entry !== undefined, entry?.key],
      );
    },
  };
}

type MultiKind = (typeof MULTIMAPS | typeof MULTISETS)[number];

function multiOperations(
  multi: InstanceType<Family[MultiKind]>,
  model: Model,
): Operations {
  const isMap = "entries" in multi;
  let values = 0;
  return {
    container: multi,
    show: ({ key, value }) => (isMap ? [key, value] : key),
    adds: [
      (key) => {
        multi.add(key, ++values);
        model.add(key, isMap ? values : key);
      },
    ],
    removals: [
      (key) =>
        assertSame(
          multi.deleteOne(key),
          model.remove(model.all(key).slice(0, 1)) > 0,
        ),
      (key) => assertSame(multi.deleteAll(key), model.remove(model.all(key))),
    ],
    read(key) {
      const all = model.all(key).map(({ value }) => value);
      assertSame(multi.getAll(key), all);
      assertSame(
        [multi.has(key), multi.count(key)],
        [all.length > 0, all.length],
      );
    },
  };
}

describe.each(SHAPES)(
  "random operations on $name agree with an array",
  (shape) => {
    const family = familyOf(generated, shape.name);
    const seed = SHAPES.indexOf(shape);

    function check(
      kind: string,
      operations: (model: Model) => Operations,
    ): void {
      const sorted = kind.startsWith("Sorted");
      const capacities = sorted ? [4, seed % 2 ? 9 : 63] : [63];
      test.each(capacities)(
        sorted ? `${kind}, %i keys a node` : kind,
        (capacity) => {
          setNodeCapacity(new family.SortedSet(), capacity);
          const random = new Random(seed + capacity);
          const model = new Model(
            family.compare,
            sorted,
            !kind.includes("Multi"),
          );
          runSequence({
            ...operations(model),
            model,
            random,
            makeKey: () => makeKey(shape, random),
          });
        },
      );
    }

    for (const kind of MAPS)
      check(kind, (model) => mapOperations(new family[kind](), model, shape));
    for (const kind of SETS)
      check(kind, (model) => setOperations(new family[kind](), model));
    for (const kind of [...MULTIMAPS, ...MULTISETS]) {
      check(kind, (model) => multiOperations(new family[kind](), model));
    }
  },
);
