enums: { Side: [port, starboard] }
