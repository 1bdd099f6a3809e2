import { existsSync, readFileSync } from "node:fs";
import { writeAtomically } from "../../files/outputs.ts";
import { emacs } from "../../setup/emacs.ts";
import { helix } from "../../setup/helix.ts";
import { neovim } from "../../setup/neovim.ts";
import { zed } from "../../setup/zed.ts";
import { fail } from "../failure.ts";
import { say } from "../locale.ts";
import { oneLine, print, printable } from "../terminal.ts";

const PLANS = { neovim, helix, emacs, zed };

export function setup(editor: keyof typeof PLANS, { dryRun }: { dryRun?: boolean }): void {
  const { steps, advice, finish } = PLANS[editor]();
  const line = (message: string): unknown => print(`${oneLine(say(message))}\n`);
  line(dryRun ? "This would write:" : "This writes:");
  for (const { path, block } of steps)
    print(`  ${oneLine(path)}\n${block ? `${printable(block).replace(/^/gm, "    + ")}\n` : ""}`);
  if (dryRun) return;

  let changed = 0;
  for (const { path, content } of steps) {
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
  line(`${changed} of ${steps.length} files changed.`);
  advice.forEach(line);
}
