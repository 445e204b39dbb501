/** From the values written in an example to run-time values. */
import { bareType, partsOf, underlying } from "../ir/members.js";
import type { RecordDecl, Type, TypeOf, UnionDecl } from "../ir/types.js";
import { typeText } from "../kinds/type-text.js";
import { quote, suggest } from "../schema/diagnostics.js";
import type { Problems } from "../schema/problems.js";
import type { SCALAR_TYPES } from "../schema/shape.js";
import {
  booleanOf,
  describeNode,
  isBlank,
  isNull,
  numberOf,
  untyped,
  type Entry,
  type Node,
} from "../schema/tree.js";
import { BROKEN, UNREAD } from "./draft.js";

type ScalarKind = Exclude<(typeof SCALAR_TYPES)[number], "unknown">;

/** How each scalar type is written: a parser, and what to say when it fails. */
const SCALARS: Record<
  ScalarKind,
  readonly [(text: string) => unknown, string] | undefined
> = {
  identity: undefined,
  string: [(text) => text, 'write text; the empty string is ""'],
  number: [numberOf, "write a number, NaN or Infinity"],
  int: [numberOf, "write a number"],
  bigint: [bigintOf, "write an integer in decimal digits"],
  boolean: [booleanOf, "write true or false"],
  date: [dateOf, "write an ISO 8601 date: 2024-02-29 or 2024-02-29T12:00:00Z"],
  bytes: [bytesOf, 'write two hex digits for each byte: "00ff"'],
};

function bigintOf(text: string): bigint | undefined {
  return /^[-+]?\d+n?$/.test(text) ? BigInt(text.replace("n", "")) : undefined;
}

function bytesOf(text: string): Uint8Array | undefined {
  const digits = text.replace(/^0x|\s/gi, "");
  return /^[\da-f]*$/i.test(digits) && digits.length % 2 === 0
    ? Uint8Array.from(digits.match(/../g) ?? [], (pair) => parseInt(pair, 16))
    : undefined;
}

const ISO_DATE =
  /^((?:\d{4}|[-+]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3}0*)?)?) ?(Z|[-+]\d\d(?::?\d\d)?)?)?$/i;

/** A time with no offset is UTC, where `new Date` would use the host's zone. */
function dateOf(text: string): Date | undefined {
  if (/^invalid( date)?$/i.test(text)) return new Date(NaN);
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  if (day === undefined) return undefined;
  // `Date` rolls 30 February over into March.
  if (new Date(`${day}T00:00Z`).getUTCDate() !== Number(day.slice(-2))) {
    return undefined;
  }
  const offset = zone.replace(
    /^(.\d\d):?(\d\d)?$/,
    (_, hours: string, minutes: string = "00") => `${hours}:${minutes}`,
  );
  const date = new Date(`${day}T${time}${offset.toUpperCase()}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export class ValueReader {
  readonly #problems: Problems;

  constructor(problems: Problems) {
    this.#problems = problems;
  }

  /** Gives the fields that were written, and no others. */
  fields(
    node: Node,
    record: Pick<RecordDecl, "name" | "fields">,
  ): Record<string, unknown> {
    if (node.kind !== "mapping") {
      this.#expected(record.name, node, "write its fields as { name: value }");
      return {};
    }
    // `fromEntries` makes even `__proto__` an ordinary property.
    return Object.fromEntries(
      node.entries.flatMap(({ name, value }) => {
        const field = record.fields.find((each) => each.name === name.text);
        if (field) return [[field.name, this.value(value, field.type)]];
        const message = `${record.name} has no field ${quote(name.text)}`;
        const names = record.fields.map((each) => each.name);
        this.#problems.report(name.place, message, suggest(name.text, names));
        return [];
      }),
    );
  }

  value(node: Node, type: Type): unknown {
    switch (type.kind) {
      case "optional":
        return isNull(node) ? null : this.value(node, type.inner);
      case "record":
        return this.#record(node, type.decl);
      case "union":
        return this.#union(node, type.decl);
      case "enum":
        return this.#choice(node, type.decl.values, type.decl.name);
      case "list":
      case "set": {
        const all = this.#items(node, type).map((n) =>
          this.value(n, type.element),
        );
        return type.kind === "set" ? new Set(all) : all;
      }
      case "tuple":
        return this.#tuple(node, type.elements);
      case "map": {
        const pairs =
          node.kind === "mapping"
            ? node.entries.map(asPair)
            : this.#items(node, type);
        const entries = pairs.map((n) => this.#tuple(n, partsOf(type)));
        return new Map(entries as [unknown, unknown][]);
      }
      case "unknown":
        return type === BROKEN ? undefined : untyped(node);
      default:
        return this.#scalar(node, type);
    }
  }

  #record(node: Node, record: RecordDecl): unknown {
    if (record.fields === UNREAD) return {};
    const bare = underlying({ kind: "record", decl: record });
    if (bare.kind !== "record") return this.value(node, bare);
    // Only a bare type that is made of itself is still one, and that is reported.
    return bareType(bare.decl) ? undefined : this.fields(node, bare.decl);
  }

  #scalar(node: Node, type: TypeOf<ScalarKind>): unknown {
    const [parse, hint] = SCALARS[type.kind] ?? [];
    if (parse === undefined || hint === undefined) {
      return this.#problems.report(
        node.place,
        `a value of ${type.kind} cannot be written in an example`,
        "leave the field out: it is then the same throughout the example",
      );
    }
    const value =
      node.kind === "scalar" && !isBlank(node) ? parse(node.text) : undefined;
    if (value === undefined) this.#expected(type.kind, node, hint);
    return value;
  }

  #items(node: Node, type: Type): readonly Node[] {
    if (node.kind === "list") return node.items;
    this.#expected(typeText(type), node, "write its elements in [ ]");
    return [];
  }

  #tuple(node: Node, elements: readonly Type[]): unknown[] {
    if (node.kind === "list" && node.items.length === elements.length) {
      return elements.map((type, i) => this.value(node.items[i] ?? node, type));
    }
    const form = `[${elements.map(typeText).join(", ")}]`;
    this.#expected(`a list of ${elements.length}`, node, `write ${form}`);
    return [];
  }

  /** Where both `1` and `"1"` are choices, quotes tell them apart. */
  #choice<T>(node: Node, choices: readonly T[], what: string): T | undefined {
    const text = node.kind === "scalar" ? node.text : "";
    const matches = choices.filter((each) => String(each) === text);
    if (node.kind === "scalar" && matches.length > 0) {
      const wanted = (each: T): boolean =>
        (typeof each === "string") !== node.plain;
      return matches.find(wanted) ?? matches[0];
    }
    if (choices.length > 0) {
      this.#expected(
        `a value of ${what}`,
        node,
        suggest(text, choices.map(String)),
      );
    }
    return undefined;
  }

  #union(node: Node, { name, tag, variants }: UnionDecl): unknown {
    const entries = node.kind === "mapping" ? node.entries : [];
    const tagEntry = entries.find((entry) => entry.name.text === tag);
    const tags = variants.map((variant) => variant.tag);
    if (tagEntry === undefined) {
      const hint = `write { ${tag}: ${tags[0] ?? "…"}, … }`;
      this.#expected(`${name} with its tag ${quote(tag)}`, node, hint);
      return undefined;
    }
    const chosen = this.#choice(tagEntry.value, tags, `${name}'s tag`);
    const variant = variants.find((each) => each.tag === chosen);
    if (variant === undefined) return undefined;
    const others = entries.filter((entry) => entry !== tagEntry);
    const rest: Node = { kind: "mapping", entries: others, place: node.place };
    return { [tag]: chosen, ...(this.#record(rest, variant.record) as object) };
  }

  #expected(what: string, node: Node, hint: string): void {
    const found =
      node.kind === "list"
        ? `a list of ${node.items.length}`
        : describeNode(node);
    this.#problems.report(node.place, `expected ${what}, found ${found}`, hint);
  }
}

function asPair({ name, value }: Entry): Node {
  return { kind: "list", items: [name, value], place: name.place };
}
