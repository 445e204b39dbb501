// What users have stored: byte keys and fingerprints of bare values and computed terms.
import * as keys from "../src/keys/tasks.js";
import { TASKS } from "../src/samples.js";

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

function store<T>(
  name: string,
  fingerprint: string,
  encode: (key: T) => Uint8Array,
  values: readonly T[],
): void {
  console.log(name, fingerprint);
  console.log(`  ${values.map((value) => hex(encode(value))).join(" ")}`);
}

store("FileName", keys.FileNameKeyFingerprint, keys.encodeFileNameKey, [
  "",
  "a2",
  "a010",
]);
store<keys.Tally>("Tally", keys.TallyKeyFingerprint, keys.encodeTallyKey, [
  ["a", 1],
  ["", -300],
]);
store("Price", keys.PriceKeyFingerprint, keys.encodePriceKey, [
  "-12.5",
  "-0",
  "1.50",
  "15e-1",
  "1e-400",
  "9e99999999999999999999",
  "n/a",
]);
store("Moment", keys.MomentKeyFingerprint, keys.encodeMomentKey, [
  "0001-01-01",
  "2024-02-29T12:00Z",
  "2024-02-29 13:00:00.000001+01",
  "2023-02-29",
]);
for (const name of [
  "ByLabel",
  "ByLength",
  "ByState",
  "ByYear",
  "ByWeight",
] as const)
  store<keys.Task>(
    name,
    keys[`Task${name}KeyFingerprint`],
    keys[`encodeTask${name}Key`],
    TASKS,
  );
console.log(keys.decodeTallyKey(keys.encodeTallyKey(["a", 1])));
