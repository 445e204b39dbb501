/**
 * The plan for an ordering that calls the user's code. Each key is first read
 * into a tuple of its terms' values, and those tuples are sorted as a bare type.
 */
import { call, declareFunction } from "../../code/code.js";
import { literal } from "../../code/escape.js";
import { elementFields, selfField } from "../../ir/members.js";
import { orMissing } from "../../ir/optional.js";
import type {
  Field,
  Ordering,
  RecordDecl,
  Term,
  Type,
} from "../../ir/types.js";
import { methodSignature } from "../../kinds/declared.js";
import { isRecursive, reachesUser } from "../../kinds/facts.js";
import type { FileTypes } from "../../kinds/kind.js";
import { checkStatements } from "../../kinds/record/check.js";
import { orderingStatements, termCodes } from "../../kinds/record/methods.js";
import { callsUser, orderedType, valueType } from "../../values/index.js";
import type { OrderingView } from "../view.js";
import { columnMembers } from "./sort-columns.js";

export function valuesPlan(tuned: OrderingView): {
  build: () => string;
  result: string;
} {
  const { file, types, ordering, keyType } = tuned;
  const { key } = valuesRecord(ordering);
  const tuple = types.typeOf({ kind: "record", decl: key.record }, true);
  const build = (): string => {
    const compare = file.hoistLocal(
      `compare values ${ordering.name}`,
      `compare${key.name}`,
      (name) =>
        declareFunction({
          ...methodSignature("compare", tuple, types),
          name,
          statements: orderingStatements(types, key, "compare"),
        }),
    );
    const read = reader(types, ordering, keyType);
    const members = [`read: ${read}`, `compare: ${compare}`];
    if (tuned.optimizesSpeed) {
      const plan = `{ ${columnMembers(types, key)} }`;
      members.push(`sort: ${file.runtime("radixSort")}`, `plan: ${plan}`);
    }
    return `return { ${members.join(", ")} };`;
  };
  return {
    build,
    result: `${file.runtimeType("ValuesPlan")}<${keyType}, ${tuple}>`,
  };
}

/** The record that a term orders, if that too is read into a tuple. */
function nestedOf(term: Term): RecordDecl | undefined {
  const type = orderedType(term);
  if (type.kind !== "record" || term.pin || isRecursive(type.decl))
    return undefined;
  return reachesUser(type.decl.key.terms) ? type.decl : undefined;
}

const records = new WeakMap<Ordering, RecordDecl>();

/** A bare type, of the tuple, that orders as `ordering` does. */
function valuesRecord(ordering: Ordering): RecordDecl {
  const known = records.get(ordering);
  if (known) return known;
  const { place } = ordering;
  const name = `${ordering.name}Values`;
  const elements = ordering.terms.map((term): Type => {
    const [type, nested] = [valueType(term.value), nestedOf(term)];
    if (nested === undefined) return type;
    const inner: Type = { kind: "record", decl: valuesRecord(nested.key) };
    return type.kind === "optional" ? orMissing(inner) : inner;
  });
  const tuple = {
    kind: "tuple",
    elements: [...elements, { kind: "unknown" }],
  } as const;
  const self = selfField(tuple, place);
  const fields = elementFields(tuple, place);
  const terms = ordering.terms.map((term, i): Term => ({
    ...term,
    value: { form: "field", path: [self, fields[i] as Field] },
  }));
  const record: RecordDecl = {
    name,
    place,
    fields: [self],
    orderings: [],
    sortable: [],
    key: {
      ...ordering,
      name,
      terms,
      get record() {
        return record;
      },
    },
  };
  records.set(ordering, record);
  return record;
}

/** The name of a function that checks a key and gives its tuple. */
function reader(types: FileTypes, ordering: Ordering, keyType: string): string {
  const { file } = types;
  const { name: stem, record } = ordering;
  const hoist = (ordering.params ? file.hoistLocal : file.hoist).bind(file);
  return hoist(`values ${file.idOf(ordering)}`, `valuesOf${stem}`, (name) => {
    const isDeferred = (term: Term): boolean =>
      callsUser(term) || nestedOf(term) !== undefined;
    const statements = checkStatements(types, ordering, literal(record.name), {
      isDeferred,
    });
    // Terms that make the same call share it.
    const variables = new Map<string, string>();
    const values = termCodes(types, ordering).map((code) => {
      let value = code.read("key");
      if (!isDeferred(code.term)) return value;
      const nested = nestedOf(code.term);
      if (nested) {
        const read = reader(types, nested.key, types.typeOf(code.type, true));
        value = code.optional
          ? call(file.runtime("ifPresent"), value, read)
          : call(read, value);
      }
      const variable = variables.get(value) ?? `value${variables.size + 1}`;
      if (!variables.has(value))
        statements.push(`const ${variable} = ${value};`);
      variables.set(value, variable);
      const check = nested ? undefined : `${code.checkResult(variable)};`;
      if (check && !statements.includes(check)) statements.push(check);
      return variable;
    });
    return declareFunction({
      name,
      parameters: [["key", keyType]],
      result: types.typeOf(
        { kind: "record", decl: valuesRecord(ordering) },
        true,
      ),
      statements: [...statements, `return [${[...values, "key"].join(", ")}];`],
    });
  });
}
