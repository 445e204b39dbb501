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
  readonly name: string;
  /** A function's name in the probe. */
  readonly callee?: string;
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
    const { value, ordering } = call;
    const file =
      (value.form === "via" ? value.function : ordering.record.from)?.file ??
      "";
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
    if (dropSpareParams(faults)) {
      const asked = [...sheets.values()].flatMap(({ questions }) => [
        ...questions.values(),
      ]);
      checkViaSignatures(
        [...new Set(asked.map(({ call }) => call))],
        compiler,
        problems,
      );
      continue;
    }
    // The rest of the project may clear them. So may a run, if the output is out of date.
    const lasting = judge(sheets, config, compiler, { withoutOutput: true });
    for (const question of lasting.keys()) {
      const fault = faults.get(question);
      if (fault) problems.add(fault);
    }
  }
}

/** A function that takes only the value is not given the params. Says whether there was one. */
function dropSpareParams(faults: ReadonlyMap<Question, Diagnostic>): boolean {
  let dropped = false;
  for (const [{ call }, { message }] of faults) {
    const { value } = call;
    if (value.form !== "via" || !value.takesParams) continue;
    if (!/Expected (0-)?[01] arguments, but got 2/.test(message)) continue;
    value.takesParams = false;
    dropped = true;
  }
  return dropped;
}

function ask(call: ViaCall, { probe, questions }: Sheet): void {
  const { ordering, value } = call;
  const [argument] = value.args;
  const path = storedPath(argument);
  const given = probe.constant({
    type: path
      ? probe.field(ordering.record, path)
      : probe.type(required(valueType(argument)), "given"),
  }).name;
  const subject = quote(valueText(argument));
  let question: Question;
  let code: string;
  if (value.form === "method") {
    code = `${given}[${JSON.stringify(value.name)}]()`;
    question = {
      call,
      name: value.name,
      complaint: `cannot be called on ${subject}`,
      hint: "name a public method that needs no arguments",
    };
  } else {
    const callee = probe.import(value.function, "$function");
    const params = value.takesParams
      ? [probe.constant({ type: probe.object(ordering.params ?? []) }).name]
      : [];
    code = `${callee}(${[given, ...params].join(", ")})`;
    question = {
      call,
      name: value.function.name,
      callee,
      complaint: `cannot be called with ${subject}${value.takesParams ? " and the params" : ""}`,
      hint: value.takesParams
        ? "give it a parameter for the field's readonly type, and one for the params"
        : "give it one parameter that takes the field's readonly type",
    };
  }
  const returned = probe.constant({ value: code });
  questions.set(returned.line, question);
  const result = valueType(value);
  const kept = probe.constant({
    type: probe.type(result, "wanted"),
    value: returned.name,
  });
  questions.set(kept.line, {
    ...question,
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
      const { call, name, callee = "", complaint, hint } = question;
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
        message: `${quote(name)} ${complaint}: ${why}`,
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
function isSpareArgument(error: ts.Diagnostic, { value }: ViaCall): boolean {
  return (
    value.form === "via" &&
    !value.takesParams &&
    valueType(value.args[0]).kind === "optional" &&
    ts
      .flattenDiagnosticMessageText(error.messageText, "")
      .startsWith("Expected 0 arguments")
  );
}
