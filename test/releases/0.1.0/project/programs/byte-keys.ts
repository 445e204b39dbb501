// What users have stored: byte keys and fingerprints, for every type and collation.
import * as staff from "../src/keys/hr/staff.js";
import * as texts from "../src/keys/texts.js";
import * as types from "../src/keys/types.js";
import {
  ada,
  bo,
  PORTABLE,
  print,
  show,
  TEXTS,
  thrownBy,
  VALUES,
} from "../src/samples.js";

const hex = (bytes: Uint8Array): string => Buffer.from(bytes).toString("hex");

function store<T>(
  fingerprint: string,
  canRead: (stored: string) => boolean,
  encode: (key: T) => Uint8Array,
  keys: readonly T[],
): void {
  print(
    canRead.name.replace(/^canRead|Keys$/g, ""),
    fingerprint,
    canRead(fingerprint),
  );
  console.log(`  ${keys.map((key) => hex(encode(key))).join(" ")}`);
}

for (const name of Object.keys(VALUES) as (keyof typeof VALUES)[]) {
  const keys = VALUES[name] as never[];
  const encode = types[`encode${name}Key`];
  store<never>(
    types[`${name}KeyFingerprint`],
    types[`canRead${name}Keys`],
    encode,
    keys,
  );
  const decoded = keys.map((key) => types[`decode${name}Key`](encode(key)).it);
  console.log(`  ${decoded.map(show).join(", ")}`);
}
for (const name of PORTABLE) {
  store(
    texts[`Text${name}KeyFingerprint`],
    texts[`canReadText${name}Keys`],
    texts[`encodeText${name}Key`],
    TEXTS,
  );
}
for (const name of [
  "Codeunit",
  "Codepoint",
  "Natural",
  "Shortlex",
  "Cards",
  "CaseLast",
  "Desc",
  "NullsFirst",
] as const) {
  const keys = TEXTS.map((key) => texts[`encodeText${name}Key`](key));
  print(
    `${name} decodes`,
    keys.every(
      (bytes, i) => texts[`decodeText${name}Key`](bytes).it === TEXTS[i]?.it,
    ),
  );
}
store(texts.PathKeyFingerprint, texts.canReadPathKeys, texts.encodePathKey, [
  { steps: ["b", "aa"] },
]);
store(
  staff.EmployeeKeyFingerprint,
  staff.canReadEmployeeKeys,
  staff.encodeEmployeeKey,
  [ada, bo],
);
store(
  staff.EmployeeBySalaryKeyFingerprint,
  staff.canReadEmployeeBySalaryKeys,
  staff.encodeEmployeeBySalaryKey,
  [ada, bo],
);
store<staff.User>(
  staff.UserKeyFingerprint,
  staff.canReadUserKeys,
  staff.encodeUserKey,
  [
    { id: "abc", role: "editor", address: { city: "Oslo", street: "" } },
    { id: "", role: "owner" },
  ],
);

print(
  "an appended enum value",
  types.canReadOfLevelKeys(types.OfGradeKeyFingerprint),
  types.canReadOfGradeKeys(types.OfLevelKeyFingerprint),
);
const prefixes: staff.EmployeePrefix[] = [
  {},
  { dept: "OPS" },
  { dept: "ops", id: 255 },
];
for (const prefix of prefixes) {
  const { gte, lt } = staff.rangeEmployeeKey(prefix);
  print("range", prefix, hex(gte), hex(lt));
}
const target = new Uint8Array(10);
print("into", staff.encodeEmployeeKeyInto(ada, target, 2), hex(target));
print(
  "no room",
  thrownBy(() => staff.encodeEmployeeKeyInto(ada, target, 9)),
);
print(
  "damage",
  thrownBy(() => types.decodeOfStringKey(Uint8Array.of(0x61))),
);
