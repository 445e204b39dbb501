import { call } from "../code/code.js";
import { literal, literals } from "../code/escape.js";
import { render } from "../code/render.js";
import type { SourceFile } from "../code/source-file.js";
import { coreNames, hasPrefix, paramNames, prefixName } from "../ir/names.js";
import { hasGap } from "../ir/optional.js";
import { isWholeValue, stepsOf } from "../ir/terms.js";
import type { Ordering, Path } from "../ir/types.js";
import { typesOf } from "../kinds/index.js";
import type { FileTypes } from "../kinds/kind.js";
import { checkStatements } from "../kinds/record/check.js";
import { termCodes } from "../kinds/record/methods.js";
import type { TermCode } from "../kinds/record/term.js";
import { pathsRead } from "../values/index.js";
import { takenType, takesPayload } from "./declarations.js";

/** Writes one `emit` entry: gives its code for the public file. */
export type FeatureEmitter = (view: OrderingView) => string;

/** An ordering as one file sees it. Each getter may add an import, so ask only for what you print. */
export class OrderingView {
  readonly ordering: Ordering;
  readonly file: SourceFile;
  readonly types: FileTypes;
  readonly terms: readonly TermCode[];
  readonly #tunedFile: SourceFile;

  constructor(ordering: Ordering, file: SourceFile, tunedFile: SourceFile) {
    this.ordering = ordering;
    this.file = file;
    this.types = typesOf(file);
    this.terms = termCodes(this.types, ordering);
    this.#tunedFile = tunedFile;
  }

  /** The same ordering, as the sibling file with the inner loops sees it. */
  get tuned(): OrderingView {
    return new OrderingView(this.ordering, this.#tunedFile, this.#tunedFile);
  }

  /** Another ordering, as this file sees it. */
  of(ordering: Ordering): OrderingView {
    return new OrderingView(ordering, this.file, this.#tunedFile);
  }

  /** Whether to wire in the layers that only buy speed. */
  get optimizesSpeed(): boolean {
    const { optimize = this.file.options.optimize } = this.ordering.record;
    return optimize !== "size";
  }

  /** The functions' names. They are in scope in the public file alone. */
  get names(): Record<"compare" | "equals" | "hash", string> {
    return coreNames(this.ordering.name);
  }

  get recordType(): string {
    return this.#type(this.ordering.record.name);
  }

  get keyType(): string {
    return this.#type(coreNames(this.ordering.name).key);
  }

  /** The key, or a whole record. It is in scope in the public file alone. */
  get takenType(): string {
    return takenType(
      this.file,
      this.ordering.name,
      takesPayload(this.ordering),
    );
  }

  /** Exists where the ordering has params. */
  get paramsType(): string {
    return this.#type(paramNames(this.ordering.name).params);
  }

  /** Exists where `hasPrefix(ordering)`. */
  get prefixType(): string {
    return this.#type(prefixName(this.ordering.name));
  }

  /** The name of a function that throws on a key outside its type. For a prefix, it takes a count of terms. */
  get check(): string {
    return this.addTuned(`check${this.ordering.name}Key`, (name, tuned) => {
      const { ordering, types } = tuned;
      const count =
        hasPrefix(ordering) && ordering.terms.length > 0 ? "count" : undefined;
      return render("check", {
        name,
        key: tuned.keyType,
        count:
          count === undefined ? "" : `, ${count} = ${ordering.terms.length}`,
        statements: checkStatements(
          types,
          ordering,
          literal(ordering.record.name),
          { count },
        ),
      });
    });
  }

  /** Code for the terms as the runtime's `prefixLength` takes them. */
  get prefixTerms(): string {
    const { record } = this.ordering;
    const spell = (path: Path): string =>
      literals([
        ...stepsOf(path).map(({ name }) => name),
        ...(hasGap(path) ? [true] : []),
      ]);
    // Only its fields tell a whole record from a prefix.
    const needed = record.fields
      .map((field) => [field])
      .filter((path) => !hasGap(path));
    const terms = this.ordering.terms.map((term) => {
      const paths = pathsRead(term).flatMap((path) =>
        isWholeValue(path) ? needed : [path],
      );
      const list = paths.map(spell).join(", ");
      return paths.length === 1 ? list : `{ all: [${list}] }`;
    });
    return `[${terms.join(", ")}]`;
  }

  /**
   * Code for how many leading terms the value `prefix` gives. Cast to the key
   * type, it can be read for that many terms.
   */
  prefixLength(prefix: string): string {
    const count = this.file.runtime("prefixLength");
    return call(count, prefix, this.prefixTerms);
  }

  /**
   * Adds a declaration to the tuned file, once for each `wanted`, and gives its name in
   * this file. `build` writes it, with `export`, from the tuned file's view.
   */
  addTuned(
    wanted: string,
    build: (name: string, tuned: OrderingView) => string,
  ): string {
    const target = this.#tunedFile;
    const name = target.hoist(`export ${wanted}`, wanted, (given) =>
      build(given, this.tuned),
    );
    return this.file === target ? name : this.file.fromTuned(target, name);
  }

  #type(name: string): string {
    return this.file.exported(this.file.module, name, true);
  }
}
