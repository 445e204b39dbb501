/** How a container behaves in the hands of other people's code. */
import { Contents } from "./contents.js";
import { DRAFTABLE } from "./immer.js";
import { Link } from "./link.js";

type Inspect = (value: unknown, options: object) => string;

/** In a function, so that a bundler can drop the class despite its computed names. */
function guestClass(): new () => object {
  const printing = new Set<object>();
  return class {
    declare $contents?: object;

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
      if (Contents.belongsTo(this)) Link.for(this);
      return false;
    }

    /** Immer asks this before it drafts or freezes an object. */
    get [DRAFTABLE](): boolean {
      const link = Contents.belongsTo(this) && Link.for(this);
      if (link) link.inImmer = true;
      return true;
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
