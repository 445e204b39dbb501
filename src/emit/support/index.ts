/** Assembles support code into one file, from the declarations in use. */
import { render } from "../../code/render.js";
import { RUNTIME_VERSION } from "../../runtime/version.js";
import { runtimeModules, type Declaration } from "./declarations.js";

const VERSION_LINE = `// Support code, version ${RUNTIME_VERSION}.`;

/** Whether a support file that is on disk is of the version that this release writes. */
export function isCurrentRuntime(text: string): boolean {
  return text.includes(VERSION_LINE);
}

/** Each declaration keeps its place whichever others are there, so a schema edit gives a small diff. */
export function emitRuntime(
  header: string,
  symbols: Iterable<string> | "all",
): string {
  const modules = runtimeModules();
  const all = modules.flatMap(({ declarations }) => declarations);
  const byName = new Map(all.map((each) => [each.name, each]));
  const roots = new Set(symbols === "all" ? byName.keys() : symbols);
  const needed = new Set(roots);
  // The loop also visits what it adds.
  for (const name of needed) {
    const found = byName.get(name);
    if (!found && roots.has(name)) throw new Error(`no ${name} in the runtime`);
    for (const used of found?.uses ?? []) needed.add(used);
  }
  // An engine calls a function quicker if it is not exported. Types stay, so that users' declarations can name them.
  const print = ({ name, text }: Declaration): string =>
    roots.has(name) ? text : text.replace(/^export (?=function|const)/m, "");
  const sections = modules.flatMap(({ intro, declarations }) => {
    const kept = declarations.filter(({ name }) => needed.has(name));
    if (kept.length === 0) return [];
    return [
      ...(intro ? [intro.replace("/**", "/*").trimEnd()] : []),
      ...kept.map(print),
    ];
  });
  return render("file", {
    header: `${header}${VERSION_LINE}\n`,
    imports: [],
    sections,
  });
}
