// Commands on texts that would show a cost for each match that grows with the line or the file.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ms, table, times } from "./measure.mjs";

const OWN_RULE = {
  "aozora.toml":
    '[[queries]]\nfile = "easy.scm"\nmessage = "@base"\nrewrite = "@base"\nsafe = true\n',
  "easy.scm": '(ruby base: (_) @base (#eq? @base "霧"))',
};

const RUBY = "朝の霧《きり》雨《あめ》が降る。";
const EMPHASIS = "朝の霧《きり》が［＃「が」に傍点］深い。";

/** What is repeated, how often, the command, and the folder's other files. */
const CASES = [
  [RUBY, 600, "check --json", OWN_RULE],
  [RUBY, 600, "check --fix --json", OWN_RULE],
  [RUBY, 4000, "query (reading)@match --rewrite よみ"],
  [EMPHASIS, 4000, "query [(reading)(target)]@a --plain --context 10"],
  ["「霧《きり》が深い。」", 4000, "check --rules novel --fix --json"],
  ["［＃2字下げ］朝の霧。\r", 5000, "fmt --diff"],
];

const CPU_TIME = `data:text/javascript,process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  console.error((user + system) / 1000);
})`;

function cpuTime(command, files) {
  const cwd = mkdtempSync(join(tmpdir(), "aozora-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const args = ["--import", CPU_TIME, resolve("dist/cli.cjs"), ...command.split(" "), "a.txt"];
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  rmSync(cwd, { recursive: true });
  if (status !== 0 && status !== 1) throw new Error(`${command} exited with ${status}.`);
  return Number(stderr.trim().split("\n").at(-1));
}

export function longLines() {
  const rows = CASES.map(([piece, count, command, others]) => {
    const [small, large] = [count, 10 * count].map((repeats) =>
      cpuTime(command, { ...others, "a.txt": piece.repeat(repeats) }),
    );
    return {
      command: others ? `${command}, with an own rule` : command,
      input: `${count} × ${JSON.stringify(piece)}`,
      ms: ms(small),
      "ms × 10": ms(large),
      growth: times(large / small),
    };
  });
  table("CPU time of a command on a text with no LF, and on ten times as much", rows);
}
