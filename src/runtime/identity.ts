const serials = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** V8 has about two million hashes for objects, and a WeakMap that outgrows them crawls. */
const MAPPED = 1_000_000;

/** As a base class, this makes the instance the object that it is given. */
function Given(value: object): object {
  return value;
}

/** Keeps a serial on the object itself, in a private field that no other code can see. */
class Stamp extends (Given as unknown as new (value: object) => object) {
  readonly #serial: number;

  constructor(value: object, serial: number) {
    super(value);
    this.#serial = serial;
  }

  static read(value: object): number | undefined {
    return #serial in value ? value.#serial : undefined;
  }
}

let processSerialOf: typeof ownSerialOf | undefined;

/** Numbers objects in the order of first sight, without keeping them alive. */
export function serialOf(value: object): number {
  processSerialOf ??= firstNumbering();
  return processSerialOf(value);
}

/** Packages that each have a copy of this code must agree, so all use the first copy's numbers. */
function firstNumbering(): typeof ownSerialOf {
  const name = Symbol.for("keygen.serialOf");
  Reflect.defineProperty(globalThis, name, { value: ownSerialOf });
  return Reflect.get(globalThis, name) ?? ownSerialOf;
}

function ownSerialOf(value: object): number {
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
