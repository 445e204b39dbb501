/** The public class of each container: a thin subclass of one in the runtime. */
import { docComment, literal, memberName } from "../../../code/escape.js";
import { render } from "../../../code/render.js";
import type { RuntimeValue } from "../../../code/symbols.js";
import { featureName } from "../../../ir/names.js";
import type { Ordering } from "../../../ir/types.js";
import type { Feature } from "../../../schema/vocabulary.js";
import type { FeatureEmitter, OrderingView } from "../../view.js";
import { hashGetByFields, hashOps } from "./hashed.js";
import { lowerFirst, typeParameter } from "./names.js";
import { heapOps } from "./queued.js";
import { sortedGetByFields, sortedOps } from "./sorted.js";

/** What a container holds, and so how its class is parameterised and filled. */
interface Contents {
  readonly typeParameters: string;
  readonly typeArguments: readonly string[];
  readonly parameter: string;
  readonly parameterType: string;
}

interface ContainerClass extends Contents {
  readonly doc: string;
  /** What the base class's constructor takes first. */
  readonly ops: string;
  readonly members?: readonly string[];
}

function entries({ file, takenType }: OrderingView): Contents {
  const value = typeParameter(file, "V");
  return {
    typeParameters: `<${value}>`,
    typeArguments: [takenType, value],
    parameter: "entries",
    parameterType: `${file.runtimeType("Entries")}<${takenType}, ${value}>`,
  };
}

/** Records, or anything else that has the key's fields, looked up by the key of `by`. */
function items(view: OrderingView, by = view): Contents {
  const item = typeParameter(view.file, "T");
  const bound = [...new Set([by.keyType, view.keyType])].join(" & ");
  return {
    typeParameters: `<${item} extends ${bound} = ${view.recordType}>`,
    typeArguments: [by.takenType, item],
    parameter: "items",
    parameterType: `${view.file.runtimeType("Items")}<${item}>`,
  };
}

/** Each comes hashed and sorted. `what` names it in a doc comment. */
const FAMILIES = {
  Map: { what: "`Map`", contents: entries },
  Set: { what: "`Set`", contents: items },
  MultiMap: { what: "multimap", contents: entries },
  MultiSet: { what: "multiset", contents: items },
};

function hashed(family: keyof typeof FAMILIES): FeatureEmitter {
  const { what, contents } = FAMILIES[family];
  return emitter(`Hash${family}`, (view) => ({
    ...contents(view),
    doc: `A ${what} that goes by \`${view.names.equals}\`, in insertion order.`,
    ops: hashOps(view),
    members: family === "Map" ? [hashGetByFields(view)] : [],
  }));
}

function sorted(family: keyof typeof FAMILIES): FeatureEmitter {
  return emitter(`Sorted${family}`, (view) => {
    const contents = FAMILIES[family].contents(view);
    return {
      ...contents,
      doc: `A ${FAMILIES[family].what} in the order of \`${view.names.compare}\`.`,
      typeArguments: [...contents.typeArguments, view.prefixType],
      ops: sortedOps(view),
      members: family === "Map" ? [sortedGetByFields(view)] : [],
    };
  });
}

function priorityQueue(view: OrderingView): ContainerClass {
  const key = view.of(view.ordering.record.key);
  return {
    ...items(view, key),
    doc: `A queue, least first by \`${view.names.compare}\`, with one entry per \`${key.keyType}\`.`,
    ops: `${hashOps(key)}, ${heapOps(view)}`,
  };
}

function table(view: OrderingView): ContainerClass {
  const { file, takenType, recordType, prefixType } = view;
  const indexes = view.ordering.record.orderings
    .filter(({ params }) => !params)
    .map((ordering) => view.of(ordering));
  return {
    doc: `Records in the order of \`${view.names.compare}\`, with an index for each ordering.`,
    typeParameters: "",
    typeArguments: [takenType, recordType, prefixType],
    parameter: "records",
    parameterType: `${file.runtimeType("Items")}<${recordType}>`,
    ops: `${sortedOps(view)}, [${indexes.map(indexOps).join(", ")}]`,
    members: indexes.map(viewGetter),
  };
}

function labelOf({ label, name }: Ordering): string {
  return label ?? name;
}

function indexOps(view: OrderingView): string {
  const { keepsTies, unique, ownTerms } = view.ordering;
  const members = [
    `name: ${literal(labelOf(view.ordering))}`,
    `order: ${sortedOps(view)}`,
    ...(keepsTies ? ["keepsTies: true"] : []),
    ...(unique ? [`uniqueTerms: ${ownTerms.length}`] : []),
  ];
  return `{ ${members.join(", ")} }`;
}

function viewGetter(view: OrderingView, position: number): string {
  return render("containers/view", {
    doc: docComment(
      `A live, read-only view in the order of \`${view.names.compare}\`.`,
    ),
    name: memberName(labelOf(view.ordering)),
    view: view.file.runtimeType("SortedView"),
    key: view.takenType,
    record: view.recordType,
    prefix: view.prefixType,
    position,
  }).trimEnd();
}

/** `base` is the runtime's class, whose name is also that of the `emit` entry. */
function emitter(
  base: RuntimeValue & Capitalize<Feature>,
  describe: (view: OrderingView) => ContainerClass,
): FeatureEmitter {
  return (view) => {
    const parts = describe(view);
    return render("containers/class", {
      members: [],
      ...parts,
      doc: docComment(parts.doc),
      name: featureName(view.ordering.name, lowerFirst(base) as Feature),
      base: view.file.runtime(base),
      typeArguments: parts.typeArguments.join(", "),
    });
  };
}

export const containerFeatures = {
  hashMap: hashed("Map"),
  hashSet: hashed("Set"),
  hashMultiSet: hashed("MultiSet"),
  hashMultiMap: hashed("MultiMap"),
  sortedMap: sorted("Map"),
  sortedSet: sorted("Set"),
  sortedMultiSet: sorted("MultiSet"),
  sortedMultiMap: sorted("MultiMap"),
  priorityQueue: emitter("PriorityQueue", priorityQueue),
  heap: emitter("Heap", (view) => ({
    ...items(view),
    doc: `A queue, least first by \`${view.names.compare}\`, and then first in, first out.`,
    ops: heapOps(view),
  })),
  table: emitter("Table", table),
};
