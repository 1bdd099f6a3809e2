// The buttons above the editor, and their keys.

import { redo, undo } from "@codemirror/commands";
import { closeSearchPanel, openSearchPanel, searchPanelOpen } from "@codemirror/search";
import { EditorView, keymap } from "@codemirror/view";
import { type Message, message } from "../../ts/report/words.ts";
import { element, showError, shown, tag } from "../page.ts";
import { addAnnotation, addEmphasis, addRuby, offerActions } from "./actions.ts";
import { following } from "./following.ts";
import { ask, offsetAt, type Span } from "./sync.ts";

interface Tool {
  id: string;
  label: Message;
  key?: string;
  run(view: EditorView): unknown;
}

const toggleSearch = (view: EditorView): boolean =>
  searchPanelOpen(view.state) ? closeSearchPanel(view) : openSearchPanel(view);

// biome-ignore format: a table
const TOOLS: Tool[] = [
  { id: "ruby", label: message("Ruby", "ルビ"), key: "Alt-r", run: addRuby },
  { id: "emphasis", label: message("Emphasis", "傍点"), key: "Alt-b", run: addEmphasis },
  { id: "annotation", label: message("Annotation", "注記"), run: addAnnotation },
  { id: "actions", label: message("Fix", "修正"), key: "Ctrl-.", run: offerActions },
  { id: "search", label: message("Search", "検索"), run: toggleSearch },
  { id: "undo", label: message("Undo", "元に戻す"), run: undo },
  { id: "redo", label: message("Redo", "やり直す"), run: redo },
];

const HEADINGS = message("Go to heading…", "見出しへ移動…");

function use({ run }: Tool, view: EditorView): true {
  view.focus();
  Promise.resolve(run(view)).catch(showError);
  return true;
}

/** Selects a place, and brings it into sight even if the editor was not. */
export function reveal(view: EditorView, { from, to }: Span): void {
  if (document.body.dataset.layout === "output") element("layout-editor").click();
  view.dispatch({
    selection: { anchor: from, head: to },
    effects: EditorView.scrollIntoView(from, { y: "center" }),
  });
  view.focus();
}

async function listHeadings(view: EditorView): Promise<void> {
  const headings = await ask(view, "textDocument/documentSymbol", {});
  if (!headings) return;
  const options = headings.map(
    ({ name, containerName, location }) =>
      new Option(containerName ? `　${name}` : name, String(location.range.start.line)),
  );
  element("headings").replaceChildren(new Option(shown(HEADINGS), ""), ...options);
  element("headings").hidden = options.length === 0;
}

export function mountTools(view: EditorView): void {
  const buttons = TOOLS.map((tool) => {
    const title = tool.key?.replace(/-(.)$/, (_, key: string) => `+${key.toUpperCase()}`) ?? "";
    const onclick = (): true => use(tool, view);
    // A phone would put its keyboard away if the button took the focus.
    const onmousedown = (event: Event): void => event.preventDefault();
    const properties = { type: "button", id: tool.id, title, onclick, onmousedown } as const;
    return tag("button", properties, shown(tool.label));
  });
  element("tools").prepend(...buttons);
  const headings = element<HTMLSelectElement>("headings");
  headings.onchange = () => {
    const at = offsetAt(view.state.doc, { line: Number(headings.value), character: 0 });
    headings.value = "";
    reveal(view, { from: at, to: at });
  };
}

export const tools = [
  keymap.of(TOOLS.map((tool) => ({ key: tool.key, run: (view) => use(tool, view) }))),
  following(listHeadings, 500),
];
