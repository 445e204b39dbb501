types:
  Post:
    fields:
      votes: { type: map<string,  nit>, doc: By user, newest first }
