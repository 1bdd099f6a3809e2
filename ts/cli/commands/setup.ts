import { filled, type Message, message, words } from "../../report/words.ts";
import { applyPlan } from "../../setup/apply.ts";
import { emacs } from "../../setup/emacs.ts";
import { helix } from "../../setup/helix.ts";
import { neovim } from "../../setup/neovim.ts";
import { vscode } from "../../setup/vscode.ts";
import { zed } from "../../setup/zed.ts";
import { say } from "../locale.ts";
import { oneLine, print, printable } from "../terminal.ts";

// biome-ignore format: a table
const SAYS = {
  would: message("This would write:", "次のファイルを書き込む予定です:"),
  writes: message("This writes:", "次のファイルを書き込みます:"),
  init: message("For a new manuscript, run aozora-ts init in its folder. The aozora.toml that it writes turns on the check for typos.", "新しい原稿では、そのフォルダーで aozora-ts init を実行してください。作成される aozora.toml で、誤字・脱字の点検が有効になります。"),
  changed: words("{changed} of {total} files changed.", "{total} ファイル中 {changed} ファイルを変更しました。"),
};

const PLANS = { neovim, helix, emacs, zed, vscode };

export function setup(editor: keyof typeof PLANS, { dryRun }: { dryRun?: boolean }): void {
  const plan = PLANS[editor]();
  const { files, advice } = plan;
  const line = (said: Message): unknown => print(`${oneLine(say(said))}\n`);
  if (files.length === 0) return void advice.forEach(line);
  line(dryRun ? SAYS.would : SAYS.writes);
  for (const { path, block } of files)
    print(`  ${oneLine(path)}\n${block ? `${printable(block).replace(/^/gm, "    + ")}\n` : ""}`);
  if (dryRun) return;

  line(filled(SAYS.changed, { changed: applyPlan(plan), total: files.length }));
  [...advice, SAYS.init].forEach(line);
}
