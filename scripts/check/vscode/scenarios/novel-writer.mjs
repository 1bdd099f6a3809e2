// Beside an extension that claims .txt for the language `novel`, as novel-writer does.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expectChapters, expectText, findings, shiftJis } from "../manuscript.mjs";

export const files = {
  "1.txt": "　青梅《おうめ》の雨［#「雨」に傍点］だ。\n",
  "2.txt": shiftJis("　宿に着いた。\r\n"),
};

export function prepare({ home }) {
  const path = join(home, "extensions/test.novel-1.0.0");
  const manifest = {
    name: "novel",
    publisher: "test",
    version: "1.0.0",
    engines: { vscode: "^1.90.0" },
    contributes: { languages: [{ id: "novel", extensions: [".txt"] }] },
  };
  mkdirSync(path);
  writeFileSync(join(path, "package.json"), JSON.stringify(manifest));
  const list = join(home, "extensions/extensions.json");
  const entry = {
    identifier: { id: "test.novel" },
    version: "1.0.0",
    location: { scheme: "file", path },
    relativeLocation: "test.novel-1.0.0",
  };
  writeFileSync(list, JSON.stringify([...JSON.parse(readFileSync(list, "utf8")), entry]));
}

export default async function (workbench) {
  await workbench.open("1.txt");
  await workbench.notification("Aozora Bunko notation").getByText("Use for This Folder").click();
  await workbench.pick("Its colours stay");
  await findings(workbench).first().waitFor();
  await expectChapters(workbench, [/1/, /2/]);
  await workbench.open("2.txt");
  await expectText(workbench, /宿に着いた/);
  await workbench.status("all chapters").waitFor();
  assert.match(await workbench.page.locator("[id='status.editor.mode']").innerText(), /novel/);
}
