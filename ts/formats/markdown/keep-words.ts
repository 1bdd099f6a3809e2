// Where markdown-it would leave words out, they are kept or reported.

import type { MarkdownIt, StateBlock, Token } from "markdown-it";
import { leftOut } from "../../model/losses.ts";
import type { Report } from "../../report/report.ts";
import { type Message, message } from "../../report/words.ts";
import { conversionReport } from "../reports.ts";

/** At its limit on nesting it skips the rest. Just before that, the rest becomes a paragraph. */
export function keepDeepBlocks(md: MarkdownIt): void {
  md.block.ruler.before(
    "table",
    "aozora_too_deep",
    (state: StateBlock, first: number, limit: number) => {
      if (state.level < (md.options.maxNesting ?? 100) - 3) return false;
      let end = first + 1;
      while (end < limit && !state.isEmpty(end) && state.sCount[end] >= state.blkIndent) end++;
      const map: [number, number] = [first, end];
      state.push("paragraph_open", "p", 1).map = map;
      Object.assign(state.push("inline", "", 0), {
        content: state.getLines(first, end, state.blkIndent, false).trim(),
        map,
        children: [],
      });
      state.push("paragraph_close", "p", -1);
      state.line = end;
      return true;
    },
  );
}

type Rule = (state: StateBlock, row: number, limit: number, silent: boolean) => boolean;

/** `[システム]: 起動した` is a line of a story, unless something links to システム. */
export function keepUnusedDefinitions(md: MarkdownIt): void {
  const { __rules__: rules } = md.block.ruler as unknown as {
    __rules__: { name: string; fn: Rule }[];
  };
  const define = rules.find(({ name }) => name === "reference")?.fn as Rule;
  const { normalizeReference } = md.utils;
  const used = new WeakMap<StateBlock, Set<string>>();
  md.block.ruler.at("reference", (state, row, limit, silent) => {
    const start = state.bMarks[row] + state.tShift[row];
    const label = /^\[([^[\]]+)\]:/.exec(state.src.slice(start, start + 1002))?.[1];
    if (label === undefined) return false;
    const labels =
      used.get(state) ??
      new Set(
        Array.from(state.src.matchAll(/\[([^[\]]{1,999})\](?!:)/g), ([, each]) =>
          normalizeReference(each),
        ),
      );
    used.set(state, labels);
    // Of two definitions, the second would be ignored.
    return (
      labels.has(normalizeReference(label)) &&
      !state.env.references?.[normalizeReference(label)] &&
      define(state, row, limit, silent)
    );
  });
}

/** A line that starts with `1990. ` keeps its number. Items that all say 1 are counted. */
export function keepListNumbers(md: MarkdownIt): void {
  md.core.ruler.after("block", "aozora_list_numbers", ({ tokens }) => {
    const before: (number | undefined)[] = [];
    for (const token of tokens) {
      if (token.type === "ordered_list_open") before[token.level + 1] = undefined;
      if (token.type !== "list_item_open" || token.info === "") continue;
      const [last, typed] = [before[token.level], Number(token.info)];
      const counts = last === undefined || typed === last + 1 || (typed === last && typed <= 1);
      if (!counts) token.attrSet("value", String(typed));
      before[token.level] = typed;
    }
  });
}

/** A lone `*`, `* *` or `#` parts two scenes. As an empty list or heading it would not be seen. */
export function keepSceneBreaks(md: MarkdownIt): void {
  md.block.ruler.before("list", "aozora_scene_break", (state, row) => {
    const line = state.src.slice(state.bMarks[row] + state.tShift[row], state.eMarks[row]);
    if (state.level > 0 || !/^(\*( +\*)?|#|-)\s*$/.test(line) || !state.isEmpty(row + 1))
      return false;
    state.line = row + 1;
    state.push("hr", "hr", 0).map = [row, row + 1];
    return true;
  });
}

/** `<br>` is how Markdown's writers get a blank line, or a break in a table's cell. */
export function addBreakTag(md: MarkdownIt): void {
  md.inline.ruler.before("autolink", "html_break", (state, silent) => {
    const { src, pos, posMax } = state;
    const tag = src[pos] === "<" && /^<br ?\/?>/i.exec(src.slice(pos, Math.min(posMax, pos + 6)));
    if (!tag) return false;
    if (!silent) state.push("html_break", "br", 0);
    state.pos += tag[0].length;
    return true;
  });
}

/** Only HTML's own names, since `<Enter>` is a word of the text. */
const TAG =
  /<(ruby|rt|a|b|i|u|s|p|em|strong|span|div|img|sub|sup|small|big|font|center|hr|h[1-6]|table|details|style|script)(?: [^<>]*)?\/?>/;

const letters = (text: string): number => text.replace(/[^\p{L}\p{N}]/gu, "").length;

/** What the tokens have not; and, unless it goes to HTML, what only HTML can have. */
export function markdownLosses(source: string, tokens: Token[], toHtml: boolean): Report[] {
  const rows = source.split(/\r\n?|\n/);
  const reports: Report[] = [];
  let [row, inCells] = [0, 0];
  for (const token of tokens) {
    row = token.map?.[0] ?? row;
    const lose = (what: Message): void => void reports.push({ ...leftOut(what), line: row + 1 });
    inCells = token.type === "tr_open" ? 0 : inCells + letters(token.content);
    if (
      token.type === "tr_close" &&
      inCells < letters(rows[row].replace(/^[\s>]*(\d+[.)]\s)?/, ""))
    )
      lose(message("any cell beyond the table's last column", "表の 1 行目の列数を超えるセル"));
    const info =
      token.type === "fence" ? token.info.trim().replace(toHtml ? /^\S*\s*/ : /^$/, "") : "";
    if (info)
      lose(message('"{info}" after the code fence', "コードフェンスの後の「{info}」", { info }));
    let line = row + 1;
    for (const { type, content } of token.children ?? []) {
      if (type === "softbreak" || type === "hardbreak") line++;
      const tag = type === "text" && TAG.exec(content)?.[1];
      if (tag) reports.push({ ...conversionReport("html-as-text", { tag }), line });
    }
    for (const child of toHtml ? [] : (token.children ?? [])) {
      const title = child.attrGet("title");
      if (title) lose(message('the tooltip "{title}"', "ツールチップ「{title}」", { title }));
    }
  }
  return reports;
}
