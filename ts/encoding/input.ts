import type { Encoding } from "./codecs.ts";
import { decode, type Guess } from "./decode.ts";

export type Input = string | Uint8Array | ArrayBuffer;

/** A kana and the mark that voices it. */
export const DECOMPOSED = /[うか-とは-ほゝウカ-トハ-ホワ-ヲヽ][\u3099\u309A]/g;

/** Some systems save げ as け and a mark, in which 字下げ would not be recognised. */
export const composeKana = (text: string): string =>
  text.includes("\u3099") || text.includes("\u309A")
    ? text.replace(DECOMPOSED, (kana) => kana.normalize())
    : text;

/** The text of an input, without the byte order mark and the Ctrl-Z that frame some files. */
export function readInput(
  input: Input,
  encoding?: string,
): { text: string; guess?: Guess; encoding?: Encoding } {
  if (input instanceof ArrayBuffer) return readInput(new Uint8Array(input), encoding);
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError(
      `Expected a string or bytes to parse, but got ${input === null ? "null" : typeof input}.`,
    );
  }
  const { text, ...found } = typeof input === "string" ? { text: input } : decode(input, encoding);
  let end = text.length;
  while (text[end - 1] === "\x1a") end--;
  return { text: composeKana(text.slice(text.startsWith("\uFEFF") ? 1 : 0, end)), ...found };
}

export const textOf = (input: Input, encoding?: string): string => readInput(input, encoding).text;
