// Where markdown-it would leave words out, they are kept or reported.

import type { MarkdownIt, StateBlock, Token } from "markdown-it";
import { leftOut } from "../../model/losses.ts";
import type { Report } from "../../report/report.ts";
import { type Message, message } from "../../report/words.ts";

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
    for (const child of toHtml ? [] : (token.children ?? [])) {
      const title = child.attrGet("title");
      if (title) lose(message('the tooltip "{title}"', "ツールチップ「{title}」", { title }));
    }
  }
  return reports;
}
