/** Loads schemas from a temporary folder. */
import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { pathsRead } from "../../src/values/index.js";
import { loadModel } from "../../src/model/load.js";
import { typeText } from "../../src/kinds/type-text.js";
import type { Model, RecordDecl, Term } from "../../src/ir/types.js";
import { SchemaError } from "../../src/schema/diagnostics.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** One schema's text, or files by path. Only `schema.*` is asked for. */
export type Files =
  string | Record<string, string | Uint8Array | { linkTo: string }>;

export interface Loaded extends Model {
  /** The folder that the files were in. */
  dir: string;
  record(name: string): RecordDecl;
}

export async function load(input: Files): Promise<Loaded> {
  const files = typeof input === "string" ? { "schema.yaml": input } : input;
  const dir = realpathSync(mkdtempSync(path.join(tmpdir(), "keygen-model-")));
  try {
    for (const [name, content] of Object.entries(files)) {
      const file = path.join(dir, name);
      mkdirSync(path.dirname(file), { recursive: true });
      if (typeof content === "object" && "linkTo" in content) {
        symlinkSync(path.resolve(dir, content.linkTo), file, "junction");
      } else writeFileSync(file, content);
    }
    const model = await loadModel(
      Object.keys(files)
        .filter((name) => path.parse(name).name === "schema")
        .map((name) => path.join(dir, name)),
      (file) => path.relative(dir, file).replace(/\.\w+$/, ""),
    );
    const record = (name: string) => {
      const records = model.modules.flatMap((module) => module.records);
      const found = records.find((each) => each.name === name);
      if (found === undefined) throw new Error(`no record ${name}`);
      return found;
    };
    return { ...model, dir, record };
  } finally {
    rmSync(dir, { recursive: true });
  }
}

export async function failure(loading: Promise<unknown>): Promise<SchemaError> {
  try {
    await loading;
  } catch (error) {
    if (error instanceof SchemaError) return error;
    throw error;
  }
  throw new Error("the schema was accepted");
}

/** Each problem as `line:column: message`. */
export async function problemsOf(input: Files): Promise<string[]> {
  const { diagnostics } = await failure(load(input));
  return diagnostics.map(
    ({ place, message }) => `${place.line}:${place.column}: ${message}`,
  );
}

/** Each field as `name: type`. */
export function fieldsOf({ fields }: RecordDecl): string[] {
  return fields.map(({ name, type }) => `${name}: ${typeText(type)}`);
}

/** A term as a schema would write it, with `/` between the steps of a path. */
export function termText(term: Term): string {
  return [
    pathsRead(term)
      .flat()
      .map(({ name }) => name)
      .join("/"),
    term.direction === "desc" && "desc",
    term.nulls === "first" && "nulls first",
    term.collation.kind !== "codeunit" && `collate ${term.collation.kind}`,
    term.normalize,
    term.value.form === "via" && `via ${term.value.function.name}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** All that a model means, without the places that it was written at. */
export function meaningOf({ modules }: Model): unknown {
  const skipped = ["place", "file", "module", "record"];
  return JSON.parse(
    JSON.stringify(modules, (key, value) =>
      skipped.includes(key) ? undefined : value,
    ),
  );
}
