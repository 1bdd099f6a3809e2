// The tree and the query box. No editor's protocol carries a tree, so they parse for themselves.

import type { EditorView } from "@codemirror/view";
import { saidBy } from "../../ts/report/report.ts";
import { message } from "../../ts/report/words.ts";
import { printTree } from "../../ts/syntax/print-tree.ts";
import type { SyntaxNode } from "../../ts/syntax/tree.ts";
import { type Aozora, type Document, load } from "../../ts/toolkit.ts";
import { reveal } from "../editor/tools.ts";
import type { Settings } from "../manuscript/desk.ts";
import { element, shown, tag } from "../page.ts";

const WHOLE_TREE = 20_000;
const SHOWN_CAPTURES = 500;

let loading: Promise<Aozora> | undefined;
let last: { doc: Document; dialect: string } | undefined;

/** The last document is edited into the new text, so a keystroke parses only its line. */
async function parsed(view: EditorView, { dialect }: Settings): Promise<Document> {
  loading ??= load();
  const aozora = await loading;
  if (last?.dialect !== dialect) {
    last?.doc.dispose();
    last = { doc: aozora.parse("", { dialect }), dialect };
  }
  const { doc } = last;
  const [old, text] = [doc.text, view.state.doc.toString()];
  if (old === text) return doc;
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old.at(-tail - 1) === text.at(-tail - 1)) tail++;
  try {
    doc.edit({ start: head, end: old.length - tail, text: text.slice(head, text.length - tail) });
  } catch (error) {
    last = undefined;
    throw error;
  }
  return doc;
}

/** Of a long text, the largest part around the cursor that can still be read. */
export async function showTree(view: EditorView, settings: Settings): Promise<void> {
  const doc = await parsed(view, settings);
  const { rootNode } = doc.tree;
  const size = (node: SyntaxNode): number => node.endIndex - node.startIndex;
  const at = Math.min(view.state.selection.main.head, doc.text.length - 1);
  let node =
    size(rootNode) <= WHOLE_TREE
      ? rootNode
      : (rootNode.namedDescendantForIndex(at, at + 1) ?? rootNode);
  while (node.parent && size(node.parent) <= WHOLE_TREE) node = node.parent;
  element("tree").textContent = printTree(node.walk(), doc.text);
}

export async function showCaptures(view: EditorView, settings: Settings): Promise<void> {
  try {
    const doc = await parsed(view, settings);
    const captures = doc.query(element<HTMLTextAreaElement>("pattern").value);
    const count = captures.length;
    element("found").textContent = shown(
      count > SHOWN_CAPTURES
        ? message(
            "{count:capture}; the first {most} are shown",
            "{count:件}（最初の {most} 件を表示）",
            { count, most: SHOWN_CAPTURES },
          )
        : message("{count:capture}", "{count:件}", { count }),
    );
    const items = captures.slice(0, SHOWN_CAPTURES).map(({ name, text, start, end }) => {
      const onclick = (): void => reveal(view, { from: start, to: end });
      const label = `@${name} ${text.slice(0, 80)}`;
      return tag("li", {}, tag("button", { type: "button", className: "place", onclick }, label));
    });
    element("captures").replaceChildren(...items);
  } catch (error) {
    element("found").textContent = shown(saidBy(error));
    element("captures").replaceChildren();
  }
}
