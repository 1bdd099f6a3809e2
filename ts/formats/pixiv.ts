// pixiv has no escape, so a joiner goes after a [ that would start a tag.

import { emphasis, NOWHERE, rubyOrDots, text } from "../model/nodes.ts";
import { JOINER, type LineFormat } from "./line-format.ts";

const SIGNS = new Map(
  Object.entries({
    sesame: "﹅",
    "white-sesame": "﹆",
    circle: "●",
    "white-circle": "○",
    triangle: "▲",
    "white-triangle": "△",
    "double-circle": "◎",
    fisheye: "◉",
    cross: "×",
  }),
);

const PLAIN = String.raw`[^[\]>]{1,1000}`;
const RUBY = String.raw`\[\[(?:rb|emphasismark):${PLAIN}>${PLAIN}\]\]`;
/** Bold and italics may hold each other, and ruby. */
const lettered = (inner: string): string => String.raw`(?:${inner}|\[${JOINER}|[^[\]]){1,5000}`;
const LETTERED = lettered(String.raw`${RUBY}|\[[bi]:${lettered(RUBY)}\]`);
const TAGS = [
  String.raw`\[\[rb:(?<base>${PLAIN})>(?<reading>${PLAIN})\]\]`,
  String.raw`\[\[emphasismark:(?<dotted>${PLAIN})>(?<sign>${PLAIN})\]\]`,
  String.raw`\[\[jumpuri:(?<label>(?:${RUBY}|[^[\]>]){1,1000})> *(?<url>https?://[^\s[\]]+) *\]\]`,
  String.raw`\[chapter:(?<title>(?:${RUBY}|[^[\]]){1,1000})\]`,
  String.raw`\[jump:(?<page>\d{1,6})\]`,
  String.raw`\[pixivimage:(?<id>\d+(?:-\d+)?)\]`,
  String.raw`\[uploadedimage:(?<uploaded>\d+)\]`,
  String.raw`\[(?<face>[bi]):(?<content>${LETTERED})\]`,
  String.raw`(?<newpage>\[newpage\])`,
  String.raw`\[${JOINER}`,
];

const trim = (value: string): string => value.replace(/^ +| +$/g, "") || value;

export const pixiv: LineFormat = {
  pattern: new RegExp(TAGS.join("|"), "gu"),
  node(
    { base, reading, dotted, sign, label, url, title, page, id, uploaded, face, content, newpage },
    read,
  ) {
    if (base) return rubyOrDots(trim(base), trim(reading));
    if (dotted) {
      const name = [...SIGNS].find(([, each]) => each === sign.trim())?.[0];
      const own = !name && sign.trim() !== "" && { sign: sign.trim() };
      return { ...emphasis(trim(dotted), name), ...own };
    }
    if (face === "b") return { type: "bold", face: "bold", children: read(content), ...NOWHERE };
    if (face === "i") return { type: "italic", children: read(content), ...NOWHERE };
    if (uploaded) return { type: "pixiv_image", id: uploaded, uploaded: true, ...NOWHERE };
    if (url) return { type: "link", url, children: read(trim(label)), ...NOWHERE };
    if (title)
      return {
        type: "heading",
        level: 2,
        placement: "normal",
        children: read(trim(title)),
        ...NOWHERE,
      };
    if (page) return { type: "jump", page: Number(page), ...NOWHERE };
    if (id) return { type: "pixiv_image", id, ...NOWHERE };
    return newpage ? { type: "page_break", kind: "page", ...NOWHERE } : text("[");
  },
  text: (value) =>
    value.replace(
      /\[(?=\[|\u2060|rb:|emphasismark:|jump|chapter:|newpage|pixivimage:|uploadedimage:|[bi]:)/g,
      `[${JOINER}`,
    ),
  ruby: (base, reading) => `[[rb:${base} > ${reading}]]`,
  emphasis: (value, mark) => `[[emphasismark:${value} > ${SIGNS.get(mark) ?? mark}]]`,
  native(node, write) {
    if (node.type === "heading") return `[chapter:${write(node.children)}]`;
    if (node.type === "link") return `[[jumpuri:${write(node.children)} > ${node.url}]]`;
    if (node.type === "jump") return `[jump:${node.page}]`;
    if (node.type === "pixiv_image")
      return `[${node.uploaded ? "uploaded" : "pixiv"}image:${node.id}]`;
    if (node.type === "bold" || node.type === "italic")
      return `[${node.type[0]}:${write(node.children)}]`;
    return node.type === "page_break" ? "[newpage]" : undefined;
  },
};
