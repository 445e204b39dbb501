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
import { resolveSettings } from "../../project/settings.js";
import type { Finding } from "../analyse.js";
import { bindingsIn, binds, withOrderings, type Binding } from "./existing.js";
import { IDS, type Ordering, type Proposal } from "./schema.js";
import { toYaml } from "./yaml.js";

export interface Suggestion {
  /** Where the schema belongs, from the working folder. Its `from` path starts there. */
  readonly file: string;
  /** The whole file. */
  readonly schema: string;
  /** What is new in it, if it exists or an earlier suggestion starts it. */
  readonly addition?: { readonly type: string; readonly text: string };
  readonly calls: readonly string[];
  /** Where results would differ, and what was guessed. */
  readonly notes: readonly string[];
}

export function withSuggestions(
  findings: readonly Finding[],
  cwd: string,
): Finding[] {
  const settings = resolveSettings({}, cwd, () => undefined);
  const [first = cwd] = settings.paths;
  const folder = statOf(first)?.isFile() ? path.dirname(first) : first;
  const bindings = bindingsIn(settings);
  /** The file of each new schema, by its text. */
  const files = new Map<string, string>();

  /** Each different schema gets a file of its own, and none that exists. */
  function start(
    { home, shape, nested }: Proposal,
    name: string,
    body: object,
  ): Binding {
    const from =
      home &&
      `${relativePath(folder, home.file).replace(/^(?!\.\.\/)/, "./")}#${home.name}`;
    const type = { ...(shape ?? { from }), ...body };
    const text = toYaml({ types: { [name]: type, ...nested } });
    const stem = name.replace(/(?<=[a-z\d])[A-Z]/g, "-$&").toLowerCase();
    let file = path.join(folder, `${stem}.yaml`);
    for (let n = 2; [...files.values()].includes(file) || statOf(file); n++)
      file = path.join(folder, `${stem}-${n}.yaml`);
    files.set(text, (file = files.get(text) ?? file));
    return { file, text, name, from, orderings: {} };
  }

  function place(proposal: Proposal): Suggestion {
    const { home, shape, orders, identity, notes } = proposal;
    const [{ label, by, args }] = orders as [Ordering];
    const bound = home && bindings.find((each) => binds(each, home));
    const hasRivals = findings.some(
      ({ proposal: other }) =>
        isDeepStrictEqual(other?.home, home) &&
        !isDeepStrictEqual(other?.orders, orders),
    );
    const isShared = home && !shape && (bound ?? hasRivals);
    // If it cannot share a bound type, it must not take the names of that one's functions.
    const name = proposal.name + (bound ? nameSuffix(label) : "");
    if (!isShared) {
      const isKey = orders.length === 1 && !args;
      const [orderings, ordered] = named(proposal, name, {});
      const body = isKey
        ? { key: by, emit: ["sort"] }
        : { key: [identity], orderings, emit: [] };
      const calls = isKey ? [callOf(proposal, typeName(name))] : ordered;
      const { file, text } = start(proposal, name, body);
      return { file, schema: text, calls, notes };
    }
    const binding =
      bound ?? start(proposal, name, { key: [identity], emit: [] });
    const [orderings, calls] = named(proposal, binding.name, binding.orderings);
    const schema = withOrderings(binding, orderings);
    const suggestion = { file: binding.file, schema, calls, notes };
    if (bound)
      return {
        ...suggestion,
        addition: { type: bound.name, text: toYaml({ orderings }) },
      };
    bindings.push(binding);
    if (IDS.includes(String(identity))) return suggestion;
    const note = `Check the key, which should identify a ${name}.`;
    return { ...suggestion, notes: [...notes, note] };
  }

  return findings.map((finding) => {
    if (!finding.proposal) return finding;
    const { file, ...rest } = place(finding.proposal);
    return {
      ...finding,
      suggestion: { file: relativePath(cwd, file), ...rest },
    };
  });
}

/** Gives each order a name, which is that of an equal one in `taken` or else is added to it. */
function named(
  proposal: Proposal,
  type: string,
  taken: Record<string, unknown>,
): [orderings: object, calls: string[]] {
  const orderings: Record<string, object> = {};
  const calls = proposal.orders.map(({ label, by, args, when }) => {
    const params = args && { params: { locale: "string?" } };
    const ordering = { ...params, by, ties: "keep" };
    const isSame = (key: string): boolean =>
      isDeepStrictEqual(taken[key], ordering);
    let name = Object.keys(taken).find(isSame) ?? label;
    for (let n = 2; name in taken && !isSame(name); n++) name = `${label}${n}`;
    orderings[name] = taken[name] = ordering;
    const call = callOf(proposal, typeName(type) + nameSuffix(name), args);
    return proposal.orders.length > 1 ? `${call} // when ${when}` : call;
  });
  return [orderings, calls];
}

function callOf(
  { list, isCopy, around }: Proposal,
  stem: string,
  args?: string,
): string {
  const made = args && `${paramNames(stem).create}(${args})`;
  if (!list || (made && isCopy))
    return around.join(made ? `${made}.compare` : coreNames(stem).compare);
  if (made) return `${made}.sort(${list})`;
  return `${isCopy ? toSortedName(stem) : featureName(stem, "sort")}(${list})`;
}
