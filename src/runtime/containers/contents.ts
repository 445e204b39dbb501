/**
 * What a container shows to code that walks own properties: deep-equality
 * checks, which compare it, and deep copies, which must not get past it.
 */

/** Its name is what `structuredClone` reports when it refuses the proxy. */
class KeygenContainer {
  readonly #owner: Owner;

  constructor(owner: Owner) {
    this.#owner = owner;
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

/** An object whose `items` are the container's contents at the time of reading. */
export function contentsOf(container: object): object {
  return new Proxy(new KeygenContainer(container as Owner), OPEN_ON_USE);
}
