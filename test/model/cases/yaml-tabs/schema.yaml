types:
	Post:
		fields: { id: int }
