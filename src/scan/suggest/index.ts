/** `--suggest`: gives each comparator whose order is plain the schema that replaces it. */
import path from "node:path";
import { readConfig } from "../../project/config.js";
import { CONFIG_NAME, DEFAULT_SCHEMAS } from "../../project/options.js";
import { findUp, relativePath, statOf } from "../../project/paths.js";
import type { Finding } from "../analyse.js";
import { schemaFor } from "./schema.js";
import { withTypes } from "./types.js";

export function withSuggestions(
  findings: readonly Finding[],
  cwd: string,
): Finding[] {
  const folder = schemaFolder(cwd);
  const made = new Map<Finding, ReturnType<typeof schemaFor>>();
  withTypes(
    findings.filter(({ intent }) => intent),
    (finding, type) => {
      const { intent, method } = finding;
      made.set(finding, intent && schemaFor(intent, method, type, folder));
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
