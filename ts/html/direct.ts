// Most lines have no annotation. Their HTML comes straight from the tree, with no node objects.

import { isDot } from "../notation/punctuation.ts";
import { readGaiji } from "../reader/annotation.ts";
import { kunojiten } from "../reader/characters.ts";
import type { LineNodes } from "../syntax/nodes.ts";
import type { InlineRenderer } from "./inline.ts";

/** What `renderer` makes of a node's children, or undefined if they need their meaning read. */
export function directHtml(
  line: LineNodes,
  parent: number,
  renderer: InlineRenderer,
): string | undefined {
  let html = "";
  for (let node = line.firstChild(parent); node; node = line.nextBeside(node, parent)) {
    switch (line.type(node)) {
      case "text":
        html += line.text(node);
        break;
      case "ruby": {
        const baseNode = line.base(node);
        const readingNode = line.reading(node);
        if (!readingNode || isDot(line.source[line.start(readingNode)])) return undefined;
        const base = line.isLeaf(baseNode)
          ? line.text(baseNode)
          : directHtml(line, baseNode, renderer);
        const reading = line.isLeaf(readingNode)
          ? line.text(readingNode)
          : directHtml(line, readingNode, renderer);
        if (base === undefined || reading === undefined) return undefined;
        html += renderer.ruby(base, reading);
        break;
      }
      case "gaiji": {
        const { gaiji } = readGaiji(line, node);
        // Its note may be numbered, which must happen only once.
        if (gaiji.value === undefined) return undefined;
        html += renderer.gaiji(gaiji);
        break;
      }
      case "kunojiten":
        html += kunojiten(line.text(node));
        break;
      default:
        return undefined;
    }
  }
  return html;
}
