import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { readConfig } from "./config.js";
import { hasSchemaExtension } from "./discover.js";
import { usesTypeScript } from "./manifest.js";
import { CONFIG_NAME, DEFAULT_OUT, DEFAULT_SCHEMAS } from "./options.js";
import { findUp, relativePath, unlessMissing, writing } from "./paths.js";

const CONFIG = {
  schemas: DEFAULT_SCHEMAS,
  out: DEFAULT_OUT,
  tests: "vitest",
  optimize: "size",
  storedKeys: "error",
};

const SCHEMA = `types:
  Employee:
    doc: Someone on the payroll.
    fields:
      dept: string
      name: string
      hiredAt: date?
      salary: number
    # What makes two employees the same, and their order. Other fields are payload.
    key:
      - dept collate nocase
      - name
      - hiredAt desc
    # Further orders. The key breaks their ties.
    orderings:
      bySalary: [salary desc]
    # For more, add to this list: hashMap, hashSet, sortedMap, sortedSet, heap, sql, ...
    # For large inputs, also set "optimize" to "speed", here or in the config.
    emit: [sort]
`;

export interface StarterFile {
  /** Relative to the project's folder. */
  readonly path: string;
  /** False if something was there already, and was left alone. */
  readonly isNew: boolean;
}

/** Writes a config, and a first schema where the config expects it. */
export function writeStarter(folder: string): StarterFile[] {
  const create = (file: string, text: string): StarterFile =>
    writing(file, folder, () => {
      const isNew = !unlessMissing(() => lstatSync(file));
      if (isNew) {
        mkdirSync(path.dirname(file), { recursive: true });
        writeFileSync(file, text, { flag: "wx" });
      }
      return { path: relativePath(folder, file), isNew };
    });

  const configFile = path.join(folder, CONFIG_NAME);
  const config =
    findUp(folder, CONFIG_NAME) === configFile ? readConfig(configFile) : {};
  const target = path.resolve(
    folder,
    [config.schemas].flat()[0] ?? DEFAULT_SCHEMAS,
  );
  const schemaFile = hasSchemaExtension(target)
    ? target
    : path.join(target, "example.yaml");
  const editorHint = `# yaml-language-server: $schema=${jsonSchemaFrom(path.dirname(schemaFile), folder)}\n`;
  const schemaText = /\.json$/i.test(schemaFile)
    ? toJson(parse(SCHEMA))
    : editorHint + SCHEMA;
  const lang = usesTypeScript(folder) ? {} : { lang: "js" };
  return [
    create(schemaFile, schemaText),
    create(configFile, toJson({ ...CONFIG, ...lang })),
  ];
}

function toJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

/** A path that also holds in other checkouts: through node_modules, even if keygen is not installed yet. */
function jsonSchemaFrom(folder: string, project: string): string {
  const inModules = "node_modules/keygen-ts/keygen.schema.json";
  return relativePath(
    folder,
    findUp(project, inModules) ?? path.join(project, inModules),
  );
}
