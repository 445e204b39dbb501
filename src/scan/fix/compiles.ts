/** Checks an edited file with the compiler. */
import { ts } from "ts-morph";
import { Modules } from "../source/modules.js";
import { syntaxErrors } from "../source/parse.js";
import { errorsAround, Types } from "../types/program.js";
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
  const modules = new Modules();
  const types = new Types(modules);
  const errorsIn = (text: string): readonly ts.Diagnostic[] => {
    const edited = modules.read(file, text);
    if (syntaxErrors(edited).length > 0 || !/tsx?$/i.test(file))
      return syntaxErrors(edited);
    const { strictness, written } = types.configOf(file);
    const { noUncheckedIndexedAccess = false } = written;
    const options = { ...strictness, noUncheckedIndexedAccess };
    const program = types.compile([file], { ...options, noImplicitAny: false });
    const end = text.length - tail;
    return errorsAround(program, edited, start, end).filter(
      ({ code, start: at = 0 }) =>
        code === UNUSED_DIRECTIVE || (at >= start && at < end),
    );
  };
  // Code that is copied has the errors of its original, but each directive counts.
  const after = errorsIn(spliced(source.text, splices));
  const before =
    after.length > 0 ? errorsIn(source.text).map((x) => x.code) : [];
  const fresh = after.find(({ code }) => {
    const at = before.indexOf(code);
    if (at >= 0 && code === UNUSED_DIRECTIVE) before.splice(at, 1);
    return at < 0;
  });
  return fresh && ts.flattenDiagnosticMessageText(fresh.messageText, " ");
}
