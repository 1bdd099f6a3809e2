// Ruby as Markdown's writers have it: {字|よみ} and <ruby>. Each becomes the tokens of ｜字《よみ》.

import type { MarkdownIt, StateInline } from "markdown-it";
import { graphemes } from "../../encoding/slice.ts";

type Stretch = [start: number, end: number];
type Pair = [base: Stretch, reading: Stretch];

const BRACES = /\{([^{}|｜《》\n]{1,200})\|([^{}｜《》\n]{1,200})\}/dy;
const PART = "([^<｜《》\\n]{1,200})";
const BRACKET = "(?: *<rp>[^<]{0,8}</rp>)?";
const PAIR = new RegExp(
  `(?:<rb>)?${PART}(?:</rb>)?${BRACKET} *<rt>${PART}(?:</rt>)?${BRACKET}`,
  "diy",
);
const OPEN = /<ruby(?: [^<>\n]{0,200})?>/iy;
const CLOSE = / *<\/ruby>/iy;

function matchAt(
  pattern: RegExp,
  source: string,
  at: number,
): { match: RegExpExecArray; pair: Pair } | undefined {
  pattern.lastIndex = at;
  const match = pattern.exec(source);
  return match ? { match, pair: match.indices?.slice(1) as Pair } : undefined;
}

function inBraces(source: string, at: number): [Pair[], end: number] | undefined {
  const found = matchAt(BRACES, source, at);
  if (!found) return undefined;
  const { match, pair } = found;
  const [bases, readings] = [graphemes(match[1]), match[2].split("|")];
  if (readings.length === 1) return [[pair], BRACES.lastIndex];
  // {電子|でん|し} has a reading for each character.
  if (readings.length !== bases.length || readings.includes("")) return undefined;
  let [base, reading] = [pair[0][0], pair[1][0]];
  const pairs = bases.map(({ length }, index): Pair => {
    const own: Pair = [
      [base, base + length],
      [reading, reading + readings[index].length],
    ];
    [base, reading] = [own[0][1], own[1][1] + 1];
    return own;
  });
  return [pairs, BRACES.lastIndex];
}

function inTags(source: string, at: number): [Pair[], end: number] | undefined {
  OPEN.lastIndex = at;
  if (!OPEN.test(source)) return undefined;
  const pairs: Pair[] = [];
  let end = OPEN.lastIndex;
  for (let found = matchAt(PAIR, source, end); found; found = matchAt(PAIR, source, end)) {
    pairs.push(found.pair);
    end = PAIR.lastIndex;
  }
  CLOSE.lastIndex = end;
  return pairs.length > 0 && CLOSE.test(source) ? [pairs, CLOSE.lastIndex] : undefined;
}

function webRuby(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  const [pairs, end] = (src[pos] === "{" ? inBraces(src, pos) : inTags(src, pos)) ?? [];
  if (!pairs || end === undefined || end > posMax) return false;
  const read = (before: string, [start, stop]: Stretch): void => {
    state.pending += before;
    [state.pos, state.posMax] = [start, stop];
    state.md.inline.tokenize(state);
  };
  for (const [base, reading] of silent ? [] : pairs) {
    read("｜", base);
    read("《", reading);
    state.pending += "》";
  }
  [state.pos, state.posMax] = [end, posMax];
  return true;
}

/** The tags cannot be meant as anything else, so they need no dialect. */
export const addRubyTags = (md: MarkdownIt): void =>
  md.inline.ruler.before(
    "autolink",
    "aozora_ruby_tags",
    (state, silent) => state.src[state.pos] === "<" && webRuby(state, silent),
  );

export const addWebRuby = (md: MarkdownIt): void =>
  md.inline.ruler.before("autolink", "aozora_web_ruby", webRuby);
