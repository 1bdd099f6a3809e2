// The panes beside the editor. Only the one in sight is brought up to date.

import type { EditorView } from "@codemirror/view";
import { Preview } from "../ts/assist/preview.ts";
import { saidBy } from "../ts/report/report.ts";
import { message } from "../ts/report/words.ts";
import { printTree } from "../ts/syntax/print-tree.ts";
import type { SyntaxNode } from "../ts/syntax/tree.ts";
import type { Document } from "../ts/toolkit.ts";
import { showConverted } from "./convert-pane.ts";
import { element, shown } from "./page.ts";

const WHOLE_TREE = 20_000;
const SHOWN_CAPTURES = 500;

const preview = new Preview(element("preview"));

function showPreview(doc: Document, { state }: EditorView): void {
  preview.show([...doc.blocks()]);
  preview.follow(state.doc.lineAt(state.selection.main.head).number);
}

/** Of a long text, the largest part around the cursor that can still be read. */
function showTree(doc: Document, { state }: EditorView): void {
  const { rootNode } = doc.tree;
  const size = (node: SyntaxNode): number => node.endIndex - node.startIndex;
  const at = Math.min(state.selection.main.head, doc.text.length - 1);
  let node =
    size(rootNode) <= WHOLE_TREE
      ? rootNode
      : (rootNode.namedDescendantForIndex(at, at + 1) ?? rootNode);
  while (node.parent && size(node.parent) <= WHOLE_TREE) node = node.parent;
  element("tree").textContent = printTree(node.walk(), doc.text);
}

function showCaptures(doc: Document, view: EditorView): void {
  try {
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
      const [item, button] = [document.createElement("li"), document.createElement("button")];
      button.textContent = `@${name} ${text.slice(0, 80)}`;
      button.onclick = () => {
        view.dispatch({ selection: { anchor: start, head: end }, scrollIntoView: true });
        view.focus();
      };
      item.append(button);
      return item;
    });
    element("captures").replaceChildren(...items);
  } catch (error) {
    element("found").textContent = shown(saidBy(error));
    element("captures").replaceChildren();
  }
}

const PANES: Record<string, (doc: Document, view: EditorView) => void> = {
  preview: showPreview,
  tree: showTree,
  query: showCaptures,
  convert: showConverted,
};

export function showPane(doc: Document, view: EditorView): void {
  const chosen =
    document.querySelector<HTMLInputElement>("[name=pane]:checked")?.value ?? "preview";
  for (const name of Object.keys(PANES)) element(name).hidden = name !== chosen;
  element("preview").classList.toggle(
    "aozora-vertical",
    element<HTMLInputElement>("vertical").checked,
  );
  PANES[chosen](doc, view);
}
