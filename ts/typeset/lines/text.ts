// Cuts text into units: cells, Latin words, and what stands upright.

import { codePoints } from "../../notation/gaiji.ts";
import { type Cells, cellsFor, cellUnit } from "./cells.ts";
import { classOf } from "./classes.ts";
import { classAmidJapanese, latinUnits } from "./latin.ts";
import type { Setter } from "./line.ts";
import { lineReport } from "./reports.ts";
import { type Look, type Unit, unitOf } from "./unit.ts";
import { combinedUnit, uprightCells, uprightUnit } from "./upright.ts";

const CLUSTER =
  /[ぁ-ヿ][゛゜]|[ｦ-ﾝ][ﾞﾟ]|\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}\u{E0020}-\u{E007F}]|\u200D\p{Extended_Pictographic}){0,30}/suy;
const INVISIBLE = /^[\p{Cc}\p{Default_Ignorable_Code_Point}\u2028\u2029]+$/u;
const LATIN_ONLY = /^[ -\u052F\u1E00-\u1FFF‘’–—…]+$/;
const DASHES = "—―─";
const TAB_SPACES = "    ";

/** Kana, kanji and their punctuation, which need no look at their neighbours. */
const isPlain = (code: number): boolean =>
  code >= 0x3400
    ? code < 0xa000
    : code >= 0x3000 && code < 0x3100 && (code < 0x3033 || code > 0x3035);

/** Whether a character could be part of the one before it. */
const mayJoin = (code: number): boolean =>
  code < 0x3000 || code >= 0xd800 || (code >= 0x3099 && code <= 0x309c);

const isLatin = (code: number): boolean =>
  code === 0x20 || (code > 0x20 && (code < 0x7f || code > 0x9f) && classOf(code) === "western");

/** Adds the text of one paragraph to its units. */
export class TextCutter {
  readonly #units: Unit[];
  readonly #setter: Setter;
  /** The start of the text after the piece that is being added. */
  readonly #following: () => string;
  /** For each kind of quotation that is open, whether it holds Latin text. */
  readonly #quotes: { single?: boolean; double?: boolean } = {};
  #reported: Set<string> | undefined;

  constructor(units: Unit[], setter: Setter, following: () => string) {
    this.#units = units;
    this.#setter = setter;
    this.#following = following;
  }

  add(text: string, look: Look): void {
    const cells = cellsFor(this.#setter.fonts, this.#setter.vertical, look);
    for (let at = 0; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (isPlain(code) && !(at + 1 < text.length && mayJoin(text.charCodeAt(at + 1)))) {
        const cell = cells.plain(code);
        if (cell.missing) this.push(cellUnit(cell, look));
        else this.#units.push(cellUnit(cell, look));
        at++;
        continue;
      }
      const end = this.#latinEnd(text, at, look);
      if (end > at) this.#addStretch(text, at, end, look);
      at = end > at ? end : this.#addCluster(text, at, look, cells);
    }
  }

  /** Adds a unit, and reports what no font has of it. */
  push(unit: Unit): void {
    this.#units.push(unit);
    for (const piece of unit.pieces) {
      if (piece.type !== "glyph" || (piece.glyph.id !== 0 && !piece.glyph.simplified)) continue;
      const character = piece.text ?? piece.glyph.text;
      this.#reported ??= new Set();
      if (character === "" || this.#reported.has(character)) continue;
      this.#reported.add(character);
      this.#setter.report(
        lineReport(piece.glyph.id === 0 ? "glyph-missing" : "glyph-simplified", {
          character,
          code: codePoints(character),
        }),
      );
    }
  }

  /** Whether the text that is added next may be set upright or redrawn. */
  #isMixed({ orientation, verbatim }: Look): boolean {
    return this.#setter.vertical && orientation === "mixed" && !verbatim;
  }

  /** Where the Latin text at `from` ends. It takes in its own quotes, apostrophes and dashes. */
  #latinEnd(text: string, from: number, look: Look): number {
    let at = from;
    for (; at < text.length; at++) {
      if (isLatin(text.charCodeAt(at))) continue;
      const character = text[at];
      const kind = character === "‘" || character === "’" ? "single" : "double";
      const inWord = at > from && isLatin(text.charCodeAt(at + 1));
      if (character === "“" || character === "‘") {
        const [inner] = text.slice(at + 1, at + 200).split(kind === "single" ? "’" : "”");
        const latin = LATIN_ONLY.test(inner) && !(this.#isMixed(look) && uprightCells(inner));
        if (!latin) break;
        this.#quotes[kind] = true;
      } else if (character === "’" && inWord && text[at + 1] !== " ") continue;
      else if (character === "”" || character === "’") {
        // One that was opened in an earlier paragraph goes with the text that it closes.
        if (!(this.#quotes[kind] ?? (at > from && !opensAt(text, at)))) break;
        this.#quotes[kind] = undefined;
      } else if (!(inWord && "‐–—".includes(character))) break;
    }
    return at;
  }

  /** A straight quote at the edge of Latin text, whose partner is not in it, is around Japanese. */
  #addStretch(text: string, from: number, to: number, look: Look): void {
    const stretch = text.slice(from, to);
    const unpaired = !look.verbatim && stretch.split('"').length % 2 === 0;
    const opens = this.#quotes.double === undefined;
    const japaneseFollows = to < text.length || /^[^ -\u024F]/.test(this.#following());
    if (unpaired && opens && text[from] === '"' && japaneseFollows && !this.#endsInLatin()) {
      this.#addQuote('"', true, look);
      if (to > from + 1) this.#addLatin(text, from + 1, to, look);
    } else if (unpaired && !opens && text[to - 1] === '"') {
      if (to > from + 1) this.#addLatin(text, from, to - 1, look);
      this.#addQuote('"', false, look);
    } else this.#addLatin(text, from, to, look);
  }

  #addLatin(text: string, from: number, to: number, look: Look): void {
    const latin = text.slice(from, to).replaceAll("\u00AD", "");
    const previous = this.#units.at(-1);
    const [, before, word, after] = /^( *)(.*[^ ]|)( *)$/s.exec(latin) ?? [];
    if (this.#setter.vertical && look.orientation === "upright") {
      for (const one of latin.match(/.\p{M}*/gsu) ?? [])
        this.push(uprightUnit(one, look, this.#setter));
      return;
    }
    if (this.#isMixed(look) && word && !(from === 0 && this.#endsInLatin())) {
      if (!this.#goesOn(text, to) && this.#addUpright(before, word, after, look)) return;
    }
    const units = latinUnits(latin, look, this.#setter);
    // A word may go on in another style.
    if (previous?.class === "western" && units[0]?.class === "western") units[0].tied = true;
    else if (units.length === 1 && word === latin && !look.verbatim && !this.#goesOn(text, to))
      units[0].class = classAmidJapanese(word);
    for (const unit of units) this.push(unit);
  }

  /** Whether Latin text that ends at `to` is continued by the next node. */
  #goesOn(text: string, to: number): boolean {
    return to === text.length && /^ ?[!-\u024F]/.test(this.#following());
  }

  #endsInLatin(): boolean {
    const last = this.#units.at(-1);
    return (last?.class === "space" ? this.#units.at(-2) : last)?.class === "western";
  }

  #addUpright(before: string, word: string, after: string, look: Look): boolean {
    const [, opening, inner, closing] = /^("?)(.*?)("?)$/s.exec(word) ?? [];
    const cells = inner === "" ? [] : uprightCells(inner);
    if (!cells) return false;
    const addQuote = (quote: string): void => {
      if (quote) this.#addQuote(quote, this.#quotes.double === undefined, look);
    };
    if (before) for (const unit of latinUnits(before, look, this.#setter)) this.push(unit);
    addQuote(opening);
    for (const [index, cell] of cells.entries()) {
      const unit = uprightUnit(cell, look, this.#setter);
      unit.tied = unit.rigid = index > 0 && unit.class !== "dividing";
      this.push(unit);
    }
    addQuote(closing);
    if (after) for (const unit of latinUnits(after, look, this.#setter)) this.push(unit);
    return true;
  }

  /** Vertical text has 〝 and 〟 for double quotes (3.1.1). */
  #addQuote(quote: string, opens: boolean, look: Look): void {
    this.#quotes.double = opens ? false : undefined;
    const cells = cellsFor(this.#setter.fonts, this.#setter.vertical, look);
    const forms = this.#setter.vertical && look.orientation !== "turned" ? "〝〟" : "“”";
    this.push(cellUnit(cells.of(quote, forms[opens ? 0 : 1]), look));
  }

  /** Returns where the cluster ends. */
  #addCluster(text: string, at: number, look: Look, cells: Cells): number {
    CLUSTER.lastIndex = at;
    const cluster = CLUSTER.exec(text)?.[0] ?? text[at];
    if (cluster === "\n") this.#units.push(breakUnit(look));
    else if (cluster === "\t") this.add(look.verbatim ? TAB_SPACES : "\u3000", look);
    else if (INVISIBLE.test(cluster)) return at + cluster.length;
    else if (!look.verbatim && (cluster === "“" || cluster === "”")) {
      const opens = this.#quotes.double === undefined && opensAt(text, at);
      this.#addQuote(cluster, cluster === "“" || opens, look);
    } else if (this.#isMixed(look) && /^[^！？!?][！？]{2}(?![！？!?])/.test(around(text, at))) {
      this.push(combinedUnit(text.slice(at, at + 2), look, this.#setter));
      return at + 2;
    } else {
      if (cluster === "‘" || cluster === "’")
        this.#quotes.single = cluster === "‘" ? false : undefined;
      this.#addCell(cluster, text[at + 1], look, cells);
    }
    return at + cluster.length;
  }

  /** Dashes and leaders go in pairs, and the halves of くの字点 together (3.1.10). */
  #addCell(cluster: string, next: string | undefined, look: Look, cells: Cells): void {
    const previous = this.#units.at(-1);
    const repeats = previous?.text === cluster;
    let shown = cluster;
    // Only the rule of box drawing reaches both ends of its cell in every font.
    if (DASHES.includes(cluster) && !look.verbatim) shown = repeats || next === cluster ? "─" : "―";
    const drawn = cells.of(cluster, cluster === "─" ? cluster : shown);
    const unit = cellUnit(drawn.missing ? cells.of(cluster) : drawn, look);
    if (unit.class === "inseparable") unit.tied = cluster === "〵" || (repeats && !previous.tied);
    this.push(unit);
  }
}

/** Japanese keyboards give ” for both ends, so one opens if another follows. */
const opensAt = (text: string, at: number): boolean => /^”[^“”]+”/.test(text.slice(at, at + 200));

/** The text at `at`, with the character before it, or a space in its place. */
const around = (text: string, at: number): string => (text[at - 1] ?? " ") + text.slice(at, at + 3);

export const breakUnit = ({ size }: Look): Unit => unitOf("break", "", size, 0, []);
