// Numbers for the characters and marks of two texts, and which of them count as the same.

import { newForm } from "../notation/kanji-forms.ts";
import type { Ignorable } from "./ignorable.ts";

export interface DiffOptions {
  ignore?: readonly Ignorable[];
  /** One of the files is in a JIS encoding, and the other is in another. */
  acrossEncodings?: boolean;
}

/** Windows and other systems take one JIS code for different characters. */
// biome-ignore format: a table
const TWINS: Record<string, string> = {
  "\uFF5E": "\u301C", "\uFF0D": "\u2212", "\u2225": "\u2016", "\u2015": "\u2014",
  "\uFFE0": "\u00A2", "\uFFE1": "\u00A3", "\uFFE2": "\u00AC",
};

/** A character of one UTF-16 unit is its own number. */
const UNITS = 0x10000;

export class Lexicon {
  readonly #numbers = new Map<string, number>();
  readonly #texts: string[] = [];
  /** By number; -1 until it is asked for. */
  readonly #keys: number[] = Array(UNITS).fill(-1);
  readonly #forms: boolean;
  readonly #twins: boolean;

  constructor({ ignore = [], acrossEncodings = false }: DiffOptions) {
    this.#forms = ignore.includes("forms");
    this.#twins = acrossEncodings;
  }

  numberOf(text: string): number {
    if (text.length === 1) return text.charCodeAt(0);
    let number = this.#numbers.get(text);
    if (number === undefined) {
      number = UNITS + this.#texts.push(text) - 1;
      this.#numbers.set(text, number);
      this.#keys.push(-1);
    }
    return number;
  }

  textOf(number: number): string {
    return number < UNITS ? String.fromCharCode(number) : this.#texts[number - UNITS];
  }

  /** Equal for what counts as the same. */
  keyOf(number: number): number {
    let key = this.#keys[number];
    if (key < 0) {
      key = this.numberOf(this.#folded(this.textOf(number)));
      this.#keys[number] = key;
    }
    return key;
  }

  #folded(text: string): string {
    // Normalising kanji would hide the difference between 神 and its old form.
    let folded = text.replace(/\P{sc=Han}\p{M}+/gu, (letter) => letter.normalize());
    if (this.#twins) folded = folded.replace(/./g, (each) => TWINS[each] ?? each);
    return this.#forms
      ? folded.replace(/(\p{sc=Han})\p{VS}*/gu, (_, each) => newForm(each))
      : folded;
  }
}
