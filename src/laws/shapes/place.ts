/** The end of a path through a row, where the tests read and write values. */
import { isMissing, type Shape } from "./shape.js";

/** A record. For a bare type it is the value itself, whatever that is. */
export type Row = Readonly<Record<string, unknown>>;

interface Step {
  readonly name: string;
  /** The type that the step starts from. */
  readonly parent: Shape;
  /** Set for the `this` of a bare type, which reads no property. */
  readonly isSelf: boolean;
}

export class Place {
  /** As the schema has it. */
  readonly path: readonly string[];
  /** The properties on the way. */
  readonly names: readonly string[];
  readonly shape: Shape;
  readonly #steps: Step[] = [];

  /** @param last The type at the end, where that is no field. */
  constructor(root: Shape, path: readonly string[], last?: Shape) {
    this.path = path;
    this.shape = path.reduce((parent, name, i) => {
      const present = parent.present ?? parent;
      const isLast = last && i === path.length - 1;
      this.#steps.push({
        name,
        parent,
        isSelf: !isLast && present.of?.() !== undefined,
      });
      const field = isLast ? last : present.fields?.()[name];
      if (!field) throw new Error(`There is no field ${path.join(".")}.`);
      return field;
    }, root);
    this.names = this.#steps
      .filter(({ isSelf }) => !isSelf)
      .map(({ name }) => name);
  }

  get(row: Row): unknown {
    return this.names.reduce<unknown>(
      (value, name) => (value as Row | null | undefined)?.[name],
      row,
    );
  }

  /** A copy of the row with another value here, unless that is missing in a way that the type forbids. */
  put(row: Row, value: unknown): Row {
    const allowed = !isMissing(value) || this.shape.missing?.includes(value);
    return allowed ? replace(row, value, this.#steps) : row;
  }

  /** The row with each optional step of the path missing. */
  cutShort(row: Row): Row[] {
    return this.#steps.flatMap(({ parent: { missing = [] } }, i) =>
      missing.map((value) => replace(row, value, this.#steps.slice(0, i))),
    );
  }

  /** Whether `inner` is the same place, or lies inside this one. */
  holds(inner: Place): boolean {
    return this.names.every((name, i) => name === inner.names[i]);
  }
}

function replace(
  current: unknown,
  value: unknown,
  [step, ...rest]: readonly Step[],
): Row {
  if (step === undefined) return value as Row;
  const { name, isSelf } = step;
  const parent = step.parent.present ?? step.parent;
  if (isSelf) return replace(current, value, rest);
  const record = (current ?? parent.plainest()) as Row;
  const part = replace(record[name], value, rest);
  return parent.with
    ? (parent.with(record, name, part) as Row)
    : { ...record, [name]: part };
}
