/** Under `optimize: size`, a container is not linked to the proxies of Vue and Immer. */
import { produce } from "immer";
import { describe, expect, test } from "vitest";
import { computed, markRaw, reactive, shallowRef, triggerRef } from "vue";
import { build } from "../../support/build.js";
import { EVERY_CONTAINER, familyOf, handles } from "../support/family.js";
import { item } from "../support/items.js";
import { expectHolds, methodsOf, three } from "./support.js";

const generated = await build(
  `types: { Small: { fields: { id: int }, optimize: size, emit: ${EVERY_CONTAINER} } }`,
);

const REMEDY = /^This Small\w+ .*optimize: speed/;

describe.each(handles(familyOf(generated, "Small")))(
  "a $name under size",
  ({ create, add }) => {
    test("refuses calls through Vue's proxy, and names the remedy", () => {
      const raw = create(three());
      for (const { name, call } of methodsOf(raw)) {
        // That one also serves the copies that test runners print.
        if (name === "toJSON") expect(call(reactive(raw))).toEqual(call(raw));
        else expect(() => call(reactive(raw))).toThrow(REMEDY);
      }
      expectHolds(raw, [1, 2, 3]);
    });

    test("works in a shallowRef, and after markRaw", () => {
      const held = shallowRef(create([item(1)]));
      const size = computed(() => held.value.size);
      expect(size.value).toBe(1);
      add(held.value, item(2));
      triggerRef(held);
      expect(size.value).toBe(2);
      expectHolds(reactive({ raw: markRaw(held.value) }).raw, [1, 2]);
    });

    test("is refused by Immer, which could not see a write", () => {
      const base = { container: create(three()) };
      expect(() =>
        produce(base, (draft) => add(draft.container, item(4))),
      ).toThrow(REMEDY);
      expect(() => produce({}, () => base)).toThrow(REMEDY);
      expectHolds(base.container, [1, 2, 3]);
    });
  },
);
