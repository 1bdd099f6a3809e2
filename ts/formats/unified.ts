// kkast and pxast, the unified trees of Kakuyomu and pixiv. What they cannot hold is what the two
// formats cannot, so a tree goes through its format on the way out.

import type { LineOf } from "../model/blocks.ts";
import { loseInto } from "../model/losses.ts";
import { emphasis, type Inline, plainText, ruby, text } from "../model/nodes.ts";
import type { Report } from "../report/report.ts";
import { kakuyomu } from "./kakuyomu.ts";
import { type LineFormat, readLines, writeLines } from "./line-format.ts";
import { pixiv } from "./pixiv.ts";
import { type Loss, toLoss } from "./reports.ts";
import { fromUnist, type Phrasing, type Root, toPhrasing } from "./unist.ts";

/** A node of either tree. */
export interface UnifiedNode {
  type: string;
  children?: UnifiedNode[];
  value?: string;
  ruby?: string;
  size?: number;
  url?: string;
  pageNumber?: number;
  illustId?: string;
  position?: Root["position"];
}

export interface UnifiedResult {
  tree: UnifiedNode & { type: "root"; children: UnifiedNode[] };
  losses: Loss[];
}

function outward(node: Inline): UnifiedNode {
  const value = plainText([node], "\n");
  switch (node.type) {
    case "ruby":
      return { type: "ruby", value, ruby: plainText(node.reading, "\n") };
    case "heading":
      return { type: "heading", children: node.children.map(outward) };
    case "link":
      return { type: "link", url: node.url, children: node.children.map(outward) };
    case "jump":
      return { type: "pageReference", pageNumber: node.page };
    case "page_break":
      return { type: "pageBreak" };
    case "pixiv_image": {
      const [illustId, page] = node.id.split("-");
      return { type: "image", illustId, ...(page ? { pageNumber: Number(page) } : {}) };
    }
    default:
      return { type: node.type, value };
  }
}

function toUnified(root: Root, format: LineFormat, margins: boolean): UnifiedResult {
  const reports: Report[] = [];
  const children: UnifiedNode[] = [];
  let paragraph: UnifiedNode[] | undefined;
  for (const line of readLines(format, writeLines(format, fromUnist(root), loseInto(reports)))) {
    const last = children.at(-1);
    if (line.children.length === 0) {
      paragraph = undefined;
      if (last?.size) last.size++;
      else if (margins) children.push({ type: "paragraphMargin", size: 1 });
    }
    for (const [index, node] of line.children.map(outward).entries()) {
      if (node.type === "heading" || node.type === "pageBreak") {
        children.push(node);
        paragraph = undefined;
      } else if (paragraph) {
        paragraph.push(...(index === 0 ? [{ type: "break" }] : []), node);
      } else {
        paragraph = [node];
        children.push({ type: "paragraph", children: paragraph });
      }
    }
  }
  return { tree: { type: "root", children }, losses: reports.map(toLoss) };
}

export const toKkast = (root: Root): UnifiedResult => toUnified(root, kakuyomu, true);

/** pxast has no emphasis, bold, italics or uploaded images. */
const PXAST: LineFormat = {
  ...pixiv,
  emphasis: undefined,
  native: (node, write) =>
    node.type === "bold" || node.type === "italic" || "uploaded" in node
      ? undefined
      : pixiv.native?.(node, write),
};

export const toPxast = (root: Root): UnifiedResult => toUnified(root, PXAST, false);

function inward(node: UnifiedNode): Phrasing {
  const { type, value = "", children = [], pageNumber } = node;
  const converted: Record<string, () => Phrasing> = {
    text: () => toPhrasing(text(value)),
    ruby: () => toPhrasing(ruby(value, node.ruby ?? "")),
    emphasis: () => toPhrasing(emphasis(value)),
    heading: () => ({
      type: "heading",
      level: 2,
      placement: "normal",
      children: children.map(inward),
    }),
    link: () => ({ type: "link", url: node.url ?? "", children: children.map(inward) }),
    pageReference: () => ({ type: "jump", page: pageNumber ?? 1 }),
    pageBreak: () => ({ type: "page_break", kind: "page" }),
    image: () => ({
      type: "pixiv_image",
      id: `${node.illustId}${pageNumber ? `-${pageNumber}` : ""}`,
    }),
  };
  if (!Object.hasOwn(converted, type))
    throw new TypeError(`"${type}" is no node of kkast or pxast.`);
  return { ...converted[type](), position: node.position };
}

export function fromUnified(root: UnifiedNode): Root {
  const lines: LineOf<Phrasing>[] = [];
  const newLine = (): number => lines.push({ type: "line", children: [] });
  for (const [index, block] of (root.children ?? []).entries()) {
    if (block.type === "paragraphMargin") {
      Array.from({ length: block.size ?? 1 }, newLine);
      continue;
    }
    if (block.type === "paragraph" && root.children?.[index - 1]?.type === "paragraph") newLine();
    newLine();
    for (const node of block.type === "paragraph" ? (block.children ?? []) : [block]) {
      if (node.type === "break") newLine();
      else lines[lines.length - 1].children.push(inward(node));
    }
  }
  return { type: "root", children: lines };
}
