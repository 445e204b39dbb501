/** Has the compiler judge each call of a `via` function, as the user's tsc will. */
import { isAbsolute, resolve } from "node:path";
import { ts } from "ts-morph";
import { access } from "../../code/escape.js";
import { required } from "../../ir/optional.js";
import { typeText } from "../../kinds/type-text.js";
import { cached } from "../../schema/cached.js";
import { quote, type Diagnostic } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import { storedPath, valueText, valueType } from "../../values/index.js";
import type { Compiler, Variation } from "./compiler.js";
import { Probe } from "./probe.js";
import { declaredHere, original } from "./syntax.js";
import { isInstalled, type Config } from "./tsconfig.js";
import type { ViaCall } from "./via-calls.js";

export function checkViaSignatures(
  calls: readonly ViaCall[],
  compiler: Compiler,
  problems: Problems,
): void {
  const groups = new Map<Config, ViaCall[]>();
  for (const call of calls) {
    const { value, ordering, place } = call;
    const source = value.form === "via" ? value.function : ordering.record.from;
    const isOwn =
      source && isAbsolute(source.file) && !isInstalled(source.file);
    const config = compiler.resolver.configs.of((isOwn ? source : place).file);
    cached(groups, config, () => []).push(call);
  }
  for (const [config, group] of groups) {
    let faults = judge(group, config, compiler, { isHasty: true });
    if (dropSpareParams(faults))
      faults = judge(group, config, compiler, { isHasty: true });
    if (faults.size === 0) continue;
    // The rest of the project may clear them. So may a run, if the output is out of date.
    const lasting = judge(group, config, compiler, { withoutOutput: true });
    for (const [call, fault] of faults)
      if (lasting.has(call)) problems.add(fault);
  }
}

/** A function that takes only the value is not given the params. Says whether there was one. */
function dropSpareParams(faults: ReadonlyMap<ViaCall, Diagnostic>): boolean {
  let dropped = false;
  for (const [{ value }, { message }] of faults) {
    if (value.form !== "via" || !value.takesParams) continue;
    if (!/Expected (0-)?[01] arguments, but got 2/.test(message)) continue;
    value.takesParams = false;
    dropped = true;
  }
  return dropped;
}

/** The first fault of each call that has one. */
function judge(
  calls: readonly ViaCall[],
  config: Config,
  compiler: Compiler,
  variation: Variation,
): Map<ViaCall, Diagnostic> {
  const sheets = new Map<string, ViaCall[]>();
  for (const call of calls) {
    // Beside the schema, from where packages were found.
    cached(sheets, resolve(`${call.place.file}.via.ts`), () => []).push(call);
  }
  const texts = new Map([...sheets].map(([path, all]) => [path, probe(all)]));
  const program = compiler.compile([...texts.keys()], config, {
    options: { ...config.strictness, noCheck: false },
    texts,
    ...variation,
  });
  const checker = program.getTypeChecker();
  const faults = new Map<ViaCall, Diagnostic>();
  for (const [path, asked] of sheets) {
    const source = program.getSourceFile(path) as ts.SourceFile;
    for (const error of program.getSemanticDiagnostics(source)) {
      const position = source.getLineAndCharacterOfPosition(error.start ?? 0);
      const index = Math.floor(position.line / LINES.length);
      const line = LINES[position.line % LINES.length];
      const call = asked[index];
      if (!call || faults.has(call) || line === "head") continue;
      const why = ts
        .flattenDiagnosticMessageText(error.messageText, "\n")
        .replace(/\n\s*/g, " ");
      if (isSpareArgument(why, call)) continue;
      const callee = `$function${index}`;
      const symbol = checker.resolveName(
        callee,
        source,
        ts.SymbolFlags.Alias,
        true,
      );
      const node = symbol && original(symbol, checker).declarations?.[0];
      const related = node && { related: declaredHere(node) };
      faults.set(call, {
        ...explain(call, line === "result", why),
        ...related,
      });
    }
  }
  return faults;
}

/** What each call takes up in a probe. */
const LINES = ["head", "call", "result"] as const;

/** A module that compiles if the calls are sound. */
function probe(calls: readonly ViaCall[]): string {
  const file = new Probe();
  const lines = calls.flatMap(({ ordering, value }, index) => {
    const call =
      value.form === "method"
        ? `${access("$value", value.name)}()`
        : `${file.import(value.function, `$function${index}`)}($value${value.takesParams ? ", $params" : ""})`;
    const [argument] = value.args;
    const path = storedPath(argument);
    const given = path
      ? file.field(ordering.record, path)
      : file.type(required(valueType(argument)), "given");
    return [
      `export function $call${index}($value: ${given}, $params: ${file.object(ordering.params ?? [])}): ${file.type(valueType(value), "wanted")} {`,
      `const $result = ${call};`,
      "return $result; }",
    ];
  });
  return file.text(lines);
}

function explain(
  { value, place }: ViaCall,
  isResult: boolean,
  why: string,
): Diagnostic {
  const { name } = value.form === "via" ? value.function : value;
  const subject = quote(valueText(value.args[0]));
  let complaint = `cannot be called with ${subject}`;
  let hint = "give it one parameter that takes the field's readonly type";
  if (isResult) {
    complaint = `does not return ${typeText(required(valueType(value)))}`;
    hint =
      'make "type" and the return type agree; a type ends in ? if the result may be missing';
  } else if (value.form === "method") {
    complaint = `cannot be called on ${subject}`;
    hint = "name a public method that needs no arguments";
  } else if (value.takesParams) {
    complaint += " and the params";
    hint =
      "give it a parameter for the field's readonly type, and one for the params";
  }
  return { place, message: `${quote(name)} ${complaint}: ${why}`, hint };
}

/** For a field that may be missing the function is a callback, which need not take its argument. */
function isSpareArgument(why: string, { value }: ViaCall): boolean {
  return (
    value.form === "via" &&
    !value.takesParams &&
    valueType(value.args[0]).kind === "optional" &&
    why.startsWith("Expected 0 arguments")
  );
}
