collations:
  nocase: [nocase, codepoint]
  root: { locale: und }
  invented: { locale: zz }
  posix: { locale: en_US.UTF-8 }
  host: { sensitivity: base }
  repeats: { alphabet: abcb }
  both: { alphabet: abc, locale: en }
  none: []
  ping: [pong, nocase]
  pong: [natural, ping]
types:
  Word:
    fields: { text: string }
    key: [text collate root, text collate ping]
