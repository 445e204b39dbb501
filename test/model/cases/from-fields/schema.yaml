types:
  User:
    from: ./model.ts#User
    key: [mail, id, age collate nocase]
    orderings:
      byPhone: [phone]
      byDigits: [phone.digits, address.city]
      byLink: [link.href]
  Keyless:
    from: ./model.ts#Address
  Ring:
    from: ./model.ts#Ring
