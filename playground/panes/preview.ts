import type { EditorView } from "@codemirror/view";
import { Preview } from "../../ts/assist/preview.ts";
import { saidBy } from "../../ts/report/report.ts";
import { offsetAt, request } from "../editor/sync.ts";
import { reveal } from "../editor/tools.ts";
import type { Desk } from "../manuscript/desk.ts";
import { element, shown } from "../page.ts";

const root = element("preview");
const preview = new Preview(root);
const pictures = root.getElementsByTagName("img");

function showPictures(desk: Desk): void {
  for (const picture of pictures) {
    picture.dataset.path ??= picture.getAttribute("src") ?? "";
    const url = desk.pictureUrl(picture.dataset.path);
    if (url && picture.src !== url) picture.src = url;
  }
}

export async function showPreview(view: EditorView, desk: Desk): Promise<void> {
  const { vertical } = desk.settings();
  root.classList.toggle("aozora-vertical", vertical);
  let fault = "";
  const update = await request(view, "aozora/preview", {
    previousResultId: preview.resultId,
    upright: vertical,
  }).catch((error) => {
    fault = shown(saidBy(error));
  });
  root.dataset.fault = fault;
  if (!update) return preview.show([]);
  preview.apply(update);
  showPictures(desk);
  const { doc, selection } = view.state;
  preview.follow(doc.lineAt(selection.main.head).number);
}

export function jumpOnClick(view: EditorView): void {
  root.onclick = (event) => {
    // A tap on a preview that fills the screen is for reading, and a selection is for copying.
    if (document.body.dataset.layout === "output" || !getSelection()?.isCollapsed) return;
    if ((event.target as Element).closest("a, summary")) return;
    const line = preview.lineAt(event);
    if (line === undefined) return;
    const at = offsetAt(view.state.doc, { line: line - 1, character: 0 });
    reveal(view, { from: at, to: at });
  };
}
