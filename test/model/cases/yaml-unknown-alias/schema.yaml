types:
  A: { fields: &audit { at: date } }
  B: { fields: *adit }
