// Turns lines with notation back into tokens, so that other plugins still see text and links.

import type { StateCore, Token } from "markdown-it";
import { escapeHtml } from "../../html/escape.ts";
import { InlineRenderer, type Surroundings } from "../../html/inline.ts";
import { PAGE } from "../../html/markup.ts";
import { isBlock } from "../../model/nodes.ts";
import { type MarkdownLine, type MarkdownSpan, STAND_IN, sourceText, splitText } from "./inline.ts";

export function makeToken(state: StateCore, type: "aozora" | "text", content: string): Token {
  return Object.assign(new state.Token(type, "", 0), { content });
}

export const surroundingsOf = ({ md }: StateCore): Surroundings => ({
  markup: { ...PAGE, xml: md.options.xhtmlOut === true },
});

export function toTokens(state: StateCore, from: MarkdownLine): Token[] {
  // NUL is never in our HTML, so it can mark where a token goes.
  const held: Token[][] = [];
  const hold = (tokens: Token[]): string => `\0${held.push(tokens) - 1}\0`;
  const restored = (node: { start: number; end: number }, html: string): string =>
    html.includes(STAND_IN)
      ? `<span class="aozora-note">${escapeHtml(sourceText(node, from))}</span>`
      : html;
  const renderer = new InlineRenderer(
    {
      overrides: {
        text: (node) =>
          splitText(node, from)
            .map((part) => hold(typeof part === "string" ? [makeToken(state, "text", part)] : part))
            .join(""),
        italic: ({ pair }: MarkdownSpan, { html, content }) =>
          pair ? hold([pair[0]]) + content + hold([pair[1]]) : html,
        note: (node, { html }) => restored(node, html),
        gaiji: (node, { html }) => restored(node, html),
      },
    },
    surroundingsOf(state),
  );
  const { children, silent } = from.meaning;
  const tokens = renderer
    .nodes(children)
    .split("\0")
    .flatMap((part, index) =>
      index % 2 === 1 ? held[Number(part)] : part ? [makeToken(state, "aozora", part)] : [],
    );
  const last = children.at(-1);
  const endsLine =
    silent ||
    (last && isBlock(last.type) && !(last.type === "heading" && last.placement !== "normal"));
  return from.lineBreak && !endsLine ? [...tokens, from.lineBreak] : tokens;
}
