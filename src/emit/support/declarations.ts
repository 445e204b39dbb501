/**
 * Reads `src/runtime/` as top-level declarations. It goes by Prettier's layout and
 * by words, as a compiler would take longer to load than a whole run; a test holds
 * the result to the compiler's.
 */
import path from "node:path";
import { readPackageFile } from "../../code/render.js";

export interface Declaration {
  readonly name: string;
  /** With its comments. */
  readonly text: string;
  /** The top-level names that it refers to. */
  readonly uses: readonly string[];
}

export interface RuntimeModule {
  /** Its path below `src/runtime/`, without extension. */
  readonly id: string;
  /** The comment that opens it, or nothing. */
  readonly intro: string;
  readonly declarations: readonly Declaration[];
}

const IMPORT = /^(?:import (type )?\{([^}]*)\}|export \*) from "(.+)\.js";\n/gm;
const INTRO = /^\/\*\*(?:[^*]|\*(?!\/))*\*\/\n(?=\n|import |export \*)/;
const HEAD =
  /^(?:export )?(?:abstract |async )?(?:function\*?|const|let|class|type|interface) (\w+)/m;
/** A declaration, with the comments directly above it. */
const START =
  /^(?<!(?:\*\/|^\/\/.*)\n)(?=\/\*\*|\/\/|(?:export|abstract|async|function|const|let|class|type|interface)\b)/m;
const NOT_CODE = /\/\*[^]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"/g;
const WORD = /(?<![\w$#]|[^.]\.)[A-Za-z_]\w*/g;

let modules: RuntimeModule[] | undefined;

/** Every module, each after those whose values it imports. */
export function runtimeModules(): readonly RuntimeModule[] {
  if (modules) return modules;
  const ordered: RuntimeModule[] = [];
  const seen = new Set<string>();
  const pending = ["index"];
  const visit = (id: string): void => {
    if (seen.has(id)) return;
    seen.add(id);
    const source = readPackageFile(`src/runtime/${id}.ts`);
    const imported: string[] = [];
    for (const [, typeOnly, names = "", relative = ""] of source.matchAll(
      IMPORT,
    )) {
      const target = path.posix.join(path.posix.dirname(id), relative);
      if (typeOnly) pending.push(target);
      else visit(target);
      imported.push(
        ...(names.match(WORD) ?? []).filter((name) => name !== "type"),
      );
    }
    ordered.push(split(id, source, imported));
  };
  // The loop also visits what it adds.
  for (const id of pending) visit(id);
  return (modules = ordered);
}

function split(
  id: string,
  source: string,
  imported: readonly string[],
): RuntimeModule {
  const intro = INTRO.exec(source)?.[0] ?? "";
  const parts = source
    .slice(intro.length)
    .replace(IMPORT, "")
    .split(START)
    .filter((text) => text.trim() !== "")
    .map((text) => {
      const name = HEAD.exec(text)?.[1];
      if (name !== undefined) return { name, text: text.trim() };
      throw new Error(
        `src/runtime/${id}.ts may hold only declarations:\n${text}`,
      );
    });
  const visible = new Set([...imported, ...parts.map(({ name }) => name)]);
  const declarations = parts.map(({ name, text }) => {
    const words = new Set(text.replace(NOT_CODE, "").match(WORD));
    const uses = [...words].filter(
      (word) => word !== name && visible.has(word),
    );
    return { name, text, uses };
  });
  return { id, intro, declarations };
}
