import type { Flow, Phrasing } from "./tree.ts";

/** Something that the target format cannot express. */
export interface Loss {
  /** In the source, from 1; 0 for a node without a position. */
  line: number;
  message: string;
}

export type Lose = (node: Phrasing | Flow, message?: string) => void;

function describe(node: Phrasing | Flow): string {
  if ("tag" in node) return `Markdown's <${node.tag}> is not kept`;
  if (node.type === "note") return `the note ［＃${node.value}］ is left out`;
  if (node.type === "gaiji") return `the gaiji ［＃${node.description}］ is written as ※`;
  if (node.type === "link") return `the link to ${node.url} is not kept`;
  if (node.type === "image") return `the image ${node.path} is left out`;
  return `${(node.type === "container" ? node.style.type : node.type).replace("_", " ")} is not kept`;
}

export function lossList(): [losses: Loss[], lose: Lose] {
  const losses: Loss[] = [];
  return [
    losses,
    (node, message = describe(node)) =>
      void losses.push({ line: node.position?.start.line ?? 0, message }),
  ];
}
