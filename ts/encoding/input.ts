import { decode } from "./decode.ts";

export type Input = string | Uint8Array | ArrayBuffer;

/** The text of an input, without the byte order mark and the Ctrl-Z that frame some files. */
export function textOf(input: Input, encoding?: string): string {
  if (input instanceof ArrayBuffer) return textOf(new Uint8Array(input), encoding);
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError(
      `Expected a string or bytes to parse, but got ${input === null ? "null" : typeof input}.`,
    );
  }
  const text = typeof input === "string" ? input : decode(input, encoding).text;
  let end = text.length;
  while (text[end - 1] === "\x1a") end--;
  const inner = text.slice(text.startsWith("\uFEFF") ? 1 : 0, end);
  // Some systems save げ as け and a mark, in which 字下げ would not be recognised.
  return /[\u3099\u309A]/.test(inner)
    ? inner.replace(/[ぁ-ゖゝァ-ヽ][\u3099\u309A]/g, (kana) => kana.normalize())
    : inner;
}
