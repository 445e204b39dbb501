/** From the compiler's types to the model's. */
import { ts } from "ts-morph";
import { nameSuffix, typeName } from "../../ir/names.js";
import { cached } from "../../schema/cached.js";
import { quote } from "../../schema/diagnostics.js";
import { LIMITS } from "../../schema/limits.js";
import { draftRecord, withDoc, type DraftRecord } from "../draft.js";
import { required } from "../../ir/optional.js";
import type { Decl, Field, RecordDecl, Type } from "../../ir/types.js";
import { builtInOf, type BuiltIn } from "./built-ins.js";
import { doubtAboutBase, doubtAboutNested, type Doubt } from "./guesses.js";
import type { Origin } from "./literal-walk.js";
import {
  alternativesOf,
  discriminantOf,
  fieldsOf,
  isObject,
  literalsOf,
  NO_FIELDS,
  whyNoRecord,
} from "./members.js";
import { keyByEveryField } from "./nested.js";
import { inSourceOrder } from "./source-order.js";
import { placeOf } from "./syntax.js";

/** Where in the user's code a type was met. */
interface Site {
  readonly origin: Origin;
  /** The field, for messages. */
  readonly label: string;
  /** The way to the field from the bound type, as far as a term can name it. */
  readonly path: string;
  /** Whether that is all the way. */
  readonly isNamed: boolean;
  /** For a type that has no name of its own. */
  readonly name: string;
  readonly depth: number;
}

const MIXED = "which mixes kinds of value";

const PRIMITIVES = [
  ["string", ts.TypeFlags.StringLike],
  ["number", ts.TypeFlags.NumberLike],
  ["bigint", ts.TypeFlags.BigIntLike],
  ["boolean", ts.TypeFlags.BooleanLike],
  ["identity", ts.TypeFlags.NonPrimitive],
] as const;

/** Reads one bound type, and all that is nested in it. */
export class Converter {
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #schema: string;
  readonly #bound: ReadonlyMap<ts.Type, RecordDecl>;
  readonly #nested = new Map<ts.Type, DraftRecord>();
  /** Filled breadth first, so that the limit only cuts off what is far away. */
  readonly #pending: [DraftRecord, ts.Type, Origin, Site?][] = [];
  readonly #choices = new Map<string, Type>();

  /** `bound` has the types for which the schema declares a record. */
  constructor(
    program: ts.Program,
    schema: string,
    bound: ReadonlyMap<ts.Type, RecordDecl>,
  ) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#schema = schema;
    this.#bound = bound;
  }

  /** Fills in the record's fields, and returns the records made on the way. */
  read(root: DraftRecord, type: ts.Type, node: ts.Declaration): DraftRecord[] {
    this.#pending.push([root, type, { node }]);
    for (const [record, source, origin, site] of this.#pending) {
      record.fields = fieldsOf(source, this.#checker).map((symbol) =>
        this.#field(symbol, record, origin, site),
      );
    }
    const nested = [...this.#nested.values()];
    nested.forEach(keyByEveryField);
    return nested;
  }

  #field(
    symbol: ts.Symbol,
    record: RecordDecl,
    outer: Origin,
    holder?: Site,
  ): Field {
    const { name } = symbol;
    const node = symbol.declarations?.[0];
    const origin = node ? { node, outer } : outer;
    const site = {
      origin,
      label: name,
      path: holder ? holder.path + (holder.isNamed ? `.${name}` : "") : name,
      isNamed: holder?.isNamed ?? true,
      name: record.name + nameSuffix(name),
      depth: 0,
    };
    const doc = symbol.getDocumentationComment(this.#checker);
    return {
      name,
      type: this.#convert(this.#checker.getTypeOfSymbol(symbol), site),
      ...withDoc(ts.displayPartsToString(doc)),
      place: placeOf(origin.node),
    };
  }

  #convert(type: ts.Type, site: Site): Type {
    const all = alternativesOf(type);
    const has = (flag: ts.TypeFlags): boolean =>
      all.some(({ flags }) => flags & flag);
    const hasNull = has(ts.TypeFlags.Null);
    const hasUndefined = has(ts.TypeFlags.VoidLike);
    const present = all.filter(
      ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)),
    );
    const shown =
      present.length < all.length ? type.getNonNullableType() : type;
    const inner = this.#present(present, shown, site);
    if (!hasNull && !hasUndefined) return inner;
    const missing = {
      ...(!hasNull && { rejectsNull: true }),
      ...(!hasUndefined && { rejectsUndefined: true }),
    };
    return { kind: "optional", inner, ...missing };
  }

  #present(types: readonly ts.Type[], whole: ts.Type, site: Site): Type {
    const [first, second] = types;
    if (first === undefined)
      return this.#refuse(whole, site, "which has no values");
    if (first.flags & ts.TypeFlags.Any) {
      // The compiler's stand-in for what it cannot find is an `any` of its own.
      if (first === this.#checker.getAnyType())
        return this.#refuse(whole, site, "which could be anything");
      const message = `the type of ${quote(site.label)} cannot be resolved: check its import, and that its package is installed and built`;
      return unsupported(site, message);
    }
    const values = literalsOf(types, this.#checker);
    if (values?.every((value) => typeof value !== "boolean")) {
      const { ordered, isGuessed } = inSourceOrder(values, site, this.#checker);
      const decl = { ...this.#head(whole, site), values: ordered, isGuessed };
      return this.#once([decl.name, ordered], { kind: "enum", decl });
    }
    for (const [kind, flag] of PRIMITIVES) {
      if (types.every(({ flags }) => flags & flag)) return { kind };
    }
    if (!types.every(isObject)) {
      return this.#refuse(whole, site, second ? MIXED : "which has no order");
    }
    return second ? this.#union(types, whole, site) : this.#object(first, site);
  }

  #object(type: ts.Type, site: Site): Type {
    const checker = this.#checker;
    const bound =
      this.#bound.get(type) ?? this.#bound.get(unwrapReadonly(type));
    if (bound) return { kind: "record", decl: bound };
    const builtIn = builtInOf(type, checker);
    if (builtIn) return this.#builtIn(type, builtIn, site);
    const known = this.#nested.get(type);
    if (known) return { kind: "record", decl: known };
    const obstacle = whyNoRecord(type, checker);
    if (obstacle !== undefined) {
      const doubt = obstacle === NO_FIELDS && this.#doubt(type, site);
      return doubt || this.#refuse(type, site, obstacle);
    }
    if (this.#nested.size >= LIMITS.nestedTypes) {
      const reason = `past the limit of ${LIMITS.nestedTypes} nested object types`;
      return this.#refuse(type, site, reason);
    }
    const record = draftRecord(this.#head(type, site));
    const doubt = this.#doubt(type, site);
    if (doubt) record.unordered = doubt;
    this.#nested.set(type, record);
    this.#pending.push([record, type, site.origin, site]);
    return { kind: "record", decl: record };
  }

  /** What the type counts as, if to order it by every field would be a guess. */
  #doubt(type: ts.Type, { origin: { node }, path }: Site): Type | undefined {
    const { type: written } = node as Partial<ts.PropertySignature>;
    const doubt =
      doubtAboutBase(type, this.#checker, written) ??
      doubtAboutNested(
        unwrapReadonly(type),
        { name: path, node },
        this.#schema,
        this.#program,
      );
    return doubt && this.#doubted(type, doubt);
  }

  #doubted(type: ts.Type, { complaint, note, hint }: Required<Doubt>): Type {
    const cause = `${this.#checker.typeToString(type)} ${complaint}`;
    return { kind: "unknown", why: { ...note, refusal: { cause, hint } } };
  }

  /** A collection of something unsupported is unsupported as a whole. */
  #builtIn(type: ts.Type, { parts, make }: BuiltIn, site: Site): Type {
    if (site.depth >= LIMITS.nesting) {
      return this.#refuse(type, site, "which nests without end");
    }
    const converted: Type[] = [];
    for (const part of parts) {
      const result = this.#convert(part, {
        ...site,
        isNamed: false,
        depth: site.depth + 1,
      });
      if (required(result).kind === "unknown") return required(result);
      converted.push(result);
    }
    return make(...converted);
  }

  #union(types: readonly ts.Type[], whole: ts.Type, site: Site): Type {
    const found = discriminantOf(types, this.#checker);
    if (found === undefined) {
      // A field that is lost might have been the tag.
      const doubt = doubtAboutBase(whole, this.#checker);
      if (doubt) return this.#doubted(whole, doubt);
      const reason = "whose members no field of literal type tells apart";
      return this.#refuse(whole, site, reason);
    }
    const { tag, members } = found;
    const head = this.#head(whole, site);
    const variants = [];
    const tags = inSourceOrder([...members.keys()], site, this.#checker, tag);
    for (const value of tags.ordered) {
      const name = head.name + nameSuffix(String(value));
      const member = this.#object(members.get(value) ?? whole, {
        ...site,
        isNamed: false,
        name,
      });
      if (member.kind === "unknown") return member;
      if (member.kind !== "record") return this.#refuse(whole, site, MIXED);
      variants.push({ tag: value, record: member.decl });
    }
    const identity = variants.map((each) => [
      each.tag,
      this.#idOf(each.record),
    ]);
    const decl = { ...head, tag, variants, isGuessed: tags.isGuessed };
    return this.#once([head.name, tag, identity], { kind: "union", decl });
  }

  #idOf(record: RecordDecl): string | number {
    return record.module
      ? record.name
      : this.#pending.findIndex(([each]) => each === record);
  }

  /** Shares one declaration among the fields that use the same enum or union. */
  #once(identity: unknown, type: Type): Type {
    return cached(this.#choices, JSON.stringify(identity), () => type);
  }

  #head(type: ts.Type, site: Site): Decl {
    const symbol = type.aliasSymbol ?? type.getSymbol();
    const generic = type.aliasTypeArguments !== undefined;
    const named = symbol && !generic && !/^(__|default$)/.test(symbol.name);
    return {
      name: named ? typeName(symbol.name) : site.name,
      place: placeOf(site.origin.node),
    };
  }

  #refuse(type: ts.Type, site: Site, reason: string): Type {
    const verb = site.depth > 0 ? "holds" : "is";
    const shown = this.#checker.typeToString(type);
    return unsupported(
      site,
      `${quote(site.label)} ${verb} ${shown}, ${reason}`,
    );
  }
}

function unsupported({ origin }: Site, message: string): Type {
  return { kind: "unknown", why: { place: placeOf(origin.node), message } };
}

function unwrapReadonly(type: ts.Type): ts.Type {
  const [inner] = type.aliasTypeArguments ?? [];
  return inner && type.aliasSymbol?.name === "Readonly" ? inner : type;
}
