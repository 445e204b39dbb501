/** Prettier looks for a plugin from the process's folder, which need not be the project's. */
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Options } from "prettier";
import { statOf } from "../project/paths.js";

type Plugins = NonNullable<Options["plugins"]>;

/** Replaces each name with the file that it means in the first of `folders` that has it. */
export async function locatePlugins(
  plugins: Plugins,
  folders: readonly string[],
): Promise<Plugins> {
  const { createJiti } = await import("jiti");
  const find = (name: string, folder: string): string | undefined => {
    const file = path.resolve(folder, name);
    if (statOf(file)?.isFile()) return file;
    const parent = pathToFileURL(path.join(folder, "index.js")).href;
    return createJiti(parent, { fsCache: false }).esmResolve(name, {
      conditions: ["node", "import"],
      try: true,
    });
  };
  return plugins.map((plugin) =>
    typeof plugin === "string"
      ? (folders.map((folder) => find(plugin, folder)).find(Boolean) ?? plugin)
      : plugin,
  );
}
