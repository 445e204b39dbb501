/** `emit: [bytes]`: keys as bytes that sort as `compare` does. */
import { call, declareFunction } from "../../code/code.js";
import { literal, literals } from "../../code/escape.js";
import { render } from "../../code/render.js";
import { byteNames } from "../../ir/names.js";
import { methodSignature } from "../../kinds/declared.js";
import { isDecodable } from "../../kinds/facts.js";
import { orderingStatements } from "../../kinds/record/methods.js";
import type { OrderingView } from "../view.js";
import { fingerprintOf, layoutOf } from "./fingerprint.js";
import { listStored, writerName } from "./stored.js";

export function bytesFeature(view: OrderingView): string {
  const { ordering, file } = view;
  const { digests } = layoutOf(ordering);
  return render("bytes", {
    ...byteNames(ordering.name),
    compare: view.names.compare,
    key: view.keyType,
    taken: view.takenType,
    prefix: view.prefixType,
    bytes: file.global("Uint8Array"),
    keyBytes: file.runtimeType("KeyBytes"),
    write: tunedMethod(view, "write"),
    decoding: isDecodable(ordering.terms) && {
      read: tunedMethod(view, "read"),
      run: file.runtime("decode"),
    },
    runEncode: file.runtime("encode"),
    checkOffset: file.runtime("checkOffset"),
    checkEnd: file.runtime("checkEnd"),
    rangeOf: file.runtime("rangeOf"),
    byteRange: file.runtimeType("ByteRange"),
    prefixLength: view.prefixLength("prefix"),
    writePrefix: prefixWriter(view),
    fingerprintText: literal(fingerprintOf(digests)),
    accepts:
      digests.length === 1
        ? `stored === ${byteNames(ordering.name).fingerprint}`
        : call(
            file.runtime("accepts"),
            view.addTuned(
              `digestsOf${ordering.name}`,
              (name) =>
                `export const ${name}: readonly string[][] = [${digests.map(literals).join(", ")}];`,
            ),
            "stored",
          ),
  });
}

function tunedMethod(view: OrderingView, method: "write" | "read"): string {
  return view.addTuned(
    method === "write"
      ? writerName(view.ordering)
      : `read${view.ordering.name}Key`,
    (name, tuned) =>
      declareFunction({
        ...methodSignature(method, tuned.keyType, tuned.types),
        name,
        exported: true,
        doc: method === "write" ? listStored(tuned.ordering) : "",
        statements: [
          ...(method === "write" ? [`${tuned.check}(key);`] : []),
          ...orderingStatements(tuned.types, tuned.ordering, method),
        ],
      }),
  );
}

function prefixWriter(view: OrderingView): string {
  return view.addTuned(`write${view.ordering.name}Prefix`, (name, tuned) => {
    const { types, terms, keyType } = tuned;
    const { parameters, result } = methodSignature("write", keyType, types);
    return declareFunction({
      name,
      exported: true,
      parameters: [...parameters, ["length", "number"]],
      result,
      statements: [
        ...(terms.length > 0 ? [`${tuned.check}(key, length);`] : []),
        ...terms.map(
          (term, i) => `if (length > ${i}) at = ${term.write("key")};`,
        ),
        "return at;",
      ],
    });
  });
}
