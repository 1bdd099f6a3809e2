// Colours, a finding and its fix, and completion.

import assert from "node:assert/strict";
import { eventually } from "../workbench.mjs";

export const files = {
  "峠.aozora":
    "　青梅《おうめ》の峠を越える［＃「越える」に傍点］。\r\n　雨［#「雨」に傍点］だ。\r\n",
};

export default async function (workbench) {
  const { page, editor } = workbench;
  await workbench.open("峠.aozora");
  await workbench.status("Aozora").waitFor();

  const colourOf = (text) =>
    editor
      .locator(".view-line span span", { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  // Only the server's tokens tell a ruby's base from the text around it.
  await eventually(async () => {
    const colours = await Promise.all(["の峠", "青梅", "おうめ", "傍点"].map(colourOf));
    assert.equal(new Set(colours).size, colours.length, String(colours));
  });

  const findings = editor.locator(".squiggly-warning, .squiggly-error");
  await findings.first().waitFor();
  await workbench.press("F8");
  await page.locator(".marker-widget .message", { hasText: "［＃" }).waitFor();
  await workbench.screenshot("finding");
  await workbench.press("Escape");
  // VS Code drops the request if its own, for the light bulb, starts meanwhile.
  const fix = page.locator(".action-widget .monaco-list-row.action").first();
  await eventually(async () => {
    if (!(await fix.isVisible())) await workbench.press("Control+.");
    await fix.waitFor({ timeout: 5000 });
  });
  await workbench.press("Enter");
  await eventually(async () => assert.match(await workbench.text(), /雨［＃「雨」に傍点］だ/));
  await eventually(async () => assert.equal(await findings.count(), 0));

  await workbench.press("Control+End");
  for (const typed of ["［", "＃", "改ペ"]) await workbench.type(typed);
  await page.locator(".suggest-widget .focused", { hasText: "改ページ" }).waitFor();
  await workbench.screenshot("completion");
  await workbench.press("Enter");
  await workbench.press("Control+s");
  await eventually(() =>
    assert.match(String(workbench.read("峠.aozora")), /だ。\r\n［＃改ページ］$/),
  );
}
