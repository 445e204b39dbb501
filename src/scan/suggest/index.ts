/** `--suggest`: places each proposal in a schema file, beside what the project has, and writes the calls that use it. */
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  coreNames,
  featureName,
  nameSuffix,
  paramNames,
  toSortedName,
  typeName,
} from "../../ir/names.js";
import { relativePath, statOf } from "../../project/paths.js";
import type { Finding } from "../analyse.js";
import { Schemas, withOrderings, type Binding } from "./existing.js";
import type { Ordering, Proposal } from "./schema.js";
import { toYaml } from "./yaml.js";

export interface Suggestion {
  /** Where the schema belongs, from the working folder. Its `from` path starts there. */
  readonly file: string;
  /** The whole file. */
  readonly schema: string;
  /** What is new in it, if it exists or an earlier suggestion starts it. */
  readonly addition?:
    { readonly type: string; readonly text: string } | undefined;
  readonly calls: readonly string[];
  /** Where results would differ, and what was guessed. */
  readonly notes: readonly string[];
}

export function withSuggestions(
  findings: readonly Finding[],
  cwd: string,
): Finding[] {
  const placer = new Placer(
    cwd,
    findings.flatMap(({ proposal }) => proposal ?? []),
  );
  return findings.map((finding) => {
    if (!finding.proposal) return finding;
    const suggestion = placer.place(finding.proposal);
    return {
      ...finding,
      suggestion: { ...suggestion, file: relativePath(cwd, suggestion.file) },
    };
  });
}

class Placer {
  readonly #schemas: Schemas;
  readonly #all: readonly Proposal[];
  /** The file of each new schema, by its text. */
  readonly #files = new Map<string, string>();
  readonly #bindings = new Map<string, Binding>();

  constructor(cwd: string, all: readonly Proposal[]) {
    this.#schemas = new Schemas(cwd);
    this.#all = all;
  }

  place(proposal: Proposal): Suggestion {
    const { name, home, shape, orders, identity } = proposal;
    const key = JSON.stringify(home);
    const bound =
      home && (this.#bindings.get(key) ?? this.#schemas.bindingOf(home));
    if (!home || shape) {
      // It cannot share the type, and so must not take the names of its functions.
      return this.#alone(
        proposal,
        bound ? name + nameSuffix(orders[0]?.label ?? "") : name,
      );
    }
    const hasRivals = this.#all.some(
      (other) =>
        JSON.stringify(other.home) === key &&
        !isDeepStrictEqual(other.orders, orders),
    );
    if (!bound && !hasRivals) return this.#alone(proposal, name);
    const body = { key: [identity], emit: [] };
    const binding = bound ?? {
      ...this.#start(proposal, name, body),
      name,
      orderings: {},
    };
    this.#bindings.set(key, binding);
    const [orderings, calls] = named(proposal, binding.name, binding.orderings);
    const addition = bound && {
      type: binding.name,
      text: toYaml({ orderings }, 3),
    };
    const schema = withOrderings(binding, orderings);
    return {
      file: binding.file,
      schema,
      addition,
      calls,
      notes: proposal.notes,
    };
  }

  #alone(proposal: Proposal, name: string): Suggestion {
    const { orders, identity, notes } = proposal;
    const [only] = orders;
    const isKey = only && orders.length === 1 && !only.params;
    const [orderings, calls] = named(proposal, name, {});
    const body = isKey
      ? { key: only.by, emit: ["sort"] }
      : { key: [identity], orderings, emit: [] };
    const { file, text } = this.#start(proposal, name, body);
    return {
      file,
      schema: text,
      notes,
      calls: isKey ? [callOf(proposal, typeName(name), only)] : calls,
    };
  }

  /** Each different schema gets a file of its own, and none that exists. */
  #start(
    { home, shape, nested }: Proposal,
    name: string,
    body: object,
  ): { file: string; text: string } {
    const { folder } = this.#schemas;
    const from =
      home &&
      `${relativePath(folder, home.file).replace(/^(?!\.\.\/)/, "./")}#${home.name}`;
    const text = toYaml({
      types: { [name]: { ...(shape ?? { from }), ...body }, ...nested },
    });
    const stem = path.join(
      folder,
      name.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase(),
    );
    const taken = new Set(this.#files.values());
    let file = `${stem}.yaml`;
    for (let n = 2; taken.has(file) || statOf(file); n++)
      file = `${stem}-${n}.yaml`;
    file = this.#files.get(text) ?? file;
    this.#files.set(text, file);
    return { file, text };
  }
}

/** Gives each order a name, which is that of an equal one in `taken` or else is added to it. */
function named(
  proposal: Proposal,
  type: string,
  taken: Record<string, unknown>,
): [object, string[]] {
  const orderings: Record<string, object> = {};
  const calls = proposal.orders.map((order) => {
    const { label, by, params, when } = order;
    const ordering = { ...(params && { params }), by, ties: "keep" };
    let name = Object.keys(taken).find((key) =>
      isDeepStrictEqual(taken[key], ordering),
    );
    if (!name) {
      name = label;
      for (let n = 2; Object.hasOwn(taken, name); n++) name = `${label}${n}`;
    }
    orderings[name] = taken[name] = ordering;
    const call = callOf(proposal, typeName(type) + nameSuffix(name), order);
    return proposal.orders.length > 1 ? `${call} // when ${when}` : call;
  });
  return [orderings, calls];
}

function callOf(
  { list, isCopy, around: [before, after] }: Proposal,
  stem: string,
  order: Ordering,
): string {
  const made =
    order.params &&
    `${paramNames(stem).create}(${order.hasLocale ? "{ locale }" : "{}"})`;
  if (!list || (made && isCopy))
    return (
      before + (made ? `${made}.compare` : coreNames(stem).compare) + after
    );
  if (made) return `${made}.sort(${list})`;
  return `${isCopy ? toSortedName(stem) : featureName(stem, "sort")}(${list})`;
}
