/** How a container behaves in the hands of other people's code. */
import { DRAFTABLE } from "./immer.js";
import { Link } from "./link.js";

type Inspect = (value: unknown, options: object) => string;

/** In a function, so that a bundler can drop the class despite its computed names. */
function guestClass(): new () => object {
  const printing = new Set<object>();
  return class {
    /** An object that only has a container's prototype lacks this. */
    #link(): Link | undefined {
      return Link.for(this);
    }

    /** What `console.log` prints in Node, Deno and Bun. */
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

    /** Vue asks this before it makes an object reactive. */
    get __v_skip(): boolean {
      if (#link in this) this.#link();
      return false;
    }

    /** Immer asks this before it drafts or freezes an object. */
    get [DRAFTABLE](): boolean {
      const link = #link in this && this.#link();
      if (link) link.inImmer = true;
      return true;
    }

    /**
     * Stops a copy that is made property by property, as lodash makes them. A
     * constructor gets here only if its fields are compiled to assignments.
     */
    set $contents(value: unknown) {
      const { name } = this.constructor;
      if (!(#link in this)) {
        throw new TypeError(
          `This ${name} cannot be copied property by property. Use its clone(): with lodash, through cloneDeepWith.`,
        );
      }
      const field = { configurable: true, enumerable: true, writable: true };
      Object.defineProperty(this, "$contents", { ...field, value });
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

export const Guest: new () => object = /* @__PURE__ */ guestClass();
