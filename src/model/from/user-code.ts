/** All that schemas take from the user's code. The compiler loads only if needed. */
import type { Export, RecordDecl } from "../../ir/types.js";
import type { Problems } from "../../schema/problems.js";
import type { RecordSyntax } from "../../schema/shape.js";
import { sortableTerms } from "../../schema/sortable.js";
import type { Scalar } from "../../schema/tree.js";
import type { DraftRecord } from "../draft.js";
import type { Written } from "../unit.js";
import type { Compiler } from "./compiler.js";
import {
  isPlainlyExported,
  parseReference,
  type Reference,
} from "./reference.js";
import { plainlyFits, viaCalls } from "./via-calls.js";

export interface UserCode {
  /** What each sound `via.function` names. */
  readonly functions: ReadonlyMap<Scalar, Export>;
  /** The records that were found inside bound types. */
  readonly nested: readonly DraftRecord[];
  /** Absent if nothing has needed it yet. */
  readonly compiler?: Compiler;
}

/** Gives each record with a sound `from` its fields. */
export async function readUserCode(
  records: readonly Written<DraftRecord, RecordSyntax>[],
  problems: Problems,
): Promise<UserCode> {
  const types = new Map<DraftRecord, Reference>();
  for (const { decl, syntax } of records) {
    const reference = syntax.from && parseReference(syntax.from, problems);
    if (reference) types.set(decl, reference);
  }
  const functions = new Map<Scalar, Export>();
  const doubtful = new Map<Scalar, Reference>();
  for (const written of records.flatMap(({ syntax }) => viaFunctions(syntax))) {
    const reference = parseReference(written, problems);
    if (reference?.file !== undefined && isPlainlyExported(reference)) {
      functions.set(written, { file: reference.file, name: reference.name });
    } else if (reference) doubtful.set(written, reference);
  }
  if (types.size + doubtful.size === 0) return { functions, nested: [] };

  const { bind } = await import("./bind.js");
  const compiler = await startCompiler(problems);
  const keyless = records
    .filter(({ syntax }) => !syntax.key && !syntax.lost.includes("key"))
    .map(({ decl }) => decl);
  const bindings = bind(
    types,
    new Set(keyless),
    [...doubtful.values()],
    compiler,
    problems,
  );
  for (const [written, reference] of doubtful) {
    const found = bindings.functions.get(reference);
    if (found) functions.set(written, found);
  }
  return { functions, nested: bindings.nested, compiler };
}

/** Checks the signature of each `via` function. The records must have their orderings. */
export async function checkViaFunctions(
  records: readonly RecordDecl[],
  code: UserCode,
  problems: Problems,
): Promise<void> {
  const calls = viaCalls(records).filter((call) => !plainlyFits(call));
  if (calls.length === 0) return;
  const { checkViaSignatures } = await import("./via-signature.js");
  const compiler = code.compiler ?? (await startCompiler(problems));
  checkViaSignatures(calls, compiler, problems);
}

async function startCompiler(problems: Problems): Promise<Compiler> {
  const { Compiler } = await import("./compiler.js");
  return new Compiler(problems);
}

function viaFunctions(syntax: RecordSyntax): Scalar[] {
  const { key, orderings } = syntax;
  const lists = (orderings?.entries ?? []).map(({ value }) =>
    value?.kind === "object" ? value.by : value,
  );
  return [key, ...lists, ...sortableTerms(syntax).map(({ value }) => value)]
    .flatMap((list) => list?.items ?? [])
    .flatMap((term) => (term.kind === "object" && term.via?.function) || []);
}
