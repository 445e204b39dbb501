/** Has the compiler judge each call of a `via` function, as the user's tsc will. */
import { isAbsolute, resolve } from "node:path";
import { ts } from "ts-morph";
import { required } from "../../ir/optional.js";
import { quote, type Diagnostic } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import { storedPath, valueText, valueType } from "../../values/index.js";
import { typeText } from "../../kinds/type-text.js";
import type { Compiler, Variation } from "./compiler.js";
import { Probe } from "./probe.js";
import { original, placeOf } from "./syntax.js";
import { isInstalled, type Config } from "./tsconfig.js";
import type { ViaCall } from "./via-calls.js";

/** What an error on one line of a probe means. */
interface Question {
  readonly call: ViaCall;
  /** The function's name in the probe. */
  readonly callee: string;
  readonly complaint: string;
  readonly hint: string;
}

interface Sheet {
  readonly probe: Probe;
  readonly questions: Map<number, Question>;
}

export function checkViaSignatures(
  calls: readonly ViaCall[],
  compiler: Compiler,
  problems: Problems,
): void {
  const groups = new Map<Config, Map<string, Sheet>>();
  for (const call of calls) {
    const { file } = call.function;
    const isOwn = isAbsolute(file) && !isInstalled(file);
    const config = compiler.resolver.configs.of(isOwn ? file : call.place.file);
    const sheets = groups.get(config) ?? new Map<string, Sheet>();
    // Beside the schema, from where packages were found.
    const path = resolve(`${call.place.file}.via.ts`);
    const sheet = sheets.get(path) ?? {
      probe: new Probe(),
      questions: new Map(),
    };
    groups.set(config, sheets.set(path, sheet));
    ask(call, sheet);
  }
  for (const [config, sheets] of groups) {
    const faults = judge(sheets, config, compiler, { isHasty: true });
    if (faults.size === 0) continue;
    // The rest of the project may clear them. So may a run, if the output is out of date.
    const lasting = judge(sheets, config, compiler, { withoutOutput: true });
    for (const question of lasting.keys()) {
      const fault = faults.get(question);
      if (fault) problems.add(fault);
    }
  }
}

function ask(call: ViaCall, { probe, questions }: Sheet): void {
  const { record, argument, result } = call;
  const path = storedPath(argument);
  const given = path
    ? probe.field(record, path)
    : probe.type(required(valueType(argument)), "given");
  const callee = probe.import(call.function, "$function");
  const value = probe.constant({ type: given });
  const returned = probe.constant({ value: `${callee}(${value.name})` });
  questions.set(returned.line, {
    call,
    callee,
    complaint: `cannot be called with ${quote(valueText(argument))}`,
    hint: "give it one parameter that takes the field's readonly type",
  });
  const kept = probe.constant({
    type: probe.type(result, "wanted"),
    value: returned.name,
  });
  questions.set(kept.line, {
    call,
    callee,
    complaint: `does not return ${typeText(required(result))}`,
    hint: 'make "type" and the return type agree; a type ends in ? if the result may be missing',
  });
}

function judge(
  sheets: ReadonlyMap<string, Sheet>,
  config: Config,
  compiler: Compiler,
  variation: Variation,
): Map<Question, Diagnostic> {
  const texts = new Map(
    Array.from(sheets, ([path, { probe }]) => [path, probe.text]),
  );
  const program = compiler.compile([...texts.keys()], config, {
    options: { ...config.strictness, noCheck: false },
    texts,
    ...variation,
  });
  const checker = program.getTypeChecker();
  const faults = new Map<Question, Diagnostic>();
  for (const [path, { questions }] of sheets) {
    const source = program.getSourceFile(path);
    if (source === undefined) continue;
    for (const error of program.getSemanticDiagnostics(source)) {
      const { line } = source.getLineAndCharacterOfPosition(error.start ?? 0);
      const question = questions.get(line);
      if (question === undefined || faults.has(question)) continue;
      const { call, callee, complaint, hint } = question;
      if (isSpareArgument(error, call)) continue;
      const symbol = checker.resolveName(
        callee,
        source,
        ts.SymbolFlags.Alias,
        true,
      );
      const node = symbol && original(symbol, checker).declarations?.[0];
      const why = ts
        .flattenDiagnosticMessageText(error.messageText, "\n")
        .replace(/\n\s*/g, " ");
      faults.set(question, {
        place: call.place,
        message: `${quote(call.function.name)} ${complaint}: ${why}`,
        hint,
        ...(node && {
          related: { place: placeOf(node), message: "it is declared here" },
        }),
      });
    }
  }
  return faults;
}

/** For a field that may be missing the function is a callback, which need not take its argument. */
function isSpareArgument(error: ts.Diagnostic, call: ViaCall): boolean {
  return (
    valueType(call.argument).kind === "optional" &&
    ts
      .flattenDiagnosticMessageText(error.messageText, "")
      .startsWith("Expected 0 arguments")
  );
}
