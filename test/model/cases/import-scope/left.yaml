imports: [./deep.yaml]
enums: { Side: [buy, sell] }
