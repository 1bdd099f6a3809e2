// `aozora-ts diff` on the longest novel: against itself with many changes, as OCR text, and against another.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { convert } from "../dist/formats.js";
import { median, ms, places, table, time } from "./measure.mjs";

const CHANGES = 1000;

/** Replaces, removes or adds a kana near each place, in the text or in a reading. */
function withSlips(text) {
  const characters = text.split("");
  for (const [index, place] of places(text, CHANGES).entries()) {
    const at = place + text.slice(place).search(/[ぁ-ん]/);
    characters[at] = ["ゔ", "", `ゔ${text[at]}`][index % 3];
  }
  return characters.join("");
}

/** `novels` has the longest first. */
export async function diffs(novels) {
  const [[text], [other]] = [novels[0].texts, novels[Math.min(1, novels.length - 1)].texts];
  const scanned = (await convert(withSlips(text), { to: "text" })).text.replace(/.{40}/gu, "$&\n");
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const [older, newer] = ["old.txt", "new.txt"].map((name) => join(folder, name));
  writeFileSync(older, text);
  const rows = [
    ["itself", text],
    [`${CHANGES} changes`, withSlips(text)],
    ["those as OCR text", scanned, "--ignore", "ruby,annotations,breaks"],
    ["another novel", other],
  ].map(([against, version, ...flags]) => {
    writeFileSync(newer, version);
    let run;
    const command = ["dist/cli.cjs", "diff", older, newer, ...flags];
    const times = [1, 2, 3].map(() =>
      time(() => {
        run = spawnSync(process.execPath, [...command, "--lang", "en"], { maxBuffer: 2 ** 28 });
      }),
    );
    if (run.status !== 0 && run.status !== 1) throw new Error(`diff failed: ${run.stderr}`);
    return { against, found: `${run.stdout}`.trimEnd().split("\n").at(-1), ms: ms(median(times)) };
  });
  rmSync(folder, { recursive: true });
  table(`The command diff on ${novels[0].name}`, rows);
}
