// Writes docs/source-and-page.png: what `highlight --html` and `render --vertical` make of one text.
// It needs a build, Chromium and Noto CJK. Pixels differ between machines, so all.mjs leaves it out.

import { execFileSync } from "node:child_process";
import { launchChromium } from "../check/support/chromium.mjs";

const SOURCE = `［＃２字下げ］霧の朝［＃「霧の朝」は中見出し］
　峠《とうげ》の茶屋に着いたのは、朝だった。
「｜青梅街道《おうめかいどう》はこちらですか」
　婆さんは黙って頷《うなず》いた。
　いかにも［＃「いかにも」に傍点］渋い茶が出た。
［＃ここから２字下げ］
霧晴れて山また山の峠かな
［＃ここで字下げ終わり］
　私は※［＃「さんずい＋墨」、第3水準1-87-25］東へ帰る。`;

const FRAMES = `<body style="margin: 0; height: 100vh; display: grid; grid-template-columns: 3fr 2fr;
  box-sizing: border-box; border: 1px solid #d0d7de">
<iframe style="border: 0; width: 100%; height: 100%; background: #f6f8fa"></iframe>
<iframe style="border: 0; width: 100%; height: 100%"></iframe>`;

const output = (...args) =>
  execFileSync(process.execPath, ["dist/cli.js", ...args, "-"], {
    input: SOURCE,
    encoding: "utf8",
  });

/** To fit the frames, the type is smaller and the table of contents is hidden. */
const PANES = [
  [output("highlight", "--html"), 'pre { font: 15px/2.1 "Noto Sans Mono CJK JP"; margin: 22px }'],
  [output("render", "--vertical", "--no-header"), "html { font-size: 16px } nav { display: none }"],
];

const browser = await launchChromium();
const page = await browser.newPage({
  viewport: { width: 860, height: 330 },
  deviceScaleFactor: 1.5,
});
await page.setContent(FRAMES);
for (const [index, frame] of page.mainFrame().childFrames().entries()) {
  const [html, content] = PANES[index];
  await frame.setContent(html);
  await frame.addStyleTag({ content });
}
await page.screenshot({ path: "docs/source-and-page.png" });
await browser.close();
