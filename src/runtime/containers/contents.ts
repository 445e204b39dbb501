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
    throw cannotCopy("container");
  }

  /** Adds the one property, which is too slow to do for every new container. */
  static open(target: KeygenContainer): object {
    if (Object.getOwnPropertyDescriptor(target, "items")) return target;
    return Object.defineProperty(target, "items", {
      enumerable: true,
      get: () => target.#owner.contents(),
    });
  }
}

interface Owner {
  contents(): unknown;
}

const OPEN_ON_USE: ProxyHandler<KeygenContainer> = {
  get: (target, key): unknown => Reflect.get(KeygenContainer.open(target), key),
  has: (target, key) => key in KeygenContainer.open(target),
  ownKeys: (target) => Reflect.ownKeys(KeygenContainer.open(target)),
  getOwnPropertyDescriptor: (target, key) =>
    Reflect.getOwnPropertyDescriptor(KeygenContainer.open(target), key),
  preventExtensions: (target) =>
    Reflect.preventExtensions(KeygenContainer.open(target)),
};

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
    if (contents.#owner !== container)
      throw cannotCopy(container.constructor.name);
    return contents.#store;
  }
}

function cannotCopy(name: string): TypeError {
  return new TypeError(
    `This ${name} cannot be copied property by property. Use its clone(): with lodash, through cloneDeepWith.`,
  );
}

/** The store of a map or a set. A getter would cost a second look-up on an object of any class. */
export function uniqueOf<K, V>(container: object): UniqueStore<K, V> {
  return Contents.storeOf(
    container as { $contents: Contents<UniqueStore<K, V>> },
  );
}
