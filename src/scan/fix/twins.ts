/** Which of the two elements a piece of a comparator is about, and the same piece for the other. */
import { ts } from "ts-morph";
import type { Reading } from "../read/index.js";
import { nodesIn } from "../source/parse.js";
import { FIRST, NEITHER, SECOND } from "../terms/term.js";
import type { Declared } from "../types/declared.js";
import { replacing, spliced, type Draft } from "./draft.js";

export class Twins {
  /** For each variable that holds something of one element, the one that holds the same of the other. */
  readonly #twins = new Map<string, { name: string; side: number }>();
  readonly #paths = new Map<string, string[] | undefined>();
  readonly #types: Reading["types"];

  constructor(
    { original, node }: Draft,
    { bindings, definition, types }: Reading,
  ) {
    const own = bindings.filter(([name]) =>
      ts.findAncestor(name, (each) => each === original),
    );
    for (const [first, value] of own) {
      this.#paths.set(first.text, value.path);
      const [second] =
        own.find(([, x]) => x.sides === SECOND && x.mirror === value) ?? [];
      if (!second) continue;
      this.#twins.set(first.text, { name: second.text, side: FIRST });
      this.#twins.set(second.text, { name: first.text, side: SECOND });
    }
    // A function with a name may also be given other elements than these, unless it says what it takes.
    const isShared =
      !ts.isExpression(original) ||
      ts.isVariableDeclaration(original.parent) ||
      definition !== node;
    const taken = original.parameters[0]?.type?.getText() ?? "any";
    const isAnnotated =
      !/\b(any|unknown)\b/.test(taken) && !original.typeParameters;
    this.#types = !isShared || isAnnotated ? types : undefined;
  }

  variablesIn(node: ts.Node): ts.Identifier[] {
    return nodesIn(node)
      .filter(ts.isIdentifier)
      .filter((each) => this.#twins.has(each.text))
      .filter((each) => (each.parent as ts.NamedDeclaration).name !== each);
  }

  sidesOf(node: ts.Node): number {
    return this.variablesIn(node).reduce(
      (all, { text }) => all | (this.#twins.get(text)?.side ?? 0),
      NEITHER,
    );
  }

  /** The same code with the two elements exchanged. */
  swapped(node: ts.Node): string {
    const names = this.variablesIn(node).map((each) =>
      replacing(each, this.#twins.get(each.text)?.name ?? ""),
    );
    return spliced(node, names);
  }

  match(x: ts.Node, y: ts.Node): boolean {
    const plain = (text: string): string => text.replace(/\s/g, "");
    return (
      this.sidesOf(x) !== NEITHER &&
      plain(this.swapped(x)) === plain(y.getText())
    );
  }

  typeOf(node: ts.Node): Declared | undefined {
    const [name = "", ...steps] = node.getText().split(/[!?]?\./);
    const path = this.#paths.get(name);
    return path && this.#types?.at([...path, ...steps]);
  }
}
