// Writes docs/editor.png: out/aozora.vsix (from `npm run vscode`) at work in code-server.
// CODE_SERVER names the program, if it is not on the path.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchChromium } from "../check/support/chromium.mjs";
import { install, serve } from "../check/vscode/code-server.mjs";
import { expectChapters, findings } from "../check/vscode/manuscript.mjs";
import { PATIENCE, Workbench } from "../check/vscode/workbench.mjs";

const FILES = {
  "aozora.toml": 'title = "峠"\nvertical = true\nrules = ["novel"]\n',
  "1.txt": `［＃３字下げ］一　霧の朝［＃「一　霧の朝」は中見出し］

　峠《とうげ》の茶屋に着いたのは、霧《きり》の深い朝であった。
「｜青梅街道《おうめかいどう》はこちらですか。」
　婆さんは黙って頷《うなず》き、渋い茶を出した。その手つきがいかにも［＃「いかにも」に傍点］ゆっくりしていた。

　私は※［＃「さんずい＋墨」、第3水準1-87-25］東の家を思い出した。
`,
  "2.txt": "［＃３字下げ］二　雨の宿［＃「二　雨の宿」は中見出し］\n\n　日が暮れて、雨になった。\n",
};

const home = mkdtempSync(join(tmpdir(), "aozora-picture-"));
const folder = join(home, "峠");
await install(home, "out/aozora.vsix");
mkdirSync(folder);
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

const server = await serve(home, { "editor.minimap.enabled": false });
const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 620 } });
  page.setDefaultTimeout(PATIENCE);
  const workbench = new Workbench({ page, folder, home });
  await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);
  await workbench.ready();
  await workbench.open("1.txt");
  await expectChapters(workbench, [/霧の朝/, /雨の宿/]);
  await workbench.command("Aozora: Open Preview");
  await workbench.preview.locator("rt").first().waitFor();
  await findings(workbench).first().waitFor();
  await workbench.status("all chapters").waitFor();
  await page.screenshot({ path: "docs/editor.png" });
} finally {
  await browser.close();
  await server.stop();
  rmSync(home, { recursive: true, force: true });
}
