// In Japanese: a folder of Shift_JIS texts becomes a manuscript with one action, and stays one.

import assert from "node:assert/strict";
import { acceptBook, expectChapters, expectText, readDialog, shiftJis } from "../manuscript.mjs";

export const language = "ja";
export const files = {
  "第1話.txt": shiftJis("　青梅《おうめ》の峠を越えると、雨になった。\r\n"),
  "第2話.txt": shiftJis("　宿に着いた。\r\n"),
  "第10話.txt": shiftJis("　海が見えた。\r\n"),
};

export default async function (workbench) {
  await workbench.open("第1話.txt");
  await expectText(workbench, /\uFFFD/);
  const offer = workbench.notification("文字化け");
  await offer.waitFor();
  await workbench.screenshot("offer");
  await offer.getByText("このフォルダーで使う").click();
  await workbench.notification("本文は 3 ファイル").waitFor();
  await expectText(workbench, /青梅《おうめ》の峠/);
  assert.match(String(workbench.read("aozora.toml")), /この原稿の設定です/);
  assert.deepEqual(JSON.parse(workbench.read(".vscode/settings.json")), {
    "files.associations": { "*.txt": "aozora" },
  });
  await expectChapters(workbench, [/第1話.*17 字/, /第2話.*7 字/, /第10話/]);
  await workbench.screenshot("used");

  await workbench.reload();
  await workbench.open("第2話.txt");
  await expectText(workbench, /宿に着いた/);
  await workbench.status("Shift JIS").waitFor();
  await workbench.status("全体").waitFor();

  await workbench.command("EPUB");
  const { text } = await acceptBook(workbench, "原稿.epub");
  assert.match(text, /おうめ.*宿に着いた.*海が見えた/s);
  assert.match(await readDialog(workbench, "book"), /収録順: 第1話.txt, 第2話.txt, 第10話.txt/);
}
