/** Tells schemas from the other YAML and JSON files that projects keep. When in doubt, a file is a schema. */
import { readFileSync, statSync } from "node:fs";
import { didYouMean } from "../schema/diagnostics.js";
import { LIMITS } from "../schema/limits.js";
import { decodeText } from "../schema/text.js";

const TOOL_FILES = [
  /^(?:package|package-lock|npm-shrinkwrap|keygen\.config|keygen\.schema)\.json$/,
  /^[tj]sconfig(?:[.-].+)?\.json$/,
  /^pnpm-(?:lock|workspace)\.yaml$/,
  /^(?:turbo|nx|lerna|deno|jsr|biome|renovate|typedoc)\.json$/,
  /^docker-compose(?:\..+)?\.ya?ml$/,
];

const SECTIONS = ["types", "enums", "unions", "collations", "imports"];
const NEUTRAL_KEYS = ["version", "$schema"];
/** Top-level keys that only another format has: OpenAPI, Kubernetes, JSON Schema, a manifest. */
const FOREIGN_KEYS = [
  "openapi",
  "swagger",
  "asyncapi",
  "apiVersion",
  "$id",
  "$defs",
  "properties",
  "compilerOptions",
  "dependencies",
];

/** Whether the name is one that a well-known tool prescribes. */
export function isToolFile(name: string): boolean {
  return TOOL_FILES.some((pattern) => pattern.test(name));
}

/** Whether a file holds something else than a schema, even a misspelled one. */
export function isUnrelated(file: string): boolean {
  try {
    if (statSync(file).size > LIMITS.fileSize) return false;
    const text = decodeText(readFileSync(file), file);
    if (!/\.json$/i.test(file)) return areUnrelated(yamlKeys(text), text);
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) || areUnrelated(Object.keys(value ?? {}), text);
  } catch {
    // The schema parser reads more than JSON.parse does, and says what is wrong with the rest.
    return false;
  }
}

function yamlKeys(text: string): string[] {
  return text.match(/(?<=^["']?)[\w$][\w$.-]*(?=["']?[ \t]*:)/gm) ?? [];
}

function areUnrelated(topKeys: readonly string[], text: string): boolean {
  const keys = topKeys.filter((key) => !NEUTRAL_KEYS.includes(key));
  if (keys.some((key) => SECTIONS.includes(key.toLowerCase()))) return false;
  if (keys.some((key) => FOREIGN_KEYS.includes(key))) return true;
  return (
    keys.length > 0 &&
    !keys.some((key) => didYouMean(key, SECTIONS)) &&
    !/\b(?:types|enums|fields|from)["']?[ \t]*:/i.test(text)
  );
}
