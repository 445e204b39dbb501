/** `lang: js`: the TypeScript output with its types moved to declaration files. Loads ts-morph. */
import { ts } from "ts-morph";
import type { JavaScript } from "../project/manifest.js";

const HEADER = /^(?:\/\/.*\n)+/;

/** The compiler prints comments, and no empty lines. */
const EMPTY_LINE = "// keygen: empty line";

/** The compiler has no library here, and would declare a method of this name twice. */
const ITERATOR =
  "\ndeclare global { interface SymbolConstructor { readonly iterator: symbol } }";

const OPTIONS: ts.CompilerOptions = {
  // Any lower, and classes are rewritten.
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  newLine: ts.NewLineKind.LineFeed,
  verbatimModuleSyntax: true,
};

/** `checkJs` takes in a file even where its declarations stand beside it. */
const NO_CHECK =
  "// @ts-nocheck: it was written from TypeScript, and has no types of its own.\n\n";

export function toJavaScript(
  source: string,
  { format, checksJs }: JavaScript,
): string {
  return belowHeader(source, (body) => {
    const marked = body.replace(/^[ \t]*\n/gm, `${EMPTY_LINE}\n`);
    const code = transpile(ts.transpileModule, marked)
      .replace(new RegExp(` *${EMPTY_LINE}$`, "gm"), "")
      .trim();
    return (
      (checksJs ? NO_CHECK : "") +
      (format === "commonjs" ? toCommonJs(code) : code)
    );
  });
}

export function toDeclarations(source: string): string {
  return belowHeader(source, (body) =>
    transpile(ts.transpileDeclaration, body + ITERATOR)
      .replace(/^ +#private;\n/gm, "")
      .replace(/^declare global \{[^]*?^\}\n/m, "")
      .replace(/(?<=[;}]\n)(?=\/\*\*|export|declare|type|interface)/g, "\n")
      .trim(),
  );
}

function belowHeader(
  source: string,
  convert: (body: string) => string,
): string {
  const [header = ""] = HEADER.exec(source) ?? [];
  return `${header}\n${convert(source.slice(header.length).trimStart())}\n`;
}

function transpile(how: typeof ts.transpileModule, source: string): string {
  const { outputText, diagnostics: [fault] = [] } = how(source, {
    compilerOptions: OPTIONS,
    reportDiagnostics: true,
  });
  if (fault === undefined) return outputText;
  const line = source.slice(fault.start).split("\n", 1).join();
  throw new Error(
    `${ts.flattenDiagnosticMessageText(fault.messageText, " ")} At: ${line}`,
  );
}

/** As a person writes it, which is also a form whose names Node offers to `import`. */
function toCommonJs(code: string): string {
  const exported: string[] = [];
  const body = code
    .replace(/^import \* as (\S+) from (.*);$/gm, "const $1 = require($2);")
    .replace(
      /^(import|export) \{(.*?)\}(?: from (.*))?;$/gm,
      (_, keyword: string, list: string, source?: string) => {
        const names = list.split(",").map((each) => each.trim().split(" as "));
        if (keyword === "export" && list.trim() !== "")
          exported.push(...names.map((pair) => pair.toReversed().join(": ")));
        const pattern = names.map((pair) => pair.join(": ")).join(", ");
        return source ? `const { ${pattern} } = require(${source});` : "";
      },
    )
    .replace(
      /^export ((?:async )?(?:function\*?|const|let|class) ([^\s(;]+))/gm,
      (_, head: string, name: string) => {
        exported.push(name);
        return head;
      },
    );
  const tail =
    exported.length > 0
      ? `\n\nmodule.exports = { ${exported.join(", ")} };`
      : "";
  return `"use strict";\n\n${body.trim()}${tail}`;
}
