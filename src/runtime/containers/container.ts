import { Contents } from "./contents.js";
import { pickKey, type Iter } from "./cursor.js";
import { Interop } from "./interop.js";
import { iterateStore, type Store } from "./store.js";

/** `T`, but never inferred from an argument, so that a default type applies. */
export type Uninferred<T> = [T][T extends unknown ? 0 : never];

/** What a constructor takes. */
export type Items<T> = Iterable<Uninferred<T>> | null | undefined;

/** What a map's constructor takes. */
export type Entries<K, V> = Iterable<readonly [K, V]> | null | undefined;

/** What every container has. It stores a `V` under each `K`, and yields them as an `E`. */
export abstract class Container<K, V, E> extends Interop {
  /** Deep-equality checks see only own, enumerable properties: this is the one. */
  declare protected readonly $contents: Contents<Store<K, V>>;

  constructor(store: Store<K, V>) {
    super();
    this.$contents = new Contents(this, store);
  }

  get size(): number {
    return this.store.size;
  }

  /** Throws, naming the key, if a change to a stored key has put it out of place. */
  validate(): void {
    this.store.validate();
  }

  [Symbol.iterator](): Iter<E> {
    return iterateStore(this.store, this.pick);
  }

  /** MobX would take a `Map` or `Set` apart, and Vue and lodash skip other tags. */
  get [Symbol.toStringTag](): string {
    return "Object";
  }

  /** The contents, as an array that the constructor takes. */
  toJSON(): E[] {
    // For its diff, a test runner prints a copy that has only the own properties.
    return Contents.belongsTo(this as object)
      ? [...this]
      : (this.$contents.shown.items as E[]);
  }

  protected get store(): Store<K, V> {
    return Contents.storeOf(this as never);
  }

  /** What it yields for an entry. */
  protected get pick(): (key: K, value: V) => E {
    return pickKey as never;
  }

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
    return this.holding(this, this.store);
  }

  /** Adds each item, as the constructor does. For a clone, they are those of the store `source`. */
  protected abstract load(items: Iterable<Readonly<E>>, source?: object): void;

  /** A new container of the same class. */
  protected holding(items: Iterable<E>, source?: object): this {
    const copy = new (this.constructor as new () => this)();
    copy.clear();
    copy.load(items, source);
    return copy;
  }
}
