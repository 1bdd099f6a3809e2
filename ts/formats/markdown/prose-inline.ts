// Masks the markup within one block. Tokens have no columns, so markdown-it's rules are watched.

import markdownIt, { type StateInline, type Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import { LITERAL, MARKUP } from "../../document/masks.ts";
import type { Dialect } from "../../reader/source-line.ts";
import { UPRIGHT } from "./denden.ts";

const MAY_HOLD_MARKUP = /[\\`*_~[<&{^@]|:\/\/|www\.|[ \t]\n/;
/** A bare URL may have Japanese in its path, so only a space or punctuation ends it. */
const ADDRESS =
  /(?:(?:https?|ftp|file):\/\/|www\.)[^\s<>"\u2063「」『』（）、。《》｜［]+|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+/g;
const FOOTNOTE_MARK = /\[\^[^\]\s]{1,100}\]/y;
const BRACES = /\{([^{}|｜《》\n]{1,200})\|([^{}｜《》\n]{1,200})\}/g;
const RUBY_TAGS = /<ruby[ >](?:(?!<ruby).){1,2000}?<\/ruby>/gi;
const RUBY_PAIR = /(?<=>)([^<]+)((?:<\/rb>)?(?:<rp>[^<]*<\/rp>)?<rt>)([^<]+)/gi;
const NOTATION = /[《》］｜［※〔〕／＼]/g;

/** The block that is being masked. A picture's description is parsed as another text, and ignored. */
let block: { source: string; output: string[]; markers: [Token, number, number][] };

function fill(mask: string, start: number, end: number): void {
  for (let at = start; at < end; at++) if (block.source[at] !== "\n") block.output[at] = mask;
}

function literal(start: number, end: number): void {
  fill(MARKUP, start, end);
  fill(LITERAL, start, start + 1);
}

/** Is told of a rule that has read from `start` to the state's place, and of the tokens that it made. */
type Watcher = (state: StateInline, start: number, made: Token[]) => void;

const markers: Watcher = ({ pos }, start, made) => {
  let end = pos;
  for (const token of made.toReversed()) {
    if (end <= start) break;
    block.markers.push([token, end - token.content.length, end]);
    end -= token.content.length;
  }
};

const WATCHERS: Record<string, Watcher> = {
  emphasis: markers,
  strikethrough: markers,
  escape({ src, pos }, start) {
    if (!/[!-/:-@[-`{-~\n]/.test(src[start + 1] ?? "")) return;
    fill(MARKUP, start, start + 1);
    fill(LITERAL, start + 1, Math.min(pos, start + 2));
  },
  backticks({ pos }, start, made) {
    const code = made.at(-1);
    if (code?.type !== "code_inline") return;
    fill(MARKUP, start, pos);
    fill(LITERAL, start + code.markup.length, pos - code.markup.length);
  },
  link(state, start) {
    fill(MARKUP, start, start + 1);
    fill(MARKUP, state.md.helpers.parseLinkLabel(state, start, true), state.pos);
  },
  image: ({ pos }, start) => literal(start, pos),
  entity: ({ pos }, start) => literal(start, pos),
  autolink({ pos }, start) {
    fill(MARKUP, start, pos);
    fill(LITERAL, start + 1, pos - 1);
  },
  html_inline({ src, pos }, start) {
    // The text on the two sides of a line break does not meet.
    if (/^<br\b/i.test(src.slice(start, pos))) literal(start, pos);
    else fill(MARKUP, start, pos);
  },
};

const plain = new markdownIt().inline.ruler;
function ruleNamed(name: string): ReturnType<typeof plain.getRules> {
  plain.enableOnly([name]);
  return plain.getRules("");
}

const md = new markdownIt({ html: true }).use(cjkFriendly);
// Whatever the scheme, a link's target is no prose.
md.validateLink = () => true;
for (const [name, watch] of Object.entries(WATCHERS)) {
  const [rule] = ruleNamed(name);
  md.inline.ruler.at(name, (state, silent) => {
    const [start, count] = [state.pos, state.tokens.length];
    if (!rule(state, silent)) return false;
    if (!silent && state.src === block.source) watch(state, start, state.tokens.slice(count));
    return true;
  });
}
md.inline.ruler.before("link", "marks", (state, silent) => {
  const { src, pos } = state;
  const pattern = src[pos] === "[" ? FOOTNOTE_MARK : UPRIGHT;
  pattern.lastIndex = pos;
  if (!pattern.test(src) || pattern.lastIndex > state.posMax) return false;
  state.pos = pattern.lastIndex;
  if (silent || src !== block.source) return true;
  fill(MARKUP, pos, state.pos);
  if (pattern === UPRIGHT) fill(LITERAL, pos + 1, state.pos - 1);
  return true;
});
// As on the page, the notation's signs count as letters beside a marker.
md.inline.State = class extends md.inline.State {
  #lettered: string | undefined;

  override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline["scanDelims"]> {
    const { src } = this;
    this.#lettered ??= src.replace(NOTATION, "字");
    this.src = this.#lettered;
    const scanned = super.scanDelims(start, canSplitWord);
    this.src = src;
    return scanned;
  }
};

/** `{字|よみ}` and `<ruby>` become ｜字《よみ》 where they stand. */
function respellRuby(dialect: Dialect | undefined): void {
  const { source, output } = block;
  for (const { 0: whole, 1: base, index } of dialect === "web" ? source.matchAll(BRACES) : []) {
    const [bar, last] = [index + 1 + base.length, index + whole.length - 1];
    if (output[index] !== "{" || output[bar] !== "|" || output[last] !== "}") continue;
    for (let at = bar; at < last; at++) if (output[at] === "|") output[at] = MARKUP;
    [output[index], output[bar], output[last]] = "｜《》";
  }
  for (const { 0: whole, index: offset } of source.matchAll(RUBY_TAGS)) {
    if (output[offset] !== MARKUP) continue;
    for (const { 0: bracket, index } of whole.matchAll(/<rp>[^<]*/gi))
      fill(MARKUP, offset + index, offset + index + bracket.length);
    for (const { 0: pair, 3: reading, index } of whole.matchAll(RUBY_PAIR)) {
      const [start, end] = [offset + index, offset + index + pair.length];
      [output[start - 1], output[end - reading.length - 1], output[end]] = "｜《》";
    }
  }
}

/** On the page, markup does not part a reading from its base, as in **霧**《きり》. So it moves in front. */
const joinBases = (masked: string): string =>
  masked.replace(/[\p{sc=Han}々〆ヶ\u2063]+(《)?/gu, (run, opens) => {
    const rest = opens ? run.replaceAll(MARKUP, "") : run;
    return rest.padStart(run.length, MARKUP);
  });

export function maskInline(source: string, env: object, dialect: Dialect | undefined): string {
  if (!MAY_HOLD_MARKUP.test(source)) return source;
  block = { source, output: source.split(""), markers: [] };
  const state = new md.inline.State(source, md, { ...env }, []);
  md.inline.tokenize(state);
  // Joining the texts would hide which markers have found no partner.
  for (const rule of md.inline.ruler2.getRules("").slice(0, -1)) rule(state);
  for (const [{ type, content }, start, end] of block.markers)
    if (type !== "text" || content === "") fill(MARKUP, start, end);
  respellRuby(dialect);
  const masked = block.output
    .join("")
    .replace(ADDRESS, ({ length }) => LITERAL.repeat(length))
    .replace(/[ \t]+(\n)?/g, (run, ends) => (ends ? "\n".padStart(run.length, MARKUP) : run));
  return masked.includes("《") ? joinBases(masked) : masked;
}
