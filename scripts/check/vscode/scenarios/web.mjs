// As on vscode.dev: the extension and its server run in the browser, and reach files only through VS Code.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  acceptBook,
  acceptPdf,
  editManifest,
  expectChapters,
  expectText,
  findings,
  readDialog,
  shiftJis,
} from "../manuscript.mjs";

const PIXEL =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

export const files = {
  "aozora.toml": 'title = "峠の話"\ncover = "絵.png"\nchapters = ["*.txt"]\n',
  "1.txt": "　青梅《おうめ》の雨［#「雨」に傍点］だ。\n",
  "2.txt": shiftJis("［＃中見出し］海の章［＃中見出し終わり］\r\n［＃海（umi.png）入る］\r\n"),
  "絵.png": Buffer.from(PIXEL, "base64"),
  "UMI.png": Buffer.from(PIXEL, "base64"),
};

/** Without its entry for Node, only the browser can run it. */
export const prepare = ({ home }) => editManifest(home, ({ main: _, ...manifest }) => manifest);

export default async function (workbench) {
  await workbench.open("1.txt");
  await findings(workbench).first().waitFor();
  await expectChapters(workbench, [/1/, /海の章/]);
  await workbench.status("all chapters").waitFor();
  await workbench.command("Aozora: Open Preview");
  await workbench.preview.locator("rt", { hasText: "おうめ" }).waitFor();

  writeFileSync(join(workbench.folder, "3.txt"), "　終わり。\n");
  await expectChapters(workbench, [/1/, /海の章/, /3.*5 characters/]);

  await workbench.command("Aozora: Save as EPUB");
  const { paths, text } = await acceptBook(workbench, "峠の話.epub");
  assert.match(text, /おうめ.*海の章.*終わり。/s);
  assert.equal(paths.filter((path) => path.endsWith(".png")).length, 2);
  await readDialog(workbench);

  await workbench.command("Aozora: Save as PDF");
  const pdf = await acceptPdf(workbench, "峠の話.pdf");
  assert.match(pdf.pages.join(""), /青梅の雨.*海の章.*終わり。/);
  assert.match(pdf.fonts, /NotoSerifJP/);
  await readDialog(workbench);

  await workbench.open("2.txt");
  await expectText(workbench, /海の章/);
  await workbench.command("Developer: Show Running Extensions");
  await workbench.page.locator(".extension", { hasText: "Aozora Bunko" }).waitFor();
  await workbench.screenshot();
}
