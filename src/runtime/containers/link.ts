/**
 * Vue and Immer put a proxy in front of an object, and private fields cannot be
 * reached through one. So a container that either has seen gets methods of its
 * own, which call the real ones on the real container. No other pays for this.
 */
import { Contents } from "./contents.js";
import { iterate, pickKey } from "./cursor.js";
import { frozen, isDraft } from "./immer.js";
import {
  asReactive,
  PASSAGE,
  passing,
  toRaw,
  track,
  type Face,
} from "./vue.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Call {
  /** What the method was called on. */
  readonly face: Face;
  readonly name: PropertyKey;
  readonly args: unknown[];
  /** Calls the real method on the real container. */
  readonly run: (args: unknown[]) => unknown;
}

/**
 * What a class's own members do, as names between spaces. A class lists them in
 * `memberRoles`. One that is left out throws when it is used on a proxy.
 */
export interface Roles {
  /** These change the size, or nothing, apart from a map's `set`. */
  readonly writes?: string;
  /** These may change an entry and not the size. */
  readonly replacements?: string;
  /** These give a stored key, value or entry, or pass them to a callback. */
  readonly lookUps?: string;
  /** These give a new array of them. */
  readonly lists?: string;
  readonly iterators?: string;
  /** These give nothing that is stored: a count, an answer, a new container. */
  readonly queries?: string;
  readonly getters?: string;
}

const LINK = /* @__PURE__ */ Symbol("link");

/** Ties a container to its proxies. */
export class Link {
  /** Whether Immer has seen the container, and so may have frozen it. */
  inImmer = false;
  readonly #real: Face;
  /** The proxy through which Vue is told of a write. */
  #watched: Face | undefined = undefined;
  /** The size when it was last told. One write may call another, and counts once. */
  #size: unknown;

  /** The container's link, made on first use. One that is frozen by then gets none. */
  static for(container: object): Link | undefined {
    const known = Link.#of(container);
    if (known ?? !Object.isExtensible(container)) return known;
    return new Link(container as Face);
  }

  static #of(value: unknown): Link | undefined {
    return (value as { [LINK]?: () => Link } | null | undefined)?.[LINK]?.();
  }

  private constructor(real: Face) {
    this.#real = real;
    this.#size = real.size;
    this.#forward(this.#members("writes"), (call) => this.#write(call, false));
    this.#forward(this.#members("replacements"), (call) =>
      this.#write(call, true),
    );
    this.#forward(this.#members("lookUps"), (call) =>
      this.#handOut(call.face, this.#read(call)),
    );
    this.#forward(this.#members("lists"), (call) =>
      (this.#read(call) as unknown[]).map((item) =>
        this.#handOut(call.face, item),
      ),
    );
    this.#forward([...this.#members("iterators"), Symbol.iterator], (call) =>
      this.#iterate(call),
    );
    this.#forward(this.#members("queries"), (call) => this.#read(call));
    const inherited = Object.getPrototypeOf(real) as object;
    const watch = this.#track.bind(this);
    for (const name of this.#members("getters")) {
      Object.defineProperty(real, name, {
        get(this: Face): unknown {
          watch(this);
          return Reflect.get(inherited, name, real);
        },
      });
    }
    // A function, because a proxy would wrap an object.
    Object.defineProperty(real, LINK, { value: () => this });
    Object.defineProperty(real, PASSAGE, { get: passing });
  }

  #members(role: keyof Roles): string[] {
    const names = new Set<string>();
    let at: unknown = this.#real.constructor;
    for (; at; at = Object.getPrototypeOf(at)) {
      const listed = (at as { memberRoles?: Roles }).memberRoles?.[role];
      for (const name of listed?.split(" ") ?? []) names.add(name);
    }
    return [...names];
  }

  #forward(names: PropertyKey[], handle: (call: Call) => unknown): void {
    const real = this.#real;
    for (const name of names) {
      const method = real[name] as Method | undefined;
      if (method === undefined) continue;
      const run = (args: unknown[]): unknown => method.apply(real, args);
      Object.defineProperty(real, name, {
        configurable: true,
        writable: true,
        value(this: Face, ...args: unknown[]): unknown {
          return handle({ face: this, name, args, run });
        },
      });
    }
  }

  #track(face: Face): void {
    this.#watched = track(face) ?? this.#watched;
  }

  #read(call: Call): unknown {
    const { face, args, run } = call;
    this.#track(face);
    const [first] = args;
    const other = Link.#of(first);
    if (other) {
      other.#track(first as Face);
      return run([other.#real]);
    }
    // A trial with a reactive key tells Vue which of its fields matter.
    if (toRaw(first) !== first) run(args);
    return run(this.#handIn(call));
  }

  #iterate({ face, args, run }: Call): unknown {
    this.#track(face);
    const items = run(args) as Iterator<unknown, unknown>;
    if (face === this.#real) return items;
    const cursor = {
      key: undefined as unknown,
      value: undefined,
      advance: (): boolean => {
        const { done, value } = items.next();
        cursor.key = this.#handOut(face, value);
        return !done;
      },
    };
    return iterate(cursor, pickKey);
  }

  #write(call: Call, mayReplace: boolean): unknown {
    const { face, name, run } = call;
    const real = this.#real;
    if (isDraft(face) || (this.inImmer && Object.isFrozen(real))) {
      throw new TypeError(
        `This ${real.constructor.name} is part of an Immer state, and Immer cannot record a change to it. ` +
          "Change its clone(), and store that in its place.",
      );
    }
    if (face.__v_isReadonly) {
      throw new TypeError(`This ${real.constructor.name} is readonly.`);
    }
    if (String(name).startsWith("get")) this.#track(face);
    const args = this.#handIn(call);
    const replaces =
      name === "set"
        ? !Object.is((real.get as Method)(args[0]), args[1])
        : mayReplace;
    const result = run(args);
    // Effects that read and write would never settle if every write counted.
    if (replaces || real.size !== this.#size) this.#notify();
    return this.#handOut(face, result);
  }

  /** Runs the effects that read the container, or a table's views. */
  #notify(): void {
    const real = this.#real;
    this.#size = real.size;
    if (this.#watched)
      this.#watched.$contents = new Contents(
        real,
        Contents.storeOf(real as never),
      );
    const viewAt = real.view as Method | undefined;
    for (let i = 0; ; i++) {
      const view = viewAt?.call(real, i);
      if (!view) return;
      const link = Link.#of(view);
      if (link) link.#notify();
    }
  }

  /** The arguments as the real method takes them. */
  #handIn({ face, name, args }: Call): unknown[] {
    if (name !== "forEach" && name !== "deleteIf") return args.map(toRaw);
    const [callback, thisArg] = args as [Method, unknown];
    return [
      (...given: unknown[]): unknown =>
        callback.apply(
          thisArg,
          given.map((each) => this.#handOut(face, each)),
        ),
    ];
  }

  /** What the caller gets for a value that comes out of the container. */
  #handOut(face: Face, value: unknown): unknown {
    if (value === this.#real) return face;
    return isDraft(face) ? frozen(value) : asReactive(face, value);
  }
}
