// A manuscript in the web dialect and Markdown: its chapters, ruby, a copy for a site, and the whole book.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  acceptBook,
  chapterRows,
  expectChapters,
  expectText,
  findings,
  readDialog,
} from "../manuscript.mjs";
import { eventually } from "../workbench.mjs";

export const files = {
  "aozora.toml":
    'title = "峠の話"\nauthor = "山田花子"\ndialect = "web"\nchapters = ["発端.txt", "中盤.md", "結末.txt"]\nexclude = ["メモ.md"]\n',
  "発端.txt": "　青梅《おうめ》の峠を《《越える》》。\r\n　青梅は遠い。\r\n",
  "中盤.md": "# 雨の宿\n\n　雨［#「雨」に傍点］だ。\n",
  "結末.txt": "　海が見えた。\r\n［＃海の絵（umi.png）入る］\r\n",
  "メモ.md": "# メモ\n\n　雪［#「雪」に傍点］だ。\n",
};

async function addRuby(workbench) {
  await workbench.goTo(2, 3);
  await workbench.press("Control+Alt+r");
  await expectText(workbench, /青梅《おうめ》は遠い/);
  await workbench.screenshot("ruby");
  await workbench.press("Escape");
  await workbench.goTo(1, 3);
  await workbench.press("Control+Alt+r");
  await workbench.status("(3 selected)").waitFor();
  await workbench.type("あおうめ");
  await expectText(workbench, /^　青梅《あおうめ》の峠/);
  await workbench.press("Escape");
}

export default async function (workbench) {
  const { page } = workbench;
  await expectChapters(workbench, [/発端.*17 characters/, /雨の宿/, /結末/]);

  await workbench.open("メモ.md");
  await chapterRows(workbench).nth(1).click();
  await findings(workbench).first().waitFor();
  await workbench.status("all chapters").waitFor();
  // The same mistake in the note is not counted.
  const problems = await page.locator("[id='status.problems']").innerText();
  assert.equal(
    problems.match(/\d+/g).reduce((sum, each) => sum + Number(each), 0),
    1,
  );

  await workbench.open("発端.txt");
  await workbench.status("Aozora").waitFor();
  await addRuby(workbench);
  await workbench.goTo(2, 1);
  await workbench.type("　まだ保存していない。");
  await expectChapters(workbench, [/発端.*28 characters/, /雨の宿/, /結末/]);

  await workbench.command("Aozora: Copy Chapter");
  await workbench.pick("pixiv");
  await eventually(async () =>
    assert.match(
      await page.evaluate(() => navigator.clipboard.readText()),
      /\[\[rb:青梅 ?> ?あおうめ\]\]/,
    ),
  );
  await workbench.status("Copied 発端.txt for pixiv").waitFor();

  await workbench.command("Aozora: Open Preview");
  await workbench.preview.locator("rt").first().waitFor();
  await page.locator(".editor-group-container").last().locator(".tab").click();
  await page.locator("[id='status.editor.mode']").waitFor({ state: "hidden" });
  await workbench.command("Aozora: Save as EPUB");
  const { text } = await acceptBook(workbench, "峠の話.epub");
  assert.match(text, /<dc:title[^>]*>峠の話/);
  assert.match(text, /あおうめ.*まだ保存していない.*雨の宿.*海が見えた/s);
  assert.doesNotMatch(text, /雪/);
  const said = await readDialog(workbench, "saved");
  assert.match(said, /In this order: 発端.txt, 中盤.md, 結末.txt/);
  assert.match(said, /結末.txt: Line 2: the image umi.png is missing/);

  // As an editor saves a file that it had misread, after a line was typed in it.
  writeFileSync(
    join(workbench.folder, "結末.txt"),
    "それから\r\n\uFFFD@\uFFFDC\uFFFD\uFFFD\uFFFD\uFFFDB\r\n",
  );
  await workbench.command("Aozora: Save as EPUB");
  assert.match(await readDialog(workbench), /結末.txt: The text is garbled/);
}
