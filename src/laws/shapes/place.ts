/** The end of a path through a row, where the tests read and write values. */
import { isMissing, type Row, type Shape } from "./shape.js";

export class Place {
  /** As the schema has it. */
  readonly path: readonly string[];
  /** The properties on the way. The `this` of a bare type is none. */
  readonly names: readonly string[] = [];
  readonly shape: Shape;
  /** What holds it, unless it is the whole row. */
  readonly #owner: Place | undefined;

  /** @param last The type at the end, where that is no field. */
  constructor(root: Shape, path: readonly string[], last?: Shape) {
    [this.path, this.shape] = [path, root];
    const name = path.at(-1);
    if (name === undefined) return;
    const { names, present } = (this.#owner = new Place(
      root,
      path.slice(0, -1),
    ));
    const field = last ?? present.fields?.()[name];
    if (!field) throw new Error(`There is no field ${path.join(".")}.`);
    this.shape = field;
    this.names = !last && present.of?.() ? names : [...names, name];
  }

  /** Its type when it is there. */
  get present(): Shape {
    return this.shape.present ?? this.shape;
  }

  get(row: Row): unknown {
    return this.names.reduce<unknown>(
      (x, name) => (x as Row | null)?.[name],
      row,
    );
  }

  /** A copy of the row with another value here, unless that is missing in a way that the type forbids. */
  put(row: Row, value: unknown): Row {
    if (isMissing(value) && !this.shape.missing?.includes(value)) return row;
    const owner = this.#owner;
    if (!owner) return value as Row;
    const name = this.names[owner.names.length];
    if (name === undefined) return owner.put(row, value);
    const { present } = owner;
    const record = (owner.get(row) ?? present.plainest()) as Row;
    return owner.put(
      row,
      present.with?.(record, name, value) ?? { ...record, [name]: value },
    );
  }

  /** The row with each optional step of the path missing. */
  cutShort(row: Row): Row[] {
    const owner = this.#owner;
    const gaps = owner?.shape.missing?.map((value) => owner.put(row, value));
    return [...(owner?.cutShort(row) ?? []), ...(gaps ?? [])];
  }

  /** Whether `inner` is the same place, or lies inside this one. */
  holds(inner: Place): boolean {
    return this.names.every((name, i) => name === inner.names[i]);
  }
}
