// A book holds all that it shows, and a reader refuses one whose structure is wrong.

import { type Block, linesIn } from "../model/blocks.ts";
import { inLine, type Lose } from "../model/losses.ts";
import { type Image, type Inline, isParent, NOWHERE, text } from "../model/nodes.ts";
import type { Report } from "../report/report.ts";
import { type Picture, readPicture } from "./pictures.ts";
import { bookReport } from "./reports.ts";

/** Gives the bytes of an image by its path from the text, or nothing if there is no such file. */
export type ImageSource = (
  path: string,
) => Uint8Array | undefined | Promise<Uint8Array | undefined>;

/** The tags that each of Markdown's structures may hold. The first stands in for anything else. */
const HOLDS: Record<string, string[]> = {
  ul: ["li"],
  ol: ["li"],
  table: ["tbody", "thead"],
  thead: ["tr"],
  tbody: ["tr"],
  tr: ["td", "th"],
};
const PARTS = new Set(Object.values(HOLDS).flat());

const within = (node: Inline): Inline[] =>
  "reading" in node ? [...node.children, ...node.reading] : isParent(node) ? node.children : [];

const outward = (nodes: Inline[]): Inline[] =>
  nodes.flatMap((node) => [
    ...(node.type === "image" || node.type === "link" ? [node] : []),
    ...outward(within(node)),
  ]);

const isLocal = (path: string): boolean =>
  !/^[/\\]|[:\0]/.test(path) && !path.split(/[/\\]/).includes("..");

function webAddress(url: string): string | undefined {
  if (!/^(https?:\/\/|mailto:)./i.test(url) || !URL.canParse(url)) return undefined;
  // The standard's parser lets through some characters that a valid URL has not.
  return new URL(url).href.replace(/[|^`{}[\]\\ ]|%(?![\da-f]{2})|(?<=#.*)#/gi, encodeURIComponent);
}

function wellNested(blocks: Block[], parent = ""): Block[] {
  const allowed = HOLDS[parent];
  return blocks.flatMap((block, index): Block | Block[] => {
    const tag = block.type === "markdown_block" ? block.tag : "";
    if (allowed && !allowed.includes(tag))
      return wellNested([{ type: "markdown_block", tag: allowed[0], children: [block] }], parent);
    if (block.type === "line") return block;
    if (!allowed && PARTS.has(tag)) return wellNested(block.children);
    const children = wellNested(block.children, tag);
    return tag === "thead" && index > 0
      ? { type: "markdown_block", tag: "tbody", children }
      : { ...block, children };
  });
}

/** Adds the images to `pictures`, under new names. One that is missing leaves its description. */
export async function selfContained(
  blocks: Block[],
  source: number,
  load: ImageSource | undefined,
  pictures: Map<string, Picture>,
  lose: Lose,
): Promise<Block[]> {
  const lines = new Set(
    blocks.flatMap(linesIn).filter((line) => !line.unread && outward(line.children).length > 0),
  );
  /** The new name of each path, or why it has none. */
  const found = new Map<string, string | Report>();
  const placed = [...lines].flatMap(({ children, position }) =>
    outward(children).map((node) => ({ node, line: position?.start.line })),
  );
  for (const { node, line } of placed) {
    if (node.type !== "image" || found.has(node.path)) continue;
    const bytes = isLocal(node.path) ? await load?.(node.path) : undefined;
    const picture = bytes && readPicture(bytes);
    const name = `img-${String(pictures.size + 1).padStart(3, "0")}.${picture?.extension}`;
    const fault = bytes ? "damaged" : isLocal(node.path) ? "missing" : "outside-folder";
    if (picture) pictures.set(name, { ...picture, origin: { path: node.path, source, line } });
    found.set(node.path, picture ? name : bookReport(`image-${fault}`, { path: node.path }));
  }

  const place = (image: Image, here: Lose): Inline => {
    const outcome = found.get(image.path);
    if (typeof outcome === "string") return { ...image, path: outcome };
    here(image, outcome);
    return { type: "box", children: [text(image.alt || image.path)], ...NOWHERE };
  };
  const adapt = (nodes: Inline[], here: Lose): Inline[] =>
    nodes.flatMap((node): Inline | Inline[] => {
      if (node.type === "image") return place(node, here);
      if (!isParent(node)) return node;
      const children = adapt(node.children, here);
      if (node.type !== "link")
        return {
          ...node,
          children,
          ...("reading" in node && { reading: adapt(node.reading, here) }),
        };
      const url = webAddress(node.url);
      if (!url) here(node);
      return url ? { ...node, url, children } : children;
    });
  const visit = (block: Block): Block => {
    if (block.type !== "line") return { ...block, children: block.children.map(visit) };
    if (!lines.has(block)) return block;
    return {
      type: "line",
      role: block.role,
      position: block.position,
      children: adapt(block.children, inLine(lose, block)),
    };
  };
  return wellNested(lines.size > 0 ? blocks.map(visit) : blocks);
}
