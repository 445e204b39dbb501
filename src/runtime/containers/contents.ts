/**
 * A container's one own property. Deep-equality checks compare it, deep copies
 * must not get past it, and it holds the store where neither can see.
 */
import type { UniqueStore } from "./store.js";

/** Its name is what `structuredClone` reports when it refuses the proxy. */
class KeygenContainer {
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  /** Stops a deep copy, which assigns to a new object with this prototype. */
  set items(_: unknown) {
    throw outOfReach(this);
  }

  /** Adds the one property, which is too slow to do for every new container. */
  static open(target: KeygenContainer): object {
    if (Object.hasOwn(target, "items")) return target;
    return Object.defineProperty(target, "items", {
      enumerable: true,
      get: () => target.#owner.contents(),
    });
  }
}

interface Owner {
  contents(): unknown;
}

/** A proxy handler in which every trap opens the target first. */
const OPEN_ON_USE = /* @__PURE__ */ new Proxy(
  {},
  {
    get:
      (_, trap: "get") =>
      (target: KeygenContainer, ...args: [string]): unknown =>
        Reflect[trap](KeygenContainer.open(target), ...args),
  },
);

/**
 * Fields of the container itself would be defined and read by code that every
 * container class shares, which is several times slower once there are five.
 */
export class Contents<S> {
  /** Its `items` are the container's contents at the time of reading. */
  declare readonly shown: { readonly items: unknown };
  readonly #owner: object;
  readonly #store: S;

  constructor(owner: object, store: S) {
    this.#owner = owner;
    this.#store = store;
    this.shown = new Proxy(
      new KeygenContainer(owner as Owner),
      OPEN_ON_USE,
    ) as never;
  }

  /** False for a proxy, a copy, and an object that only has the prototype. */
  static belongsTo(container: { $contents?: object }): boolean {
    const { $contents: contents } = container;
    return (
      contents !== undefined &&
      #owner in contents &&
      contents.#owner === container
    );
  }

  static storeOf<S>(container: { $contents: Contents<S> }): S {
    const { $contents: contents } = container;
    try {
      if (contents.#owner === container) return contents.#store;
    } catch {
      // It is a proxy. Testing for that first would slow down every call.
    }
    throw outOfReach(container);
  }
}

/** For a copy or a proxy, neither of which has the private fields. */
export function outOfReach(value: object): TypeError {
  return new TypeError(
    `This ${value.constructor.name} cannot be copied or proxied. Use its clone(), as in cloneDeepWith. Vue and Immer need optimize: speed.`,
  );
}

/** The store of a map or a set. A getter would cost a second look-up on an object of any class. */
export function uniqueOf<K, V>(container: object): UniqueStore<K, V> {
  return Contents.storeOf(
    container as { $contents: Contents<UniqueStore<K, V>> },
  );
}
