// With Japanese as the display language, the commands, findings, count and preview are Japanese.

import { readFileSync } from "node:fs";

export const language = "ja";
export const files = {
  "見本.aozora": `雨［#「雨」に傍点］\n${readFileSync("corpus/sample.aozora", "utf8")}`,
};
export const settings = { "aozora.preview.vertical": true, "workbench.colorTheme": "Dark Modern" };

export default async function (workbench) {
  const { page, preview, editor } = workbench;
  await workbench.open("見本.aozora");
  await workbench.status("原稿用紙").waitFor();
  await workbench.command("プレビューを開く");
  await page.locator(".tab", { hasText: "プレビュー 見本.aozora" }).waitFor();
  await preview.locator("html.aozora-vertical ruby").first().waitFor();
  await editor.locator(".squiggly-warning").first().waitFor();
  await workbench.press("F8");
  await page.locator(".marker-widget .message", { hasText: "半角" }).waitFor();
  await workbench.screenshot();
}
