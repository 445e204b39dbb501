import { iterate, type Iter } from "./cursor.js";
import type { Store } from "./store.js";

/** `T`, but never inferred from an argument, so that a default type applies. */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** What a constructor takes. */
export type Items<T> = Iterable<Given<T>> | null | undefined;

/** What a map's constructor takes. */
export type Entries<K, V> = Iterable<readonly [K, V]> | null | undefined;

type Inspect = (value: unknown, options: object) => string;

/** A base class that tells `console.log` in Node, Deno and Bun what to print. */
function printable(): new () => object {
  const printing = new Set<object>();
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](
      this: { preview(): object },
      depth: number | null,
      options: object,
      inspect: Inspect,
    ): string {
      if (printing.has(this)) return "[Circular]";
      printing.add(this);
      try {
        const preview = renamed(this.preview(), this.constructor.name);
        return inspect(preview, { ...options, depth });
      } finally {
        printing.delete(this);
      }
    }
  };
}

/** Makes a built-in collection print under another name. */
function renamed(builtIn: object, name: string): unknown {
  const Named = class extends (builtIn.constructor as new () => object) {};
  Object.defineProperty(Named, "name", { value: name });
  Object.defineProperty(Named.prototype, Symbol.toStringTag, { value: name });
  return Object.setPrototypeOf(builtIn, Named.prototype);
}

const Printable: new () => object = /* @__PURE__ */ printable();

const CONTENTS = /* @__PURE__ */ Symbol("contents");

/** Deep-equality checks see only own, enumerable properties: this is the one. */
const CONTENTS_PROPERTY: PropertyDescriptor = {
  enumerable: true,
  get(this: { contents(): unknown }): unknown {
    return this.contents();
  },
};

/** What every container has. It stores a `V` under each `K`, and yields them as an `E`. */
export abstract class Container<K, V, E> extends Printable {
  readonly #store: Store<K, V>;

  constructor(store: Store<K, V>) {
    super();
    this.#store = store;
    Object.defineProperty(this, CONTENTS, CONTENTS_PROPERTY);
  }

  get size(): number {
    return this.#store.size;
  }

  /** Throws, naming the key, if a change to a stored key has put it out of place. */
  validate(): void {
    this.#store.validate();
  }

  [Symbol.iterator](): Iter<E> {
    return iterate(this.#store.cursor(), this.pick);
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** The contents, as an array that the constructor takes. */
  toJSON(): E[] {
    return [...this];
  }

  protected get store(): Store<K, V> {
    return this.#store;
  }

  protected abstract get pick(): (key: K, value: V) => E;

  /** What deep-equality checks compare. */
  protected contents(): unknown {
    return [...this];
  }

  /** The built-in collection that `console.log` prints in its place. */
  protected preview(): object {
    return [...this];
  }
}

/** A container that can be changed. */
export abstract class Collection<K, V, E> extends Container<K, V, E> {
  clear(): void {
    this.store.clear();
  }

  /** A shallow copy: it shares keys and values with this one. */
  clone(): this {
    return this.holding(this);
  }

  /** Adds each item, as the constructor does. */
  protected abstract load(items: Iterable<Readonly<E>>): void;

  /** A new container of the same class. */
  protected holding(items: Iterable<E>): this {
    const copy = new (this.constructor as new () => this)();
    copy.clear();
    copy.load(items);
    return copy;
  }
}
