/** `TextEncoder`, which is not part of the language, and which a few hosts lack. */
interface Utf8Encoder {
  encodeInto?(
    text: string,
    bytes: Uint8Array,
  ): { read: number; written: number };
}

let encoder: Utf8Encoder | undefined;

/** Writes with the host's encoder. Gives the number of bytes, or -1 if there is none or the text does not fit. */
export function encodeUtf8(text: string, bytes: Uint8Array): number {
  const host = globalThis as { TextEncoder?: new () => Utf8Encoder };
  encoder ??= host.TextEncoder && new host.TextEncoder();
  const result = encoder?.encodeInto?.(text, bytes);
  return result?.read === text.length ? result.written : -1;
}
