types:
  File:
    fields: { folder: string, size: int }
    key: [folder, size desc]
    emit: [sort]
