/** Digests of how an ordering lays out its byte keys. They are part of the storage format. */
import { createHash } from "node:crypto";
import { textRule } from "../../collations/index.js";
import type { Decl, Ordering, TextSettings } from "../../ir/types.js";
import { kindOf } from "../../kinds/index.js";
import type { LayoutContext } from "../../kinds/kind.js";
import { termsLayout } from "../../kinds/record/index.js";
import type { Digests } from "../../runtime/bytes/fingerprint.js";

const FORMAT = "v1";

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

export interface KeyLayout {
  readonly digests: Digests;
  /** The enums and unions that the digests after the first stand for. */
  readonly growing: readonly Decl[];
}

export function layoutOf(ordering: Ordering): KeyLayout {
  const lists: {
    decl: Decl;
    id: string;
    members: readonly (() => string)[];
  }[] = [];
  const ids = new Map<Decl, string>();
  // Ids count within the member being described, so that appending one renumbers nothing.
  let owner = "";
  let count = 0;

  const firstVisit = (decl: Decl, describe: (id: string) => string): string => {
    const known = ids.get(decl);
    if (known !== undefined) return known;
    const id = `${owner}#${count++}`;
    ids.set(decl, id);
    return describe(id);
  };
  const contextFor = (settings: TextSettings): LayoutContext => ({
    text: textRule(settings),
    layout: (type, inner = settings) =>
      kindOf(type).layout(type, contextFor(inner)),
    once: firstVisit,
    growing: (decl, members) =>
      firstVisit(decl, (id) => {
        lists.push({ decl, id, members });
        return id;
      }),
  });

  const layout = termsLayout(
    ordering.terms,
    contextFor({ collation: { kind: "codeunit" } }),
  );
  const digests = [[`${FORMAT}-${digest(layout)}`]];
  // Describing a union's variants can add more lists, which the loop then reaches.
  for (const { id, members } of lists) {
    let chain = id;
    digests.push(
      members.map((describe, index) => {
        owner = `${id}[${index}]`;
        count = 0;
        return (chain = digest(`${chain} ${describe()}`));
      }),
    );
  }
  return { digests, growing: lists.map(({ decl }) => decl) };
}

export function fingerprintOf(digests: Digests): string {
  const [layout = "", ...lists] = digests.map((part) => part.at(-1));
  return lists.length === 0
    ? layout
    : [layout, lists.length, ...lists].join(".");
}
