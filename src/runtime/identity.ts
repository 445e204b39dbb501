const serials = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** V8 has about two million hashes for objects, and a WeakMap that outgrows them crawls. */
const MAPPED = 1_000_000;

/** A base class whose instance is the object that it is given. */
const Given = function (value: object): object {
  return value;
} as unknown as new (value: object) => object;

/** Keeps a serial on the object itself, in a private field that no other code can see. */
class Stamp extends Given {
  readonly #serial: number;

  constructor(value: object, serial: number) {
    super(value);
    this.#serial = serial;
  }

  static read(value: object): number | undefined {
    return #serial in value ? value.#serial : undefined;
  }
}

/** Numbers objects in the order of first sight, without keeping them alive. */
export function serialOf(value: object): number {
  const stamped = count > MAPPED ? Stamp.read(value) : undefined;
  return stamped ?? serials.get(value) ?? assign(value);
}

function assign(value: object): number {
  if (count < MAPPED || !stamp(value)) serials.set(value, count);
  return count++;
}

/** A host may refuse, as browsers do for `window`. */
function stamp(value: object): boolean {
  try {
    return Stamp.read(new Stamp(value, count)) === count;
  } catch {
    return false;
  }
}
