// pixiv has no escape, so a joiner goes after a [ that would start a tag.

import { emphasis, NOWHERE, ruby, text } from "../model/nodes.ts";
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
const TAGS = [
  String.raw`\[\[rb:(?<base>${PLAIN})>(?<reading>${PLAIN})\]\]`,
  String.raw`\[\[emphasismark:(?<dotted>${PLAIN})>(?<sign>${PLAIN})\]\]`,
  String.raw`\[\[jumpuri:(?<label>(?:${RUBY}|[^[\]>]){1,1000})> *(?<url>https?://[^\s[\]]+) *\]\]`,
  String.raw`\[chapter:(?<title>(?:${RUBY}|[^[\]]){1,1000})\]`,
  String.raw`\[jump:(?<page>\d{1,6})\]`,
  String.raw`\[pixivimage:(?<id>\d+(?:-\d+)?)\]`,
  String.raw`(?<newpage>\[newpage\])`,
  String.raw`\[${JOINER}`,
];

const trim = (value: string): string => value.replace(/^ +| +$/g, "") || value;

export const pixiv: LineFormat = {
  pattern: new RegExp(TAGS.join("|"), "gu"),
  node({ base, reading, dotted, sign, label, url, title, page, id, newpage }, read) {
    if (base) return ruby(trim(base), trim(reading));
    if (dotted)
      return emphasis(trim(dotted), [...SIGNS].find(([, each]) => each === sign.trim())?.[0]);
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
      /\[(?=\[|\u2060|rb:|emphasismark:|jump|chapter:|newpage|pixivimage:|uploadedimage:)/g,
      `[${JOINER}`,
    ),
  ruby: (base, reading) => `[[rb:${base} > ${reading}]]`,
  emphasis: (value, mark) => `[[emphasismark:${value} > ${SIGNS.get(mark)}]]`,
  native(node, write) {
    if (node.type === "heading") return `[chapter:${write(node.children)}]`;
    if (node.type === "link") return `[[jumpuri:${write(node.children)} > ${node.url}]]`;
    if (node.type === "jump") return `[jump:${node.page}]`;
    if (node.type === "pixiv_image") return `[pixivimage:${node.id}]`;
    return node.type === "page_break" ? "[newpage]" : undefined;
  },
};
