/** All that schemas take from the user's code. The compiler loads only if needed. */
import type { Export, RecordDecl } from "../../ir/types.js";
import type { Problems } from "../../schema/problems.js";
import type { RecordSyntax } from "../../schema/shape.js";
import { furtherTerms } from "../../schema/sortable.js";
import type { Scalar } from "../../schema/tree.js";
import type { DraftRecord } from "../draft.js";
import type { Unit } from "../unit.js";
import type { Compiler } from "./compiler.js";
import {
  isPlainlyExported,
  parseReference,
  type Reference,
} from "./reference.js";
import { plainlyFits, viaCalls } from "./via-calls.js";

/** A reference in a schema: a record's `from`, or else a `via.function`. */
export interface Use extends Reference {
  readonly record?: DraftRecord;
  readonly hasKey?: boolean;
  /** Takes what it names, if that is sound. */
  accept(found: Export): void;
}

export interface UserCode {
  /** The records that were found inside bound types. */
  readonly nested: DraftRecord[];
  /** Checks the signature of each `via` function. The records must have their orderings. */
  checkCalls(records: readonly RecordDecl[]): Promise<void>;
}

/** Gives each record with a sound `from` its fields, and each scope its functions. */
export async function readUserCode(
  units: readonly Unit[],
  problems: Problems,
): Promise<UserCode> {
  const uses: Use[] = [];
  for (const { records, scope } of units) {
    for (const { decl: record, syntax } of records) {
      const from = syntax.from && parseReference(syntax.from, problems);
      const hasKey = !!syntax.key || syntax.lost.includes("key");
      const accept = (found: Export): unknown => (record.from = found);
      if (from) uses.push({ ...from, record, hasKey, accept });
      for (const written of viaFunctions(syntax)) {
        const reference = parseReference(written, problems);
        const keep = (found: Export): unknown =>
          scope.functions.set(written, found);
        if (reference?.file && isPlainlyExported(reference))
          keep({ file: reference.file, name: reference.name });
        else if (reference) uses.push({ ...reference, accept: keep });
      }
    }
  }
  let compiler: Compiler | undefined;
  const start = async (): Promise<Compiler> =>
    (compiler ??= new (await import("./compiler.js")).Compiler(problems));
  const binder = uses.length > 0 ? await import("./bind.js") : undefined;
  return {
    nested: binder?.bind(uses, await start(), problems) ?? [],
    async checkCalls(records) {
      const calls = viaCalls(records).filter((call) => !plainlyFits(call));
      if (calls.length === 0) return;
      const { checkViaSignatures } = await import("./via-signature.js");
      checkViaSignatures(calls, await start(), problems);
    },
  };
}

function viaFunctions(syntax: RecordSyntax): Scalar[] {
  return [syntax.key, ...furtherTerms(syntax)]
    .flatMap((list) => list?.items ?? [])
    .flatMap((term) => (term.kind === "object" && term.via?.function) || []);
}
