/** A tokenizer for Vue and Svelte files, which goes only as far as it must to find their scripts. */

export interface Script {
  readonly start: number;
  readonly end: number;
  readonly lang: string | undefined;
}

interface Tag {
  /** As written, since `<Script>` is a component. */
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly isSelfClosing: boolean;
}

const RAW_TEXT = /^(script|style|textarea)$/;
const SCRIPT_TYPE = /^(module|(text|application)\/(java|type)script|)$/;

export function scriptsOf(text: string, isSvelte: boolean): Script[] {
  const scripts: Script[] = [];
  const tokens = new Tokenizer(text, isSvelte);
  let templates = 0;
  for (
    let tag = tokens.nextTag(false);
    tag;
    tag = tokens.nextTag(templates > 0)
  ) {
    const { name, attributes, isSelfClosing } = tag;
    const lang = attributes.get("lang");
    const isBlock = !isSvelte && templates === 0;
    if (name === "/template" && templates > 0) templates--;
    if (isSelfClosing || name.startsWith("/")) continue;
    // In Vue, every top-level block but an HTML template is raw text.
    if (
      name === "template" &&
      !isSvelte &&
      (!isBlock || (lang ?? "html") === "html")
    )
      templates++;
    else if (isBlock || RAW_TEXT.test(name)) {
      const range = tokens.rawText(name);
      const isCode = SCRIPT_TYPE.test(attributes.get("type") ?? "");
      if (name === "script" && templates === 0 && isCode)
        scripts.push({ ...range, lang });
    }
  }
  return scripts;
}

class Tokenizer {
  readonly #text: string;
  readonly #isSvelte: boolean;
  #at = 0;

  constructor(text: string, isSvelte: boolean) {
    this.#text = text;
    this.#isSvelte = isSvelte;
  }

  /** Skips text, comments and expressions. A closing tag's name starts with "/". */
  nextTag(isInTemplate: boolean): Tag | undefined {
    while (this.#at < this.#text.length) {
      if (this.#take(/<!--[^]*?(-->|$)/y)) continue;
      if (isInTemplate && this.#take(/\{\{[^]*?\}\}/y)) continue;
      const open = this.#take(/<\/?[a-z][^\s/>]*/iy);
      if (open) return this.#restOfTag(open.slice(1));
      this.#step();
    }
    return undefined;
  }

  rawText(name: string): { start: number; end: number } {
    const start = this.#at;
    let end = start - 1;
    do end = this.#text.indexOf(`</${name}`, end + 1);
    while (end >= 0 && /[^\s>]/.test(this.#text.charAt(end + name.length + 2)));
    this.#at = end < 0 ? this.#text.length : end;
    return { start, end: this.#at };
  }

  #restOfTag(name: string): Tag {
    const attributes = new Map<string, string>();
    for (;;) {
      const close = this.#take(/\s*(\/?>|$)/y);
      if (close !== undefined)
        return { name, attributes, isSelfClosing: close.endsWith("/>") };
      const key = this.#take(/[^\s/>={]+/y);
      if (key === undefined) this.#step();
      else attributes.set(key, this.#take(/\s*=\s*/y) ? this.#value() : "");
    }
  }

  #value(): string {
    const quote = this.#take(/["']/y);
    const start = this.#at;
    const close = quote ? new RegExp(`${quote}|$`, "y") : /(?=\s|\/?>|$)/y;
    while (this.#take(close) === undefined) this.#step();
    return this.#text.slice(start, quote ? this.#at - 1 : this.#at);
  }

  /** Passes one character, or in Svelte a whole `{expression}`. */
  #step(): void {
    if (this.#text[this.#at++] !== "{" || !this.#isSvelte) return;
    while (this.#take(/\}|$/y) === undefined) {
      if (
        !this.#take(
          /(["'])(\\.|(?!\1)[^\\\n])*\1|`(\\[^]|[^`\\])*`|\/\*[^]*?\*\//y,
        )
      )
        this.#step();
    }
  }

  #take(token: RegExp): string | undefined {
    token.lastIndex = this.#at;
    const [found] = token.exec(this.#text) ?? [];
    this.#at += found?.length ?? 0;
    return found;
  }
}
