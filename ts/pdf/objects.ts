// PDF's syntax: values as source text, and a file of numbered objects.

import { zlibSync } from "fflate";
import { bytesOf, hashOf, joined } from "./bytes.ts";

/** A reference to an object, as it is written. */
export type Ref = `${number} 0 R`;
/** A string is PDF source, so a user's words must go through `text`. An undefined entry is left out. */
export type Value = string | number | boolean | Value[] | Dictionary;
export interface Dictionary {
  [key: string]: Value | undefined;
}

/** To a thousandth, which also keeps exponents out. */
export const rounded = (value: number): number => Math.round(value * 1000) / 1000;

export const hex = (value: number, digits = 4): string =>
  value.toString(16).toUpperCase().padStart(digits, "0");

export function utf16(words: string): string {
  let digits = "";
  for (let at = 0; at < words.length; at++) digits += hex(words.charCodeAt(at));
  return digits;
}

export const text = (words: string): string => `<FEFF${utf16(words)}>`;

export const ascii = (words: string): string => `(${words.replace(/[\\()]/g, "\\$&")})`;

function source(value: Value): string {
  if (typeof value === "number") return String(rounded(value));
  if (typeof value !== "object") return String(value);
  if (Array.isArray(value)) return `[${value.map(source).join(" ")}]`;
  const entries = Object.entries(value).map(([key, entry]) =>
    entry === undefined ? "" : `/${key} ${source(entry)}`,
  );
  return `<<${entries.join("")}>>`;
}

/** A small hash table stays in the cache, which halves the time and costs nothing in size. */
const COMPRESSION = { level: 2, mem: 3 } as const;

export class PdfFile {
  #chunks: Uint8Array[] = [];
  #length = 0;
  #offsets: number[] = [];

  constructor() {
    // The second line tells programs that the file is binary.
    this.#write(bytesOf("%PDF-1.5\n%\xe2\xe3\xcf\xd3\n"));
  }

  #write(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#length += chunk.length;
  }

  #open(ref: Ref, body: string): void {
    const number = Number.parseInt(ref, 10);
    this.#offsets[number - 1] = this.#length;
    this.#write(bytesOf(`${number} 0 obj\n${body}\n`));
  }

  /** For an object that others point to before it is added. */
  reserve(): Ref {
    return `${this.#offsets.push(0)} 0 R`;
  }

  add(value: Value, ref = this.reserve()): Ref {
    this.#open(ref, `${source(value)}\nendobj`);
    return ref;
  }

  /** The data is compressed, unless the dictionary has a `Filter`, which may be undefined for none. */
  addStream(dictionary: Dictionary, data: Uint8Array): Ref {
    const ref = this.reserve();
    const stored = "Filter" in dictionary ? data : zlibSync(data, COMPRESSION);
    const head = source({ Filter: "/FlateDecode", ...dictionary, Length: stored.length });
    this.#open(ref, `${head}\nstream`);
    this.#write(stored);
    this.#write(bytesOf("\nendstream\nendobj\n"));
    return ref;
  }

  finish(catalog: Dictionary, info: Dictionary): Uint8Array {
    const roots = { Root: this.add(catalog), Info: this.add(info) };
    const halves = [1, 2].map((seed) =>
      this.#chunks.reduce((hash, chunk) => hashOf(chunk, hash), seed),
    );
    const id = `<${[...halves, this.#length, this.#offsets.length].map((part) => hex(part, 8)).join("")}>`;
    const Size = this.#offsets.length + 1;
    const rows = this.#offsets.map((offset) => `${String(offset).padStart(10, "0")} 00000 n \n`);
    const table = `xref\n0 ${Size}\n0000000000 65535 f \n${rows.join("")}`;
    const trailer = source({ Size, ...roots, ID: [id, id] });
    this.#write(bytesOf(`${table}trailer\n${trailer}\nstartxref\n${this.#length}\n%%EOF\n`));
    return joined(this.#chunks);
  }
}
