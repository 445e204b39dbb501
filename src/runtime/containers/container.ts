import { contentsOf } from "./contents.js";
import { iterate, type Iter } from "./cursor.js";
import { Guest } from "./guest.js";
import type { Roles } from "./link.js";
import type { Store } from "./store.js";

/** `T`, but never inferred from an argument, so that a default type applies. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** What a constructor takes. */
export type Items<T> = Iterable<Uninferred<T>> | null | undefined;

/** What a map's constructor takes. */
export type Entries<K, V> = Iterable<readonly [K, V]> | null | undefined;

/** What every container has. It stores a `V` under each `K`, and yields them as an `E`. */
export abstract class Container<K, V, E> extends Guest {
  protected static readonly memberRoles: Roles = {
    lists: "toJSON",
    queries: "validate contents preview",
    getters: "size",
  };

  /** Deep-equality checks see only own, enumerable properties: this is the one. */
  protected readonly $contents: object = contentsOf(this);
  readonly #store: Store<K, V>;

  constructor(store: Store<K, V>) {
    super();
    this.#store = store;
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

  /** MobX would take a `Map` or `Set` apart, and Vue and lodash skip other tags. */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  /** The contents, as an array that the constructor takes. */
  toJSON(): E[] {
    // For its diff, a test runner prints a copy that has only the own properties.
    const { $contents } = this;
    return #store in this ? [...this] : ($contents as { items: E[] }).items;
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
  protected static override readonly memberRoles: Roles = {
    writes: "clear",
    queries: "clone",
  };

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
