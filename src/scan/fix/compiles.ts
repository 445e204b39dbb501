/** Checks an edited file with the compiler. */
import { ts } from "ts-morph";
import { nodesAt, parse, syntaxErrors } from "../source/parse.js";
import { Batch } from "../types/batch.js";
import { spliced, type Splice } from "./draft.js";

const UNUSED_DIRECTIVE = 2578;

/** The first error that the splices would bring, if there is one. */
export function newError(
  source: ts.SourceFile,
  splices: readonly Splice[],
): string | undefined {
  // A component's text is its scripts by now.
  const file = source.fileName.replace(
    /\.(vue|svelte)$/i,
    source.languageVariant ? "$&.tsx" : "$&.ts",
  );
  const start = Math.min(...splices.map((each) => each.start));
  const tail = source.text.length - Math.max(...splices.map(({ end }) => end));
  const errorsIn = (text: string): readonly ts.Diagnostic[] => {
    const edited = parse(file, text);
    if (syntaxErrors(edited).length > 0 || !/tsx?$/i.test(file))
      return syntaxErrors(edited);
    const batch = new Batch();
    const around =
      nodesAt(edited, [start]).findLast(ts.isFunctionLike) ??
      nodesAt(edited, [start]).findLast(ts.isCallExpression);
    batch.add(edited, around ? [around] : []);
    const { strictness, written } = batch.configOf(file);
    const { noUncheckedIndexedAccess = false } = written;
    return batch
      .compile({
        ...strictness,
        noUncheckedIndexedAccess,
        noImplicitAny: false,
      })
      .getSemanticDiagnostics(edited)
      .filter(
        ({ code, start: at = 0 }) =>
          code === UNUSED_DIRECTIVE || (at >= start && at < text.length - tail),
      );
  };
  const after = errorsIn(spliced(source.text, splices));
  const before = after.length > 0 ? errorsIn(source.text) : [];
  const count = (errors: readonly ts.Diagnostic[], code: number): number =>
    code === UNUSED_DIRECTIVE
      ? errors.filter((each) => each.code === code).length
      : Number(errors.some((each) => each.code === code));
  const fresh = after.find(
    ({ code }) => count(after, code) > count(before, code),
  );
  return fresh && ts.flattenDiagnosticMessageText(fresh.messageText, " ");
}
