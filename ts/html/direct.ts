// Text and plain ruby, which most of a work is, go straight from the tree to HTML.

import type { Stretch } from "../model/blocks.ts";
import type { Inline } from "../model/nodes.ts";
import { kunojiten } from "../reader/characters.ts";

import type { LineNodes } from "../syntax/nodes.ts";
import type { InlineRenderer } from "./inline.ts";

function plainHtml(line: LineNodes, first: number, next: number, renderer: InlineRenderer): string {
  let html = "";
  for (let node = first; node !== next; node = line.nextBeside(node)) {
    if (line.isLeaf(node))
      html += line.type(node) === "text" ? line.text(node) : kunojiten(line.text(node));
    else
      html = renderer.ruby(
        line.text(line.base(node)),
        line.text(line.reading(node) as number),
        html,
      );
  }
  return html;
}

/** What `renderer` makes of the line's nodes, if it has nothing to escape. */
export function directHtml(
  line: LineNodes,
  stretches: Stretch[],
  renderer: InlineRenderer,
): string {
  let html = "";
  let done = line.firstChild();
  let last: Inline | undefined;
  for (const { first, next, children } of stretches) {
    const before = done === first ? last : undefined;
    html += plainHtml(line, done, first, renderer) + renderer.nodes(children, false, before);
    last = children.at(-1) ?? before;
    done = next;
  }
  return html + plainHtml(line, done, 0, renderer);
}
