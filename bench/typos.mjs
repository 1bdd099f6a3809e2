// The set `typos`: its loading, a whole novel, and keystrokes during and after the first check.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startClient } from "../scripts/check/support/lsp-client.mjs";
import { positionsIn } from "./keystroke.mjs";
import { median, ms, places, rounds, seconds, table, time } from "./measure.mjs";

const rules = ["typos"];
const KEYSTROKES = 300;
/** So few are over before the first check is. */
const EARLY_KEYSTROKES = 15;
/** The server resumes the check between two keystrokes. */
const GAP_MS = 80;

const LOAD = `import { load } from "./dist/toolkit.js";
const doc = (await load()).parse("それは義埋だ。");
doc.diagnostics();
const start = performance.now();
doc.diagnostics({ rules: ["typos"] });
console.log(performance.now() - start);`;

const node = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", stdio: "pipe" });
const typical = (measure) => median(Array.from({ length: rounds(3) }, measure));

function command(text) {
  const folder = mkdtempSync(join(tmpdir(), "aozora-"));
  const file = join(folder, "novel.txt");
  writeFileSync(file, text);
  try {
    return typical(() => time(() => node("dist/cli.cjs", "check", "--rules", "typos", file)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** From a change to the diagnostics of its version. */
async function duringFirstCheck(text) {
  const client = await startClient({ initializationOptions: { rules } });
  await client.open(text);
  // They are sent again when the files have been read.
  await client.next();
  let [version, arrived] = [1, () => {}];
  client.connection.onNotification("textDocument/publishDiagnostics", (params) => {
    if (params.version === version) arrived();
  });
  const took = [];
  for (const position of positionsIn(text, EARLY_KEYSTROKES)) {
    await sleep(GAP_MS);
    const before = performance.now();
    version++;
    await new Promise((resolve) => {
      arrived = resolve;
      client.change({ start: position, end: position }, "あ");
    });
    took.push(performance.now() - before);
  }
  client.stop();
  return took;
}

function afterFirstCheck(aozora, text) {
  const doc = aozora.parse(text);
  doc.diagnostics({ rules });
  const took = places(text, KEYSTROKES).map((start) =>
    time(() => {
      doc.edit({ start, end: start, text: "あ" });
      doc.diagnostics({ rules, limit: 100, around: start });
    }),
  );
  doc.dispose();
  return took;
}

export async function typos(novels, aozora) {
  const rows = [];
  for (const {
    name,
    texts: [text],
  } of novels) {
    const [early, later] = [await duringFirstCheck(text), afterFirstCheck(aozora, text)];
    rows.push({
      work: name,
      "`check` (s)": seconds(command(text)),
      "keystroke during the first check (ms)": ms(median(early)),
      "slowest of those (ms)": ms(Math.max(...early)),
      "edit after it (ms)": ms(median(later)),
    });
  }
  table("The set typos", rows);
  const loading = typical(() => Number(node("--input-type=module", "--eval", LOAD)));
  console.log(`\nLoading the model takes ${ms(loading)} ms, once in each process.`);
}
