import { readPage } from "../support/manual.js";

export const { text: PAGE, samples } = readPage("docs/byte-keys.md");
