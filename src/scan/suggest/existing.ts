/** The project's own schemas, so that a suggestion can join the one that has its type. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { isMap, parse, parseDocument, YAMLError } from "yaml";
import { readHeader } from "../../code/header.js";
import { discoverSchemas } from "../../project/discover.js";
import { statOf } from "../../project/paths.js";
import { resolveSettings } from "../../project/settings.js";
import { UsageError } from "../../project/usage-error.js";
import { SchemaError } from "../../schema/diagnostics.js";
import { decodeText } from "../../schema/text.js";
import type { Home } from "./home.js";
import { toYaml } from "./yaml.js";

/** A type in a schema, which may not be on disk yet. */
export interface Binding {
  readonly file: string;
  readonly text: string;
  readonly name: string;
  readonly orderings: Record<string, unknown>;
}

interface Syntax {
  readonly from?: unknown;
  readonly orderings?: Record<string, unknown>;
}

export class Schemas {
  /** Where a new schema belongs. */
  readonly folder: string;
  readonly #types: (Binding & { from: string })[];

  constructor(cwd: string) {
    const settings = resolveSettings({}, cwd, () => undefined);
    const [first = cwd] = settings.paths;
    this.folder = statOf(first)?.isFile() ? path.dirname(first) : first;
    this.#types = settings.paths
      .flatMap((each) =>
        unlessUnreadable(
          () =>
            discoverSchemas({ ...settings, paths: [each] }, () => undefined)
              .schemas,
        ),
      )
      .flatMap((file) => unlessUnreadable(() => typesIn(file)));
  }

  /** The type that reads this one with `from`, or that it was generated from. */
  bindingOf(home: Home): Binding | undefined {
    const origin = readHeader(readFileSync(home.file, "utf8"))?.schema;
    return this.#types.find(({ file, name, from }) => {
      if (origin)
        return (
          name === home.name && file === path.resolve(home.file, "..", origin)
        );
      const [specifier = "", exported] = from.split("#");
      const target = stemOf(path.resolve(file, "..", specifier));
      // An alias, or a file that passes the type on, is known by the type's name alone.
      const isThere =
        !specifier.startsWith(".") ||
        stemOf(home.file) === target ||
        home.file.startsWith(target + path.sep);
      return exported === home.name && isThere;
    });
  }
}

function stemOf(file: string): string {
  return file.replace(/([\\/]index)?(\.[cm]?[jt]sx?)?$/, "");
}

/** A schema that is missing or faulty is for `keygen` itself to report. */
function unlessUnreadable<T>(read: () => readonly T[]): readonly T[] {
  try {
    return read();
  } catch (error) {
    if (
      error instanceof UsageError ||
      error instanceof SchemaError ||
      error instanceof YAMLError
    )
      return [];
    throw error;
  }
}

function typesIn(file: string): (Binding & { from: string })[] {
  const text = decodeText(readFileSync(file), file);
  const { types } = (parse(text) ?? {}) as {
    types?: Record<string, Syntax | null>;
  };
  return Object.entries(types ?? {}).map(([name, type]) => ({
    file,
    text,
    name,
    from: String(type?.from),
    orderings: { ...type?.orderings },
  }));
}

/** The whole schema with more orderings, and with its own text left as it is where the layout allows. */
export function withOrderings(
  { file, text, name }: Binding,
  added: object,
): string {
  const document = parseDocument(text);
  const type = document.getIn(["types", name]);
  const existing = isMap(type) ? type.get("orderings") : undefined;
  const fresh = Object.entries(added).filter(
    ([key]) => !document.hasIn(["types", name, "orderings", key]),
  );
  if (fresh.length === 0) return text;
  const parent = existing ?? type;
  if (isMap(parent) && !parent.flow && parent.range) {
    const [start, end] = parent.range;
    const indent = " ".repeat(start - text.lastIndexOf("\n", start) - 1);
    const orderings = Object.fromEntries(fresh);
    const lines = toYaml(
      existing ? orderings : { orderings },
      existing ? 4 : 3,
    );
    const head = text.slice(0, end).trimEnd();
    const tail = text.slice(head.length).replace(/^.*\n?/, "");
    return `${head}\n${lines.replace(/^(?=.)/gm, indent)}${tail}`;
  }
  for (const [key, value] of fresh)
    document.setIn(["types", name, "orderings", key], value);
  return /json$/i.test(file)
    ? `${JSON.stringify(document, undefined, 2)}\n`
    : String(document);
}
