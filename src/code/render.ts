import Handlebars from "handlebars";
import { readFileSync } from "node:fs";
import { cached } from "../schema/cached.js";

const compiled = new Map<string, Handlebars.TemplateDelegate>();

/** Reads a file that ships in the package, by its path from the package's root. */
export function readPackageFile(path: string): string {
  const url = new URL(`../../${path}`, import.meta.url);
  return readFileSync(url, "utf8").replaceAll("\r\n", "\n");
}

/** Fills `templates/NAME.hbs`. Values are code already; a missing one is an error. */
export function render(name: string, data: object): string {
  const template = cached(compiled, name, () => {
    const source = readPackageFile(`templates/${name}.hbs`);
    return Handlebars.compile(source, { strict: true, noEscape: true });
  });
  return template(data);
}
