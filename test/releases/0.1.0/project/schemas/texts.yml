# One ordering for each collation and clause.
imports: [./common.json]
types:
  Text:
    fields: { it: string? }
    emit: []
    orderings:
      codeunit: { by: [it collate codeunit], ties: keep, emit: [bytes] }
      codepoint: { by: [it collate codepoint], ties: keep, emit: [bytes] }
      nocase: { by: [it collate nocase], ties: keep, emit: [bytes] }
      asciiNocase: { by: [it collate asciiNocase], ties: keep, emit: [bytes] }
      natural: { by: [it collate natural], ties: keep, emit: [bytes] }
      naturalNocase:
        { by: [it collate naturalNocase], ties: keep, emit: [bytes] }
      semver: { by: [it collate semver], ties: keep, emit: [bytes] }
      shortlex: { by: [it collate shortlex], ties: keep, emit: [bytes] }
      cards: { by: [it collate cards], ties: keep, emit: [bytes] }
      caseLast: { by: [it collate caseLast], ties: keep, emit: [bytes] }
      desc: { by: [it desc], ties: keep, emit: [bytes] }
      nullsFirst: { by: [it nulls first], ties: keep, emit: [bytes] }
      nfc: { by: [{ field: it, normalize: NFC }], ties: keep, emit: [bytes] }
      nfkc:
        {
          by:
            [
              {
                field: it,
                normalize: NFKC,
                nulls: first,
                collation: [natural, { alphabet: ba }],
              },
            ],
          ties: keep,
          emit: [bytes],
        }
      swedish: { by: [it collate swedish], ties: keep, emit: [] }
      shelf: { by: [it collate shelf], ties: keep, emit: [] }
  Path:
    fields:
      steps: string[]
    key: [steps collate shortlex]
    emit: [bytes]
