// Save as PDF follows aozora.toml, and makes the bytes that the command does.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { acceptPdf, expectChapters, readDialog } from "../manuscript.mjs";
import { eventually } from "../workbench.mjs";

const SETTINGS =
  'title = "峠の話"\nchapters = ["*.txt"]\npaper = "a5"\ncolumns = 2\nprint = true\n\n[colophon]\ndate = 2025-08-17\nprinter = "峠印刷"\n';

export const files = {
  "aozora.toml": SETTINGS,
  "1.txt": "　青梅《おうめ》の峠を越える。\r\n",
  "2.txt": "　海が見えた。\r\n　\u{10fffd}\r\n",
};

export default async function (workbench) {
  const { folder, home } = workbench;
  await expectChapters(workbench, [/1/, /2/]);
  await workbench.open("1.txt");
  await workbench.status("all chapters").waitFor();
  await workbench.command("Aozora: Save as PDF");
  const { pages, info } = await acceptPdf(workbench, "峠の話.pdf");
  assert.match(pages.join(""), /青梅の峠を越える.*海が見えた.*峠印刷/);
  assert.match(info, /TrimBox: +8\.50 +8\.50 +428\.03 +603\.78/);
  assert.match(await readDialog(workbench, "saved"), /2.txt: Line 2: no font has/);

  const own = join(home, "command.pdf");
  execFileSync(process.execPath, ["dist/cli.js", "book", folder, "-o", own], { stdio: "pipe" });
  assert.ok(readFileSync(own).equals(readFileSync(join(folder, "峠の話.pdf"))));

  writeFileSync(
    join(folder, "aozora.toml"),
    `font = "無い明朝"\n${SETTINGS.replace("峠の話", "別")}`,
  );
  await workbench.command("Aozora: Save as PDF");
  const input = workbench.page.locator(".quick-input-box input");
  await eventually(async () => assert.match(await input.inputValue(), /別\.pdf$/));
  await workbench.press("Enter");
  assert.match(await readDialog(workbench), /No font is called 無い明朝/);
}
