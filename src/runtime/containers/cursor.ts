/** Walks over entries, and stays valid while they change. Once at the end, it stays there. */
export interface Cursor<K, V> {
  /** Moves to the next entry, if there is one. */
  advance(): boolean;
  /** These hold until the store next changes. */
  readonly key: K;
  readonly value: V;
}

/** The type of the built-in collections' iterators, in any version of TypeScript. */
export type Iter<T> = ReturnType<ReadonlySet<T>["values"]>;

/** The class behind built-in iterators, which has their helpers where the host does. */
function builtInIterator(): new () => object {
  function Base(): void {
    // Only its prototype matters.
  }
  Base.prototype = Object.getPrototypeOf(
    Object.getPrototypeOf([].values()),
  ) as object;
  return Base as unknown as new () => object;
}

export const BuiltInIterator: new () => object =
  /* @__PURE__ */ builtInIterator();

export class CursorIterator<K, V, T> extends BuiltInIterator {
  readonly #cursor: Cursor<K, V>;
  readonly #pick: (key: K, value: V) => T;

  constructor(cursor: Cursor<K, V>, pick: (key: K, value: V) => T) {
    super();
    this.#cursor = cursor;
    this.#pick = pick;
  }

  next(): IteratorResult<T, undefined> {
    const cursor = this.#cursor;
    const done = !cursor.advance();
    const value = done ? undefined : this.#pick(cursor.key, cursor.value);
    return { value, done } as IteratorResult<T, undefined>;
  }
}

/** An iterator over what `pick` makes of each entry. */
export function iterate<K, V, T>(
  cursor: Cursor<K, V>,
  pick: (key: K, value: V) => T,
): Iter<T> {
  return new CursorIterator(cursor, pick) as unknown as Iter<T>;
}

export function pickKey<K>(key: K): K {
  return key;
}

export function pickValue<V>(_key: unknown, value: V): V {
  return value;
}

export function pickEntry<K, V>(key: K, value: V): [K, V] {
  return [key, value];
}

/** The entries that pass a test, which is free to change the container. */
export function entriesWhere<K, V>(
  cursor: Cursor<K, V>,
  test: (key: K, value: V) => boolean,
): [K, V][] {
  const found: [K, V][] = [];
  while (cursor.advance()) {
    const { key, value } = cursor;
    if (test(key, value)) found.push([key, value]);
  }
  return found;
}
