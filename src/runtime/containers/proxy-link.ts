/**
 * Vue and Immer put a proxy in front of an object, and private fields cannot be
 * reached through one. So a container that either has seen gets methods of its
 * own, which call the real ones on the real container. No other pays for this.
 */
import { Contents } from "./contents.js";
import { iterate, pickKey } from "./cursor.js";
import { frozen, isDraft } from "./immer.js";
import { membersOf, ROLES } from "./roles.js";
import {
  asReactive,
  RELAY,
  relayedValue,
  toRaw,
  track,
  type Receiver,
} from "./vue.js";

type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Call {
  /** What the method was called on. */
  readonly receiver: Receiver;
  readonly name: PropertyKey;
  readonly args: unknown[];
  /** Calls the real method on the real container. */
  readonly run: (args: unknown[]) => unknown;
}

const LINK = /* @__PURE__ */ Symbol("link");

/** Links a container that Vue or Immer has been given. One that is frozen by then cannot be. */
export function linkProxies(container: object, inImmer: boolean): true {
  const link =
    linkOf(container) ??
    (Object.isExtensible(container) && new Link(container as Receiver));
  if (link && inImmer) link.inImmer = true;
  return true;
}

function linkOf(value: unknown): Link | undefined {
  return (value as { [LINK]?: () => Link } | null | undefined)?.[LINK]?.();
}

/** Ties a container to its proxies. */
class Link {
  /** Whether Immer has seen the container, and so may have frozen it. */
  inImmer = false;
  readonly #real: Receiver;
  /** The proxy through which Vue is told of a write. */
  #watched: Receiver | undefined = undefined;
  /** The size when it was last told. One write may call another, and counts once. */
  #size: unknown;

  constructor(real: Receiver) {
    this.#real = real;
    this.#size = real.size;
    const inherited = Object.getPrototypeOf(real) as object;
    const watch = this.#track.bind(this);
    for (const name of [...membersOf(real), Symbol.iterator]) {
      if (!ROLES.getter.test(String(name))) {
        this.#forward(name, this.#handlerOf(name));
        continue;
      }
      Object.defineProperty(real, name, {
        get(this: Receiver): unknown {
          watch(this);
          return Reflect.get(inherited, name, real);
        },
      });
    }
    // A function, because a proxy would wrap an object.
    Object.defineProperty(real, LINK, { value: () => this });
    Object.defineProperty(real, RELAY, { get: relayedValue });
  }

  #handlerOf(name: string | symbol): (call: Call) => unknown {
    if (typeof name === "symbol" || ROLES.iterator.test(name))
      return (call) => this.#iterate(call);
    if (ROLES.write.test(name)) return (call) => this.#write(call, false);
    if (ROLES.replacement.test(name)) return (call) => this.#write(call, true);
    if (ROLES.list.test(name))
      return (call) =>
        (this.#read(call) as unknown[]).map((item) =>
          this.#handOut(call.receiver, item),
        );
    if (ROLES.lookUp.test(name))
      return (call) => this.#handOut(call.receiver, this.#read(call));
    return (call) => this.#read(call);
  }

  #forward(name: PropertyKey, handle: (call: Call) => unknown): void {
    const real = this.#real;
    const method = real[name] as Method;
    const run = (args: unknown[]): unknown => method.apply(real, args);
    Object.defineProperty(real, name, {
      configurable: true,
      writable: true,
      value(this: Receiver, ...args: unknown[]): unknown {
        return handle({ receiver: this, name, args, run });
      },
    });
  }

  #track(receiver: Receiver): void {
    this.#watched = track(receiver) ?? this.#watched;
  }

  #read(call: Call): unknown {
    const { receiver, args, run } = call;
    this.#track(receiver);
    const [first] = args;
    const other = linkOf(first);
    if (other) {
      other.#track(first as Receiver);
      return run([other.#real]);
    }
    // A trial with a reactive key tells Vue which of its fields matter.
    if (toRaw(first) !== first) run(args);
    return run(this.#handIn(call));
  }

  #iterate({ receiver, args, run }: Call): unknown {
    this.#track(receiver);
    const items = run(args) as Iterator<unknown, unknown>;
    if (receiver === this.#real) return items;
    const cursor = {
      key: undefined as unknown,
      value: undefined,
      advance: (): boolean => {
        const { done, value } = items.next();
        cursor.key = this.#handOut(receiver, value);
        return !done;
      },
    };
    return iterate(cursor, pickKey);
  }

  #write(call: Call, mayReplace: boolean): unknown {
    const { receiver, name, run } = call;
    const real = this.#real;
    if (isDraft(receiver) || (this.inImmer && Object.isFrozen(real))) {
      throw new TypeError(
        `This ${real.constructor.name} is part of an Immer state, and Immer cannot record a change to it. ` +
          "Change its clone(), and store that in its place.",
      );
    }
    if (receiver.__v_isReadonly) {
      throw new TypeError(`This ${real.constructor.name} is readonly.`);
    }
    if (String(name).startsWith("get")) this.#track(receiver);
    const args = this.#handIn(call);
    const replaces =
      name === "set"
        ? !Object.is((real.get as Method)(args[0]), args[1])
        : mayReplace;
    const result = run(args);
    // Effects that read and write would never settle if every write counted.
    if (replaces || real.size !== this.#size) this.#notify();
    return this.#handOut(receiver, result);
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
      const link = linkOf(view);
      if (link) link.#notify();
    }
  }

  /** The arguments as the real method takes them. */
  #handIn({ receiver, name, args }: Call): unknown[] {
    if (name !== "forEach" && name !== "deleteIf") return args.map(toRaw);
    const [callback, thisArg] = args as [Method, unknown];
    return [
      (...given: unknown[]): unknown =>
        callback.apply(
          thisArg,
          given.map((each) => this.#handOut(receiver, each)),
        ),
    ];
  }

  /** What the caller gets for a value that comes out of the container. */
  #handOut(receiver: Receiver, value: unknown): unknown {
    if (value === this.#real) return receiver;
    return isDraft(receiver) ? frozen(value) : asReactive(receiver, value);
  }
}
