// A comment is the writer's own, so it is taken out before anything else is read.

import type { MarkdownIt, StateCore, Token } from "markdown-it";
import { leftOut } from "../../model/losses.ts";
import { message } from "../../report/words.ts";
import { reportsIn } from "./reports.ts";

/** markdown-it has replaced every NUL by now, so one can stand where a comment was. */
const GAP = "\0";
const UNCLOSED = message(
  "the text after a <!-- that has no -->",
  "「-->」で閉じられていない「<!--」以降の文章",
);
const LONG = message(
  "the comment of several paragraphs that starts within this line",
  "この行の途中から複数の段落にわたるコメント",
);

/** The rows where `<!--` opens nothing. */
function literalRows({ md, src }: StateCore): Set<number> {
  const [tokens, rows] = [[] as Token[], new Set<number>()];
  md.block.parse(src, md, {}, tokens);
  for (const { type, map } of tokens)
    if (map && ["fence", "code_block", "front_matter"].includes(type))
      for (let row = map[0]; row < map[1]; row++) rows.add(row);
  return rows;
}

/** Every line keeps its number. */
function removeComments(state: StateCore): void {
  const { src } = state;
  if (!src.includes("<!--")) return;
  const [literal, lastCloser] = [literalRows(state), src.lastIndexOf("-->")];
  const next = /\n|\\[\\<`]|(?<!`)(`+)(?!`)[^\n]{1,1000}?(?<!`)\1(?!`)|<!--/g;
  let [kept, done, row, lineStart] = ["", 0, 0, 0];
  for (let found = next.exec(src); found; found = next.exec(src)) {
    const { index } = found;
    if (found[0] === "\n") [row, lineStart] = [row + 1, index + 1];
    if (found[0] !== "<!--" || literal.has(row)) continue;
    const closed = lastCloser >= index + 2;
    const startsLine = src.slice(lineStart, index).trim() === "";
    if (!closed && !startsLine) continue;
    const end = closed ? src.indexOf("-->", index + 2) + 3 : src.length;
    const lines = src.slice(index, end).split("\n");
    // Either may be a slip that hides part of the story.
    if (!closed || (!startsLine && lines.includes("")))
      reportsIn(state.env).push({ ...leftOut(closed ? LONG : UNCLOSED), line: row + 1 });
    kept += src.slice(done, index) + lines.map(() => GAP).join("\n");
    row += lines.length - 1;
    done = next.lastIndex = end;
  }
  state.src = (kept + src.slice(done))
    .split("\n")
    .map((line) => {
      const rest = line.replaceAll(GAP, "");
      return rest !== line && rest.trim() === "" ? rest.replace(/[^ \t]/g, "") + GAP : rest;
    })
    .join("\n");
}

export function hideComments(md: MarkdownIt): void {
  md.core.ruler.after("normalize", "aozora_comments", removeComments);
  md.block.ruler.before(
    "table",
    "aozora_comment",
    (state, row, _limit, silent) => {
      if (state.src[state.bMarks[row] + state.tShift[row]] !== GAP) return false;
      if (silent) return true;
      state.line = row + 1;
      state.push("aozora_comment", "", 0).map = [row, row + 1];
      return true;
    },
    { alt: ["paragraph", "reference", "blockquote"] },
  );
  // An indented line is taken into the block above it before any rule is asked.
  md.core.ruler.after("block", "aozora_comment_gaps", ({ tokens }) => {
    for (const token of tokens)
      if (token.content.includes(GAP)) token.content = token.content.replace(/\n?[ \t]*\0/g, "");
  });
  md.renderer.rules.aozora_comment = () => "";
}
