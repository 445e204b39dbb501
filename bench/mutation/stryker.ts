/** StrykerJS's mutants: operators, conditions, literals and bodies. */
import { Stryker } from "@stryker-mutator/core";
import {
  BUNDLE,
  bundling,
  ESBUILD,
  lineAt,
  type Mutant,
  type Target,
} from "./target.js";

export async function strykerMutants(target: Target): Promise<Mutant[]> {
  const { file, source, statements } = target;
  const results = await new Stryker({
    mutate: statements.map(
      (node) =>
        `${file}:${lineAt(target, node.getStart())}-${lineAt(target, node.end)}`,
    ),
    testRunner: "command",
    buildCommand: [ESBUILD, ...bundling(target)].join(" "),
    commandRunner: { command: `node ${BUNDLE}` },
    concurrency: 1,
    // Generous, since a mutant that times out counts as caught.
    timeoutMS: 120_000,
    plugins: [],
    reporters: [],
    allowConsoleColors: false,
    logLevel: "error",
  }).runMutationTest();
  const offset = ({ line, column }: { line: number; column: number }) =>
    source.getPositionOfLineAndCharacter(line - 1, column - 1);
  return results.map(({ location: { start, end }, replacement, status }) => ({
    file,
    line: start.line,
    original: source.text.slice(offset(start), offset(end)),
    replacement: replacement ?? "",
    caught: status === "Killed" || status === "Timeout",
  }));
}
