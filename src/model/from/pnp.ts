/** Yarn Plug'n'Play, under which packages lie in archives and there is no node_modules. */
import Module from "node:module";
import { dirname, join } from "node:path";
import type { ts } from "ts-morph";
import { attempt } from "../../schema/attempt.js";

interface PnpApi {
  resolveVirtual?(path: string): string | null;
  resolveToUnqualified(request: string, issuer: string): string | null;
  findPackageLocator(path: string): object | null;
  getPackageInformation(locator: object): {
    readonly packageDependencies: ReadonlyMap<string, unknown>;
  };
}

/** Yarn adds `findPnpApi` to the processes that it starts, and lets `fs` read its archives. */
export function apiFor(file: string): PnpApi | undefined {
  const loader = Module as { findPnpApi?: (file: string) => PnpApi | null };
  return loader.findPnpApi?.(file) ?? undefined;
}

/** Nothing, if it is no dependency of the importer. */
export function packageRoot(
  api: PnpApi,
  name: string,
  importer: string,
): string | undefined {
  // With the slash, a package that is named like one of Node's is still a package.
  return attempt(
    () => api.resolveToUnqualified(`${name}/`, importer) ?? undefined,
  );
}

/**
 * The file system with a node_modules beside `importer` that holds its dependencies,
 * so that the compiler's own rules for `exports` and `@types` apply to them.
 * Without Plug'n'Play it is `host` itself.
 */
export function withPackages(host: ts.System, importer: string): ts.System {
  const api = apiFor(importer);
  if (api === undefined) return host;
  const folder = join(dirname(importer), "node_modules").replaceAll("\\", "/");
  const actual = (path: string): string => {
    if (!path.startsWith(`${folder}/`)) return path;
    const [, name = "", rest = ""] =
      /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(path.slice(folder.length + 1)) ?? [];
    const root = packageRoot(api, name, importer);
    return root ? join(root, rest).replaceAll("\\", "/") : path;
  };
  return {
    ...host,
    fileExists: (path) => host.fileExists(actual(path)),
    readFile: (path) => host.readFile(actual(path)),
    realpath: actual,
    directoryExists: (path) =>
      [folder, `${folder}/@types`].includes(path.replace(/\/$/, "")) ||
      host.directoryExists(actual(path)),
  };
}

/** What would be in node_modules/@types for the package that holds the file. */
export function typePackages(file: string): string[] {
  const api = apiFor(file);
  const locator = api?.findPackageLocator(file);
  if (!api || !locator) return [];
  return [...api.getPackageInformation(locator).packageDependencies.keys()]
    .filter((name) => name.startsWith("@types/"))
    .map((name) => name.slice("@types/".length));
}
