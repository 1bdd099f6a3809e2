import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";
import { parseLines } from "../../document/text-buffer.ts";
import { styleElement } from "../../html/elements.ts";
import { InlineRenderer } from "../../html/inline.ts";
import { isBreak } from "../../model/nodes.ts";
import { type Container, NO_CONTAINERS, step, unclosed } from "../../reader/containers.ts";
import type { LineReport } from "../../reader/problems.ts";
import { readMeaning } from "../../reader/read-line.ts";
import type { Dialect, Reading, SourceLine } from "../../reader/source-line.ts";
import type { Engine } from "../../syntax/engine.ts";
import { type MarkdownLine, readInline } from "./inline.ts";
import { keepDeepBlocks } from "./keep-words.ts";
import { makeToken, surroundingsOf, toTokens } from "./tokens.ts";
import { addWebRuby } from "./web-ruby.ts";

/** What the plugin leaves in `env.aozora`. */
export interface NotationRead {
  problems: LineReport[];
  /** The source line, from 0, of each line that was parsed. */
  rows: Map<SourceLine, number>;
  lines: Map<Token, MarkdownLine[]>;
}

const MAY_HOLD_NOTATION = /[《》｜［〔／]|\[[#＃]|\{|<ruby/i;
const BLOCK_STARTS =
  /^(paragraph|heading|bullet_list|ordered_list|blockquote|table)_open$|^(fence|code_block|hr|html_block|aozora_line)$/;

/** A line of block annotations alone is a block, and ends a paragraph. */
const blockLine =
  (engine: Engine) =>
  (state: StateBlock, row: number, _end: number, silent: boolean): boolean => {
    const content = state.src.slice(state.bMarks[row] + state.tShift[row], state.eMarks[row]);
    if (state.sCount[row] - state.blkIndent >= 4 || !content.startsWith("［＃")) return false;
    const meaning = readMeaning(parseLines(engine, content)[0]);
    const { children } = meaning;
    if (!meaning.silent && !(children.length > 0 && children.every(({ type }) => isBreak(type))))
      return false;
    if (!silent) Object.assign(state.push("aozora_line", "", 0), { content, map: [row, row + 1] });
    if (!silent) state.line = row + 1;
    return true;
  };

/** Containers that are written around blocks. Each ends, at the latest, with the block it is in. */
class Wrappers {
  readonly output: Token[] = [];
  readonly #open: { container: Container; level: number }[] = [];
  readonly #state: StateCore;

  constructor(state: StateCore) {
    this.#state = state;
  }

  #add(container: Container, nesting: 1 | -1, map: Token["map"]): void {
    if (!container.style) return;
    // Blocks may not stand in a heading's own element.
    const tags = styleElement(container.style, "container", "\0")
      .replace(/(<\/?)h\d/g, "$1div")
      .split("\0");
    const token = makeToken(this.#state, "aozora", `${tags[nesting === 1 ? 0 : 1]}\n`);
    this.output.push(
      Object.assign(token, { nesting, block: true, map, meta: { style: container.style } }),
    );
  }

  closeWhile(test: (container: Container, level: number) => boolean): void {
    for (
      let top = this.#open.at(-1);
      top && test(top.container, top.level);
      top = this.#open.at(-1)
    ) {
      this.#add(top.container, -1, null);
      this.#open.pop();
    }
  }

  enter(inside: Container | undefined, { level, map }: Token): void {
    const wanted: Container[] = [];
    for (let each = inside; each; each = each.parent) wanted.unshift(each);
    this.closeWhile((container, at) => at >= level && !wanted.includes(container));
    for (const container of wanted.filter(
      (each) => !this.#open.some((open) => open.container === each),
    )) {
      this.#add(container, 1, map);
      this.#open.push({ container, level });
    }
  }
}

function applyNotation(engine: Engine, reading: Reading, state: StateCore): void {
  const found: NotationRead = { problems: [], rows: new Map(), lines: new Map() };
  const wrappers = new Wrappers(state);
  let containers = NO_CONTAINERS;
  let row = 0;

  /** Returns the container around the first line. */
  const read = (token: Token): Container | undefined => {
    const isLine = token.type === "aozora_line";
    const tokens = isLine ? [makeToken(state, "text", token.content)] : (token.children ?? []);
    if (!MAY_HOLD_NOTATION.test(token.content)) return containers.top;
    const lines = readInline(engine, tokens, reading);
    if (lines.every(({ line }) => line.children().every((node) => line.type(node) === "text")))
      return containers.top;
    found.lines.set(token, lines);
    const insides = lines.map(({ line, meaning }, index) => {
      const stepped = step(containers, line, meaning.delimiters);
      containers = stepped.after;
      found.rows.set(line, (token.map?.[0] ?? row) + index);
      for (const each of meaning.problems.concat(stepped.problems)) found.problems.push(each);
      return stepped.inside;
    });
    if (isLine)
      token.content = new InlineRenderer({}, surroundingsOf(state)).nodes(
        lines[0].meaning.children,
        true,
      );
    else token.children = lines.flatMap((line) => toTokens(state, line));
    return insides[0];
  };

  for (const [index, token] of state.tokens.entries()) {
    row = token.map?.[0] ?? row;
    if (token.nesting === -1) wrappers.closeWhile((_, level) => level > token.level);
    const inline =
      token.type === "aozora_line"
        ? token
        : state.tokens[index + 1]?.type === "inline" && state.tokens[index + 1];
    const inside = inline
      ? read(inline)
      : token.type === "inline" && index === 0
        ? read(token)
        : containers.top;
    if (token.type === "aozora_line" && token.content === "") continue;
    if (BLOCK_STARTS.test(token.type)) wrappers.enter(inside, token);
    wrappers.output.push(token);
  }
  wrappers.closeWhile(() => true);
  for (let open = containers.top; open; open = open.parent) found.problems.push(...unclosed(open));
  state.tokens = wrappers.output;
  // The caller's env may be frozen.
  Reflect.set(state.env ?? {}, "aozora", found);
}

/** CommonMark would not close `**霧《きり》**と`, since 》 is punctuation and と is not. */
function treatNotationAsLetters(md: MarkdownIt, dialect: Dialect | undefined): void {
  const signs =
    dialect === "web" ? /[《》］｜［※〔〕／＼|{}]|<ruby>|<\/ruby>/g : /[》］｜［※〔〕／＼]/g;
  md.inline.State = class extends md.inline.State {
    #masked: string | undefined;

    override scanDelims(
      start: number,
      canSplitWord: boolean,
    ): ReturnType<StateInline["scanDelims"]> {
      const { src } = this;
      this.#masked ??= src.replace(signs, (sign) => "字".repeat(sign.length));
      this.src = this.#masked;
      const scanned = super.scanDelims(start, canSplitWord);
      this.src = src;
      return scanned;
    }
  };
}

export function addNotation(md: MarkdownIt, engine: Engine, dialect?: Dialect): void {
  keepDeepBlocks(md);
  if (dialect === "web") addWebRuby(md);
  md.use(cjkFriendly);
  treatNotationAsLetters(md, dialect);
  md.block.ruler.before("table", "aozora_line", blockLine(engine), {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
  // Before escapes and entities are joined into the text, so that &#12298; stays a character.
  md.core.ruler.after("linkify", "aozora", (state) =>
    applyNotation(engine, { dialect, prose: true }, state),
  );
  md.renderer.rules.aozora = (tokens, index) => tokens[index].content;
  md.renderer.rules.aozora_line = (tokens, index) => `${tokens[index].content}\n`;
}
