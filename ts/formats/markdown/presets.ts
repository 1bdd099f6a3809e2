import markdownIt, { type MarkdownIt, type StateCore } from "markdown-it";
import type { Dialect } from "../../reader/source-line.ts";
import type { Engine } from "../../syntax/engine.ts";
import { hideComments } from "./comments.ts";
import { addDenden } from "./denden.ts";
import { addFootnotes } from "./footnotes.ts";
import { addFrontMatter } from "./front-matter.ts";
import {
  addBreakTag,
  keepDeepBlocks,
  keepListNumbers,
  keepSceneBreaks,
  keepUnusedDefinitions,
} from "./keep-words.ts";
import { addNotation } from "./plugin.ts";
import { addRubyTags } from "./web-ruby.ts";

export interface MarkdownOptions {
  /** `aozora`, the default, is GFM with hard line breaks and the notation. */
  preset?: "commonmark" | "gfm" | "aozora";
  /** Let raw HTML through. */
  html?: boolean;
  /** `web` also reads `{字|よみ}`. */
  dialect?: Dialect;
}

/** The maintained plugin for this needs a newer Node. */
function taskLists({ tokens, Token }: StateCore): void {
  for (const [index, { type, children }] of tokens.entries()) {
    const first =
      type === "inline" && tokens[index - 2]?.type === "list_item_open" ? children?.[0] : undefined;
    if (
      first?.type !== "text" ||
      !/^\[[ xX]\] /.test(first.content) ||
      !tokens[index].content.startsWith("[")
    )
      continue;
    const box = Object.assign(new Token("task", "input", 0), {
      content: first.content.slice(0, 3),
    });
    box.attrs = [
      ["type", "checkbox"],
      ["disabled", ""],
    ];
    if (box.content !== "[ ]") box.attrs.push(["checked", ""]);
    first.content = first.content.slice(3);
    children?.unshift(box);
  }
}

export function markdownFor(
  engine: Engine,
  { preset = "aozora", html = false, dialect }: MarkdownOptions,
): MarkdownIt {
  if (preset === "commonmark") return new markdownIt("commonmark", { html }).use(keepDeepBlocks);
  if (preset !== "gfm" && preset !== "aozora")
    throw new RangeError(`Unknown preset "${preset}"; expected commonmark, gfm or aozora.`);
  const md = new markdownIt({ html, linkify: true, breaks: preset === "aozora" });
  md.linkify.set({ fuzzyLink: true });
  md.core.ruler.after("inline", "task_lists", taskLists);
  if (preset === "gfm") return md.use(keepDeepBlocks);
  addNotation(md, engine, dialect);
  md.use(addFrontMatter).use(keepUnusedDefinitions).use(keepListNumbers).use(keepSceneBreaks);
  addDenden(md);
  addFootnotes(md, engine);
  if (!html) md.use(hideComments).use(addRubyTags).use(addBreakTag);
  return md;
}
