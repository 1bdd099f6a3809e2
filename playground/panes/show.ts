// The panes beside the editor. Only the one in sight is brought up to date.

import type { EditorView } from "@codemirror/view";
import { chosen } from "../choices.ts";
import type { Desk, ShownChapter } from "../manuscript/desk.ts";
import { element } from "../page.ts";
import { showConverted } from "./convert.ts";
import { showPreview } from "./preview.ts";
import { showCaptures, showTree } from "./syntax.ts";

export function arrangePanes(): void {
  document.body.dataset.layout = chosen("layout");
  for (const pane of document.querySelectorAll<HTMLElement>(".pane"))
    pane.hidden = pane.id !== chosen("pane");
}

/** The findings are not among them, since the server sends those unasked. */
export async function showPane(
  view: EditorView,
  desk: Desk,
  format: ShownChapter["format"],
): Promise<void> {
  if (element("output").offsetParent === null) return;
  const pane = chosen("pane");
  if (pane === "preview") await showPreview(view, desk);
  else if (pane === "convert") await showConverted(view, desk.settings(), format);
  else if (pane === "tree") await showTree(view, desk.settings());
  else if (pane === "query") await showCaptures(view, desk.settings());
}
