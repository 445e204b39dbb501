/** `--suggest`: gives each comparator whose order is plain the schema that replaces it. */
import path from "node:path";
import { readConfig } from "../../project/config.js";
import { CONFIG_NAME, DEFAULT_SCHEMAS } from "../../project/options.js";
import { findUp, relativePath, statOf } from "../../project/paths.js";
import { unlessTooHard, type Finding } from "../analyse.js";
import { judge } from "../judge/index.js";
import { readComparator } from "../read/index.js";
import { Modules } from "../source/modules.js";
import { parse } from "../source/parse.js";
import { findSites, type Site } from "../source/sites.js";
import { withTerms } from "../terms/term.js";
import { schemaFor } from "./schema.js";
import { withTypes } from "./types.js";

export function withSuggestions(
  findings: readonly Finding[],
  cwd: string,
  read: (file: string) => string,
): Finding[] {
  const folder = schemaFolder(cwd);
  const made = new Map<Finding, ReturnType<typeof schemaFor>>();
  const modules = new Modules();
  let parsed: { file: string; sites: Site[] } | undefined;
  // A comparator's terms do not outlive its verdict, so it is read again now that its type is known.
  withTypes(
    findings.filter(({ verdict }) => verdict !== "unknown"),
    (finding, type) => {
      const { file, index, fault } = finding;
      if (parsed?.file !== file)
        parsed = { file, sites: findSites(parse(file, read(file))) };
      const site = parsed.sites[index];
      if (!site || fault?.headline) return;
      const work = (): ReturnType<typeof schemaFor> =>
        schemaFor(judge(readComparator(site, modules)), site, type, folder);
      made.set(
        finding,
        unlessTooHard(() => withTerms(work)),
      );
    },
  );
  // Each different schema gets a file of its own, and none that exists.
  const files = new Map<string, string>();
  const counts = new Map<string, number>();
  const freeFile = (name: string): string => {
    const stem = name.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
    const n = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, n);
    const file = path.join(folder, `${stem}${n > 1 ? `-${n}` : ""}.yaml`);
    return statOf(file) ? freeFile(name) : relativePath(cwd, file);
  };
  return findings.map((finding) => {
    const draft = made.get(finding);
    if (!draft) return finding;
    const { name, schema, calls, notes } = draft;
    const file = files.get(schema) ?? freeFile(name);
    files.set(schema, file);
    return { ...finding, suggestion: { file, schema, calls, notes } };
  });
}

function schemaFolder(cwd: string): string {
  const config = findUp(cwd, CONFIG_NAME);
  const [first = DEFAULT_SCHEMAS] = [
    (config && readConfig(config).schemas) || [],
  ].flat();
  const target = path.resolve(config ? path.dirname(config) : cwd, first);
  return statOf(target)?.isFile() ? path.dirname(target) : target;
}
