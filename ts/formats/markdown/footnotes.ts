// `[^1]` and its definition become one note. A definition that nothing refers to stays as text,
// where markdown-it-footnote would drop it.

import type { MarkdownIt, StateBlock, StateCore, StateInline, Token } from "markdown-it";
import type { EndNotes, NoteMode } from "../../html/end-notes.ts";
import { InlineRenderer } from "../../html/inline.ts";
import { loseInto } from "../../model/losses.ts";
import { NOWHERE, type Note } from "../../model/nodes.ts";
import { writeText } from "../../model/plain-text.ts";
import type { Engine } from "../../syntax/engine.ts";
import type { NotationRead } from "./plugin.ts";
import { reportsIn } from "./reports.ts";
import { markdownBlocks } from "./to-model.ts";

interface Env {
  /** The inline token of each label's first definition. */
  aozoraFootnotes?: Map<string, Token>;
  aozora?: NotationRead;
  /** For rendering. */
  notes?: NoteMode;
  endNotes?: EndNotes;
}

const MARK = /\[\^[^\s[\]]{1,100}\]/y;

function markAt(source: string, at: number): string | undefined {
  MARK.lastIndex = at;
  return MARK.exec(source)?.[0];
}

/** It goes on as a paragraph does, and then through any indented paragraphs. */
function endOfDefinition(state: StateBlock, first: number, limit: number): number {
  const enders = state.md.block.ruler.getRules("paragraph");
  let end = first + 1;
  for (let row = end; row < limit; row++) {
    if (state.isEmpty(row)) continue;
    const indented = state.sCount[row] - state.blkIndent >= 4;
    if (!indented && (row > end || enders.some((ends) => ends(state, row, limit, true)))) break;
    end = row + 1;
  }
  return end;
}

function definition(state: StateBlock, row: number, limit: number, silent: boolean): boolean {
  const start = state.bMarks[row] + state.tShift[row];
  const mark = markAt(state.src, start);
  if (!mark || !/[:：]/.test(state.src.charAt(start + mark.length))) return false;
  if (silent) return true;
  const end = endOfDefinition(state, row, limit);
  const source = state.getLines(row, end, state.blkIndent, false).trimStart();
  const [label] = /^[^\]]*\].[ \t]*/.exec(source) ?? [""];
  const map: [number, number] = [row, end];
  state.push("paragraph_open", "p", 1).map = map;
  const inline = Object.assign(state.push("inline", "", 0), {
    content: source.slice(label.length),
    map,
    children: [],
    meta: { label },
  });
  state.push("paragraph_close", "p", -1);
  state.line = end;
  const env = state.env as Env;
  env.aozoraFootnotes ??= new Map();
  if (!env.aozoraFootnotes.has(mark.toLowerCase()))
    env.aozoraFootnotes.set(mark.toLowerCase(), inline);
  return true;
}

function reference(state: StateInline, silent: boolean): boolean {
  const mark = state.src[state.pos] === "[" && markAt(state.src, state.pos);
  const defined = mark && (state.env as Env).aozoraFootnotes?.get(mark.toLowerCase());
  // When a link's text is only measured, its brackets must be seen to pair.
  if (!mark || !defined || silent || state.pos + mark.length > state.posMax) return false;
  Object.assign(state.push("footnote", "", 0), { content: mark, meta: { defined } });
  state.pos += mark.length;
  return true;
}

/** Before the notation is read: only the text's own marks count, since a note cannot hold another. */
function findUsed({ tokens, Token }: StateCore): void {
  const definitions = tokens.filter(({ meta }) => meta?.label);
  if (definitions.length === 0) return;
  for (const { children, meta } of tokens)
    for (const child of children ?? []) {
      if (child.type !== "footnote") continue;
      if (meta?.label) child.type = "text";
      else Object.assign((child.meta as { defined: Token }).defined.meta ?? {}, { used: true });
    }
  for (const { children, meta } of definitions)
    if (!meta?.used)
      children?.unshift(Object.assign(new Token("text", "", 0), { content: meta?.label }));
}

/** After it is read: a note holds plain text, so its readings go in parentheses. */
function makeNotes(engine: Engine, state: StateCore): void {
  const { aozora, aozoraFootnotes } = state.env as Env;
  if (!aozoraFootnotes) return;
  const lose = loseInto(reportsIn(state.env));
  for (const token of aozoraFootnotes.values()) {
    if (!token.meta?.used) continue;
    const lines = writeText(markdownBlocks(engine, [token], aozora), "keep", { lose });
    const value = lines.trim().replace(/\n+/g, " ");
    token.meta.note = { type: "note", kind: "other", value, footnote: true, ...NOWHERE };
  }
  state.tokens = state.tokens.filter(
    (_, index, all) => ![-1, 0, 1].some((step) => all[index + step]?.meta?.used),
  );
}

export function addFootnotes(md: MarkdownIt, engine: Engine): void {
  md.block.ruler.before("reference", "footnote", definition, { alt: ["paragraph", "reference"] });
  md.inline.ruler.before("link", "footnote", reference);
  md.core.ruler.before("aozora", "footnotes_used", findUsed);
  md.core.ruler.after("aozora", "footnotes", (state) => makeNotes(engine, state));
  md.renderer.rules.footnote = (tokens, index, _options, env) => {
    const { notes, endNotes } = env as Env;
    const { defined } = tokens[index].meta as { defined: Token };
    return new InlineRenderer({ notes }, { endNotes }).nodes([defined.meta?.note as Note]);
  };
}
