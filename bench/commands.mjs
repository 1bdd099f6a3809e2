// Every command and format on a manuscript, and on ten times as much of it.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { importTypeScript } from "../scripts/build/import-typescript.mjs";
import { ms, table, time, times } from "./measure.mjs";

const LINES = 3000;

/** Each has ruby and emphasis, and no blank line follows it. `fmt` changes the first. */
const LINE = {
  aozora: "［＃2字下げ］朝の｜霧《きり》が［＃「が」に傍点］、字《。\n",
  markdown: "朝の**霧《きり》**が。\n",
  html: "<p>朝の<ruby>霧<rt>きり</rt></ruby><em>が</em>。</p>\n",
  kakuyomu: "朝の霧《きり》《《が》》。\n",
  narou: "朝の霧(きり)｜が《・》。\n",
  pixiv: "朝の[[rb:霧 > きり]][b:が]。\n",
  parens: "朝の霧（きり）が。\n",
  interlinear: "朝の\uFFF9霧\uFFFAきり\uFFFBが。\n",
};

export async function commands() {
  const { READABLE, WRITABLE } = await importTypeScript("ts/formats/names.ts");
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const file = join(folder, "works.txt");
  const runs = [
    ...[
      "render",
      "check",
      "parse",
      "highlight",
      "fmt",
      "fmt --diff",
      "inspect all",
      "query (ruby)@r",
    ].map((each) => ["aozora", each]),
    ["aozora", `book -o ${join(folder, "book.epub")}`],
    ["aozora", `corpus -o ${join(folder, "out")}`, folder],
    ...WRITABLE.map((to) => ["aozora", `convert --to ${to}`]),
    ...READABLE.slice(1).map((from) => [from, `convert --from ${from}`]),
    ["markdown", "convert --from markdown --to html"],
  ];
  const rows = runs.map(([format, command, input = file]) => {
    const [small, large] = [LINES, 10 * LINES].map((count) => {
      writeFileSync(file, LINE[format].repeat(count));
      return time(() => {
        const { status } = spawnSync(
          process.execPath,
          ["dist/cli.cjs", ...command.split(" "), input],
          { stdio: "ignore" },
        );
        if (status !== 0 && status !== 1) throw new Error(`${command} exited with ${status}.`);
      });
    });
    return {
      command: command.replace(folder, "."),
      ms: ms(small),
      "ms × 10": ms(large),
      growth: times(large / small),
    };
  });
  rmSync(folder, { recursive: true });
  table(`Each command on ${LINES} lines, and on ten times as many`, rows);
}
