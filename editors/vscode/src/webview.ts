import { Preview, type PreviewBlock } from "../../../ts/assist/preview.ts";

export interface PreviewMessage {
  blocks?: PreviewBlock[];
  line?: number;
  vertical?: boolean;
  error?: string;
}

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

const preview = new Preview(
  document.querySelector("main") as HTMLElement,
  document.documentElement,
);
const alert = document.querySelector("[role=alert]") as HTMLElement;

window.addEventListener("message", ({ data }: MessageEvent<PreviewMessage>) => {
  if (data.vertical !== undefined)
    document.documentElement.classList.toggle("aozora-vertical", data.vertical);
  if (data.blocks || data.error) alert.textContent = data.error ?? "";
  if (data.blocks) preview.show(data.blocks);
  if (data.line) preview.follow(data.line);
});
acquireVsCodeApi().postMessage("loaded");
