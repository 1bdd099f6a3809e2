// Each text is measured in a process of its own, for its peak memory.

import { spawnSync } from "node:child_process";
import { AWKWARD } from "./awkward-texts.mjs";
import { tenfold } from "./edits.mjs";
import { longLines } from "./long-lines.mjs";
import { ms, seconds, table } from "./measure.mjs";

const SCRIPT = `
  const { load } = await import("./dist/toolkit.js");
  const text = (await import("node:fs")).readFileSync(0, "utf8");
  const aozora = await load();
  const start = performance.now();
  const doc = aozora.parse(text);
  const refused = doc.diagnostics().some(({ code }) => code === "too-deep");
  if (!refused) Buffer.byteLength(doc.toHtml());
  console.log(JSON.stringify([performance.now() - start, refused]));`;

function measure(text) {
  const args = ["--import", "./bench/peak-memory.mjs", "--input-type=module", "-e", SCRIPT];
  const { stdout, stderr } = spawnSync(process.execPath, args, { input: text });
  return JSON.parse(stdout).toSpliced(1, 0, Number(stderr));
}

function row(input, texts) {
  const [small, large] = texts.map(measure);
  return {
    input,
    ms: ms(small[0]),
    "ms × 10": ms(large[0]),
    MB: ms(small[1]),
    "MB × 10": ms(large[1]),
    result: large[2] ? "too deep" : "page",
  };
}

export function limits({ name, texts: [text] }) {
  const rows = Object.entries({ [name]: text, "ten times as much": tenfold(text) }).map(
    ([input, each]) => {
      const [took, memory] = measure(each);
      return { input, "time (s)": seconds(took), "peak memory (MB)": Math.round(memory) };
    },
  );
  table("Limits: parse, check and render in a new process", rows);
}

export function scaling() {
  const repeats = Object.entries(AWKWARD).map(([kind, piece]) =>
    row(
      `10,000 ${kind}`,
      [10_000, 100_000].map((count) => `字${piece.repeat(count)}`),
    ),
  );
  table("Parse, check and render in a new process, and with ten times as much", repeats);
  longLines();
}
