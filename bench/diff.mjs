// `aozora-ts diff` on the longest novel: against itself with many changes, as OCR text, and against another.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { convert } from "../dist/formats.js";
import { medians, run } from "./command.mjs";
import { places, rounds, seconds, table } from "./measure.mjs";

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
    [`itself with ${CHANGES.toLocaleString("en")} changes`, withSlips(text)],
    ["the same as OCR text", scanned, "--ignore", "ruby,annotations,breaks"],
    ["another novel", other],
  ].map(([against, version, ...flags]) => {
    writeFileSync(newer, version);
    const { elapsed, memory } = medians(rounds(3), () => run(["diff", older, newer, ...flags]));
    return {
      [`${novels[0].name} against`]: against,
      "time (s)": seconds(elapsed),
      "peak memory (MB)": Math.round(memory),
    };
  });
  rmSync(folder, { recursive: true });
  table("Comparing two texts", rows);
}
