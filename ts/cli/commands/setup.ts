import { existsSync, readFileSync } from "node:fs";
import { writeAtomically } from "../../files/outputs.ts";
import { filled, type Message, message, words } from "../../report/words.ts";
import { emacs } from "../../setup/emacs.ts";
import { helix } from "../../setup/helix.ts";
import { neovim } from "../../setup/neovim.ts";
import { zed } from "../../setup/zed.ts";
import { fail } from "../failure.ts";
import { say } from "../locale.ts";
import { oneLine, print, printable } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  would: message("This would write:", "次のファイルを書き込む予定です:"),
  writes: message("This writes:", "次のファイルを書き込みます:"),
  changed: words("{changed} of {total} files changed.", "{total} ファイル中 {changed} ファイルを変更しました。"),
};

const PLANS = { neovim, helix, emacs, zed };

export function setup(editor: keyof typeof PLANS, { dryRun }: { dryRun?: boolean }): void {
  const { files, advice, finish } = PLANS[editor]();
  const line = (said: Message): unknown => print(`${oneLine(say(said))}\n`);
  line(dryRun ? SAYS.would : SAYS.writes);
  for (const { path, block } of files)
    print(`  ${oneLine(path)}\n${block ? `${printable(block).replace(/^/gm, "    + ")}\n` : ""}`);
  if (dryRun) return;

  let changed = 0;
  for (const { path, content } of files) {
    try {
      const bytes = content();
      if (existsSync(path) && readFileSync(path).equals(bytes)) continue;
      writeAtomically(path, bytes);
      changed++;
    } catch (error) {
      fail(error);
    }
  }
  finish?.();
  line(filled(SAYS.changed, { changed, total: files.length }));
  advice.forEach(line);
}
