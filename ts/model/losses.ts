import type { Block, Line } from "./blocks.ts";
import { type Inline, plainText } from "./nodes.ts";

/** Something that the target format cannot express. */
export interface Loss {
  /** In the source, from 1; 0 for a node without a position. */
  line: number;
  message: string;
}

export type Lose = (node: Inline | Block, message?: string, line?: Line) => void;

function describe(node: Inline | Block): string {
  if ("tag" in node) return `<${node.tag}> is not kept`;
  if (node.type === "note") return `the note ［＃${node.value}］ is left out`;
  if (node.type === "gaiji") return `the gaiji ［＃${node.description}］ is written as ※`;
  if (node.type === "side_note" || node.type === "left_ruby")
    return `the ${node.type.replace("_", " ")} 「${plainText(node.reading)}」 is left out`;
  if (node.type === "link") return `the link to ${node.url} is not kept`;
  if (node.type === "pixiv_image" || node.type === "narou_image")
    return `the site's image ${node.id} is left out`;
  if (node.type === "image") return `the image ${node.path} is left out`;
  return `${(node.type === "container" ? node.style.type : node.type).replace("_", " ")} is not kept`;
}

/** Reports the losses of nodes at the line that holds them. */
export const inLine =
  (lose: Lose, line: Line): Lose =>
  (node, message) =>
    lose(node, message, line);

export function lossList(): [losses: Loss[], lose: Lose] {
  const losses: Loss[] = [];
  const lose: Lose = (node, message = describe(node), line) =>
    void losses.push({ line: (line ?? (node as Block)).position?.start.line ?? 0, message });
  return [losses, lose];
}
