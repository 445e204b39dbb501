/** How a container behaves in other people's code: printed, or given to Vue or Immer. */
import { Contents, outOfReach } from "./contents.js";
import { DRAFTABLE } from "./immer.js";

type Inspect = (value: unknown, options: object) => string;

/** In a function, so that a bundler can drop the class despite its computed names. */
function interopClass(): new () => object {
  const printing = new Set<object>();
  return class {
    declare $contents?: object;
    declare readonly store: { ops: InteropOps };

    /** What `console.log` prints in Node, Deno and Bun. */
    [Symbol.for("nodejs.util.inspect.custom")](
      this: { preview(): object; size: number },
      depth: number | null,
      options: object,
      inspect: Inspect,
    ): string {
      if (printing.has(this)) return "[Circular]";
      printing.add(this);
      try {
        return inspect(this.preview(), { ...options, depth }).replace(
          /^(\w+\(\d+\) )?/,
          () => `${this.constructor.name}(${this.size}) `,
        );
      } finally {
        printing.delete(this);
      }
    }

    /** Vue asks this before it makes an object reactive. */
    get __v_skip(): boolean {
      if (Contents.belongsTo(this)) this.store.ops.link?.(this, false);
      return false;
    }

    /** Immer asks this before it drafts or freezes an object. */
    get [DRAFTABLE](): boolean {
      if (Contents.belongsTo(this) && !this.store.ops.link?.(this, true))
        throw outOfReach(this);
      return true;
    }
  };
}

export interface InteropOps {
  /** The layer that makes a container work behind the proxies of Vue and Immer: `linkProxies`. */
  readonly link?: (container: object, inImmer: boolean) => true;
}

export const Interop: new () => object = /* @__PURE__ */ interopClass();
