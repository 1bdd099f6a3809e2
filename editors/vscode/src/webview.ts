// The preview's page.

import { Preview } from "../../../ts/assist/preview.ts";
import type { FromPage, PreviewState, Spot, ToPage } from "./preview-messages.ts";

declare function acquireVsCodeApi(): {
  postMessage(message: FromPage): void;
  setState(state: PreviewState): void;
};

const editor = acquireVsCodeApi();
const root = document.documentElement;
const main = document.querySelector("main") as HTMLElement;
const alert = document.querySelector("[role=alert]") as HTMLElement;
const base = document.querySelector("base") as HTMLBaseElement;
const preview = new Preview(main, root);
let chapter: string | undefined;

function receive(message: ToPage): void {
  if (message.type === "cursor") {
    preview.follow(message.line);
  } else if (message.type === "error") {
    alert.textContent = message.text;
    if (message.clear) preview.show([]);
  } else {
    alert.textContent = "";
    editor.setState(message.state);
    root.classList.toggle("aozora-vertical", message.vertical);
    if (chapter !== message.state.uri) {
      chapter = message.state.uri;
      base.href = message.base;
      preview.show([]);
      root.scrollTo(0, 0);
    }
    if (!preview.apply(message.update)) editor.postMessage({ type: "empty" });
  }
}

function spotAt({ clientX, clientY }: MouseEvent): Spot | undefined {
  const caret = document.caretPositionFromPoint?.(clientX, clientY);
  const paragraph = caret?.offsetNode.parentElement?.closest("p, li, .aozora-preview > div");
  if (!(caret?.offsetNode instanceof Text) || !paragraph?.textContent) return undefined;
  const before = new Range();
  before.setStart(paragraph, 0);
  before.setEnd(caret.offsetNode, caret.offset);
  const share = String(before).length / paragraph.textContent.length;
  return { text: caret.offsetNode.data, offset: caret.offset, share };
}

window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => receive(data));
main.addEventListener("click", (event) => {
  // Selecting text to copy it, or following a link, is no wish to leave.
  if (getSelection()?.isCollapsed === false) return;
  if ((event.target as Element).closest("a[href], summary")) return;
  const line = preview.lineAt(event);
  if (line) editor.postMessage({ type: "click", line, spot: spotAt(event) });
});
editor.postMessage({ type: "empty" });
