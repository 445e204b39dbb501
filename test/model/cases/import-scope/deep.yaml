types: { Money: { fields: { cents: int } } }
