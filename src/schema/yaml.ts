import * as YAML from "yaml";
import { quote, suggest } from "./diagnostics.js";
import { literalUnionHint } from "./enum-hint.js";
import { LIMITS } from "./limits.js";
import {
  isBlank,
  type Entry,
  type Mapping,
  type Node,
  type TreeBuilder,
} from "./tree.js";

/** Parses one YAML document, resolving aliases and merge keys. */
export function parseYaml(tree: TreeBuilder): Node {
  // The failsafe schema leaves every scalar as text, whatever `%YAML` says.
  const composer = new YAML.Composer({
    schema: "failsafe",
    merge: false,
    resolveKnownTags: false,
    uniqueKeys: false,
  });
  const documents = [...composer.compose(tokens(tree), true)];
  // What follows a syntax error is mostly its echo, so only the first is told.
  const [error] = documents.flatMap((document) => document.errors);
  if (error) {
    throw tree.syntaxError(
      error.pos[0],
      `invalid YAML: ${inPlainWords(error.message)}`,
      syntaxHint(error, tree.text),
    );
  }
  const [first, second] = documents.filter(
    ({ contents }) => contents && !(YAML.isScalar(contents) && !contents.value),
  );
  if (second) {
    throw tree.refusal(
      second.range[0],
      "a schema file holds one YAML document, and a second starts here",
      "merge the documents, or give each a file of its own",
    );
  }
  return new Converter(tree).convert(first?.contents ?? null, 0);
}

/** Drives the parser by hand, to stop as soon as nesting passes the limit. */
function* tokens(tree: TreeBuilder): Generator<YAML.CST.Token> {
  const parser = new YAML.Parser();
  for (const lexeme of new YAML.Lexer().lex(tree.text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > LIMITS.nesting + 2) {
      throw tree.tooDeep(parser.offset - lexeme.length);
    }
  }
  yield* parser.end();
}

function inPlainWords(message: string): string {
  return message
    .replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())
    .replace("flow-seq-start", '"["')
    .replace("flow-seq-end", '"]"')
    .replace("flow-map-start", '"{"')
    .replace("flow-map-end", '"}"')
    .replace("at node end", "after a value");
}

function syntaxHint(error: YAML.YAMLError, text: string): string {
  const [offset] = error.pos;
  if (error.code === "TAB_AS_INDENT") return "indent with spaces";
  const union = literalUnionHint(text, offset);
  if (union !== undefined) return union;
  if (text.startsWith("[]", offset)) {
    return 'inside { } or [ ], put a list type in quotes: "string[]"';
  }
  if (error.code === "BLOCK_AS_IMPLICIT_KEY") {
    return 'line up the keys of a mapping, and put quotes around text that holds ": "';
  }
  return "check the indentation, brackets and quotes here and on the line before";
}

const STANDARD_TAG =
  /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|seq|map|timestamp|merge))$/;

/** YAML takes a pasted no-break space for a letter, not for indentation. */
const INVISIBLE_EDGE = /^[\s\u200B]|[\s\u200B]$/;

class Converter {
  readonly #tree: TreeBuilder;
  /** An anchor has no value while its own content is being read. */
  readonly #anchors = new Map<string, Node | undefined>();
  #aliased = 0;

  constructor(tree: TreeBuilder) {
    this.#tree = tree;
  }

  convert(source: YAML.ParsedNode | null, fallback: number): Node {
    if (source === null) return this.#tree.scalar("", true, fallback);
    if (YAML.isAlias(source)) return this.#alias(source);
    const [offset] = source.range;
    if (source.tag !== undefined && !STANDARD_TAG.test(source.tag)) {
      throw this.#tree.refusal(
        offset,
        `the YAML tag ${quote(source.tag)} is not supported`,
        'put quotes around text that starts with "!"',
      );
    }
    if (source.anchor) this.#anchors.set(source.anchor, undefined);
    const result = this.#content(source, offset);
    if (source.anchor) this.#anchors.set(source.anchor, result);
    return result;
  }

  #content(source: Exclude<YAML.ParsedNode, YAML.Alias>, offset: number): Node {
    if (YAML.isScalar(source)) {
      const plain =
        source.type === "PLAIN" && !/(str|!)$/.test(source.tag ?? "");
      return this.#tree.scalar(source.source, plain, offset);
    }
    const place = this.#tree.placeAt(offset);
    if (YAML.isMap(source))
      return { kind: "mapping", entries: this.#entries(source), place };
    const items = source.items.map((item) => this.convert(item, offset));
    return { kind: "list", items, place };
  }

  #alias({ source: name, range: [offset] }: YAML.Alias.Parsed): Node {
    const target = this.#anchors.get(name);
    if (target) return this.#charge(target, offset, 0);
    throw this.#anchors.has(name)
      ? this.#tree.refusal(
          offset,
          `the alias *${name} is inside its own anchor`,
          "a recursive type refers to itself by name",
        )
      : this.#tree.refusal(
          offset,
          `no anchor &${name} comes before this alias`,
          suggest(name, this.#anchors.keys()),
        );
  }

  /** Counts what an alias stands for against the limits, and gives it back. */
  #charge(node: Node, offset: number, depth: number): Node {
    if (depth > LIMITS.nesting) throw this.#tree.tooDeep(offset);
    // A long text costs as much to repeat as many short ones.
    this.#aliased += 1 + (node.kind === "scalar" ? node.text.length >> 6 : 0);
    if (this.#aliased > LIMITS.aliasedValues) {
      throw this.#tree.refusal(
        offset,
        `aliases expand to more than the limit of ${LIMITS.aliasedValues} values`,
        "declare the repeated part as a type, and refer to it by name",
      );
    }
    if (node.kind === "scalar") return node;
    const parts =
      node.kind === "list"
        ? node.items
        : node.entries.map(({ value }) => value);
    for (const part of parts) this.#charge(part, offset, depth + 1);
    return node;
  }

  #entries(source: YAML.YAMLMap.Parsed): Entry[] {
    const pairs = source.items.map(({ key, value }): Entry => {
      const name = this.convert(key, 0);
      if (name.kind !== "scalar") {
        throw this.#tree.refusal(
          key.range[0],
          `a name must be text, not a ${name.kind}`,
          "put quotes around it",
        );
      }
      if (name.plain && INVISIBLE_EDGE.test(name.text)) {
        throw this.#tree.refusal(
          key.range[0],
          `the name ${quote(name.text)} begins or ends with an invisible character`,
          "retype the spaces around it, or put it in quotes if that is meant",
        );
      }
      return { name, value: this.convert(value, key.range[1]) };
    });
    const written = source.flow ? rejoinTypeArguments(pairs) : pairs;
    const own = this.#tree.distinct(written.filter((each) => !isMerge(each)));
    // Merged entries stand where the `<<` does, and yield to the mapping's own.
    const winners = new Map(own.map((entry) => [entry.name.text, entry]));
    const entries = new Map<string, Entry>();
    for (const entry of written.flatMap((each) => this.#expand(each))) {
      const { text } = entry.name;
      if (!entries.has(text)) entries.set(text, winners.get(text) ?? entry);
    }
    return [...entries.values()];
  }

  #expand(entry: Entry): readonly Entry[] {
    if (!isMerge(entry)) return [entry];
    const { name, value } = entry;
    const sources = value.kind === "list" ? value.items : [value];
    if (sources.every((each): each is Mapping => each.kind === "mapping")) {
      return sources.flatMap(({ entries }) => entries);
    }
    this.#tree.problems.report(
      name.place,
      "a merge key takes a mapping, or a list of mappings",
      "write <<: *name, where &name marks a mapping",
    );
    return [];
  }
}

/** In `{ votes: map<string, int> }`, YAML ends the value at the comma. Undoes that. */
function rejoinTypeArguments(entries: readonly Entry[]): Entry[] {
  const result: Entry[] = [];
  for (const entry of entries) {
    const last = result.at(-1);
    const start = last?.value.kind === "scalar" ? last.value : undefined;
    if (
      last &&
      start?.plain &&
      isBlank(entry.value) &&
      isUnclosed(start.text)
    ) {
      const { line, column } = entry.name.place;
      // Keeping the spaces keeps the columns of what follows.
      const width = line === start.place.line ? column - start.place.column : 0;
      const text = `${start.text},`.padEnd(width) + entry.name.text;
      result[result.length - 1] = { ...last, value: { ...start, text } };
    } else result.push(entry);
  }
  return result;
}

function isUnclosed(text: string): boolean {
  return (
    text.length <= LIMITS.expression &&
    /^\(*(set|map|tuple)</i.test(text) &&
    text.split("<").length > text.split(">").length
  );
}

function isMerge({ name }: Entry): boolean {
  return name.plain && name.text === "<<";
}
