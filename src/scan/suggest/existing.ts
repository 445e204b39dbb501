/** The project's own schemas, so that a suggestion can join the one that has its type. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { isMap, parse, parseDocument } from "yaml";
import { readHeader } from "../../code/header.js";
import { discoverSchemas } from "../../project/discover.js";
import type { Settings } from "../../project/settings.js";
import { decodeText } from "../../schema/text.js";
import type { Home } from "./home.js";
import { toYaml } from "./yaml.js";

/** A type in a schema, which may not be on disk yet. */
export interface Binding {
  readonly file: string;
  readonly text: string;
  readonly name: string;
  readonly from?: unknown;
  readonly orderings: Record<string, unknown>;
}

export function bindingsIn(settings: Settings): Binding[] {
  const schemasAt = (each: string): readonly string[] =>
    discoverSchemas({ ...settings, paths: [each] }, () => undefined).schemas;
  return settings.paths
    .flatMap(unlessFaulty(schemasAt))
    .flatMap(unlessFaulty(typesIn));
}

/** A schema that is missing or faulty is for `keygen` itself to report. */
function unlessFaulty<T>(read: (file: string) => readonly T[]): typeof read {
  return (file) => {
    try {
      return read(file);
    } catch {
      return [];
    }
  };
}

function typesIn(file: string): Binding[] {
  const text = decodeText(readFileSync(file), file);
  const { types } = parse(text) as { types: Record<string, Partial<Binding>> };
  return Object.entries(types).map(([name, { from, orderings = {} }]) => ({
    file,
    text,
    name,
    from,
    orderings,
  }));
}

/** Whether a schema's type reads this one with `from`, or is what it was generated from. */
export function binds({ file, name, from }: Binding, home: Home): boolean {
  const [specifier = "", exported = name] = String(from).split("#");
  if (exported !== home.name) return false;
  const origin = readHeader(readFileSync(home.file, "utf8"))?.schema;
  if (origin || !from)
    return file === path.resolve(home.file, "..", origin ?? "");
  const stemOf = (each: string): string =>
    each.replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, "") + path.sep;
  // An alias, or a file that passes the type on, is known by the type's name alone.
  const target = stemOf(path.resolve(file, "..", specifier));
  return !specifier.startsWith(".") || stemOf(home.file).startsWith(target);
}

/** The whole schema with more orderings, and with its own text left as it is where the layout allows. */
export function withOrderings(
  { file, text, name }: Binding,
  added: object,
): string {
  const [document, at] = [parseDocument(text), ["types", name, "orderings"]];
  const fresh = Object.entries(added).filter(
    ([key]) => !document.hasIn([...at, key]),
  );
  if (fresh.length === 0) return text;
  const existing = document.getIn(at);
  const parent = existing ?? document.getIn(at.slice(0, 2));
  if (isMap(parent) && !parent.flow && parent.range) {
    const [start, end] = parent.range;
    const indent = " ".repeat(start - text.lastIndexOf("\n", start) - 1);
    const orderings = Object.fromEntries(fresh);
    const lines = toYaml(existing ? orderings : { orderings });
    const head = text.slice(0, end).trimEnd();
    const tail = text.slice(head.length).replace(/^.*\r?\n?/, "");
    const whole = `${head}\n${lines.replace(/^(?=.)/gm, indent)}${tail}`;
    return text.includes("\r\n") ? whole.replace(/\r?\n/g, "\r\n") : whole;
  }
  for (const [key, value] of fresh) document.setIn([...at, key], value);
  return /json$/i.test(file)
    ? `${JSON.stringify(document, undefined, 2)}\n`
    : String(document);
}
