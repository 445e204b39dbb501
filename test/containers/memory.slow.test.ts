import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { handles, type Key } from "./support/family.js";
import { Item, item } from "./support/items.js";
import { Random, times } from "./support/random.js";

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc") as () => void;

async function liveBytes(): Promise<number> {
  // A WeakRef keeps its target until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  gc();
  gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

describe.each(handles(Item))("a $name", ({ create, add, remove }) => {
  test("releases what is removed", async () => {
    const container = create();
    const references = new Random(1)
      .shuffle(times(600, (id) => id))
      .map((id) => {
        const record = item(id);
        add(container, record);
        return new WeakRef(record);
      });
    const alive = async (): Promise<number> => {
      await liveBytes();
      return references.filter((reference) => reference.deref()).length;
    };
    for (let id = 0; id < 600; id += 2) remove(container, item(id));
    expect(await alive()).toBe(300);
    container.deleteIf(({ id }: Key) => Number(id) % 4 === 1);
    expect(await alive()).toBe(150);
    container.clear();
    expect(await alive()).toBe(0);
  });

  test("stays small under churn, and shrinks, while an iterator sleeps", async () => {
    const churn = (): unknown[] => {
      const container = create(times(100, item));
      const sleeper = container[Symbol.iterator]();
      sleeper.next();
      for (let id = 100; id < 100_000; id++) {
        add(container, item(id));
        if (id < 60_000) remove(container, item(id - 100));
      }
      for (let id = 59_900; id < 99_900; id++) remove(container, item(id));
      expect(container.size).toBe(100);
      return [container, sleeper];
    };
    // Weighing by letting go leaves out the code that the churn had compiled.
    const held = churn();
    const holding = await liveBytes();
    held.length = 0;
    expect(holding - (await liveBytes())).toBeLessThan(500_000);
  });
});
