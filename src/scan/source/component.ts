/** Finds the scripts in Vue and Svelte files. Each token also ends with the file, so no match has to backtrack. */

export interface Script {
  readonly start: number;
  readonly end: number;
  readonly lang: string | undefined;
}

/** A string or a comment in JavaScript. */
const QUOTED =
  /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|\/\*[^]*?\*\//;

/** Svelte's `{expression}`, with braces in it to this depth. */
function braces(depth: number): string {
  const inner = depth > 0 ? `${braces(depth - 1)}|` : "";
  return `\\{(?:${QUOTED.source}|${inner}[^}])*\\}?`;
}

/** A comment, an expression, or a tag with its name and attributes. A closing tag's name starts with "/". */
function tokens(inText: string, inTag: string): RegExp {
  const value = `"(?:${inTag}|[^"{]+|\\{)*"?|'(?:${inTag}|[^'{]+|\\{)*'?`;
  const tag = `<(/?[a-z][^\\s/>]*)((?:${inTag}|=\\s*(?:${value})|[^>])*)>?`;
  return new RegExp(`<!--[^]*?(?:-->|$)|${inText}|${tag}`, "gi");
}

const VUE = tokens(String.raw`\{\{[^]*?(?:\}\}|$)`, "(?!)");
const SVELTE = tokens(braces(8), braces(8));

const RAW_TEXT = /^(script|style|textarea)$/;
const SCRIPT_TYPE = /^(module|(text|application)\/(java|type)script|)$/;

export function scriptsOf(text: string, isSvelte: boolean): Script[] {
  const scripts: Script[] = [];
  const token = new RegExp(isSvelte ? SVELTE : VUE);
  let templates = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    // A name is taken as written, since `<Script>` is a component.
    const [, name, attributes = ""] = match;
    if (name === "/template" && templates > 0) templates--;
    if (!name || name.startsWith("/") || attributes.endsWith("/")) continue;
    const valueOf = (key: string): string | undefined =>
      new RegExp(`\\s${key}\\s*=\\s*["']?([^\\s"']*)`).exec(attributes)?.[1];
    const lang = valueOf("lang");
    // In Vue, every top-level block but an HTML template is raw text.
    const isBlock = !isSvelte && templates === 0;
    const isMarkup = !isBlock || (lang ?? "html") === "html";
    if (name === "template" && !isSvelte && isMarkup) templates++;
    else if (isBlock || RAW_TEXT.test(name)) {
      const start = token.lastIndex;
      const close = `</${name.replace(/\W/g, "\\$&")}(?![^\\s>])|$`;
      const end = start + text.slice(start).search(close);
      const isCode =
        name === "script" && SCRIPT_TYPE.test(valueOf("type") ?? "");
      if (isCode && templates === 0) scripts.push({ start, end, lang });
      token.lastIndex = end;
    }
  }
  return scripts;
}
