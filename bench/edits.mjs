// Edits through the API.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { median, ms, places, quantile, table, time, times } from "./measure.mjs";

const SCREEN = 2000;
const KEYSTROKES = 300;

/** One edit, with diagnostics and a screen of highlights. */
function keystroke(doc, start, text, options) {
  return time(() => {
    doc.edit({ start, end: start, text });
    doc.diagnostics(options && { ...options, limit: 100, around: start });
    doc.highlights({ start: start - SCREEN / 2, end: start + SCREEN / 2 });
  });
}

export const OPENER = "［＃ここから太字］";

export const bodyStart = (doc) =>
  doc.text.indexOf("\n", doc.folds().find(({ kind }) => kind === "legend")?.end ?? 0) + 1;

/** The slowest keystroke of typing a line at the top of the body. */
function worst(doc, line) {
  const at = bodyStart(doc);
  const rounds = [1, 2, 3].map(() => {
    doc.edit({ start: at, end: at, text: "\n" });
    const slowest = Math.max(...[...line].map((character, i) => keystroke(doc, at + i, character)));
    doc.edit({ start: at, end: at + line.length + 1, text: "" });
    return slowest;
  });
  return median(rounds);
}

function firstEdit(aozora, text) {
  const doc = aozora.parse(text);
  const took = keystroke(doc, text.length >> 1, "あ");
  doc.dispose();
  return took;
}

const HIGHLIGHTS = readFileSync(new URL("../queries/highlights.scm", import.meta.url), "utf8");

function measure(aozora, name, text, baseline) {
  const first = median([1, 2, 3, 4, 5].map(() => firstEdit(aozora, text)));
  const doc = aozora.parse(text);
  const took = places(text, KEYSTROKES).map((at) => keystroke(doc, at, "あ"));
  const queries = places(text, 100).map((start) => {
    doc.edit({ start, end: start, text: "あ" });
    return time(() => doc.query(HIGHLIGHTS, { start, end: start + SCREEN }));
  });
  const folds = places(text, 100).map((start) =>
    time(() => {
      doc.edit({ start, end: start, text: "あ" });
      doc.folds();
    }),
  );
  const opening = worst(doc, OPENER);
  const row = {
    work: name,
    runtime: aozora.runtime,
    median: ms(median(took)),
    "99th": ms(quantile(took, 0.99)),
    "speed-up": times(baseline / median(took)),
    "first edit": ms(first),
    "opening a container": ms(opening),
    "typing a heading": ms(worst(doc, "序［＃「序」は大見出し］")),
    "speed-up of the slowest": times(baseline / Math.max(first, opening)),
    "query of a screen": ms(median(queries)),
    "edit and folds": ms(median(folds)),
  };
  doc.dispose();
  return row;
}

/** With the server's limit on the findings of a rule. `LIBRARY` names a corpus, whose rules are then on too. */
function proofreading(aozora, name, text, baseline) {
  const library = process.env.LIBRARY && readFileSync(join(process.env.LIBRARY, "library.bin"));
  const options = {
    rules: ["transcriber", "novel"],
    orthography: text.split("國").length > text.split("国").length ? "old" : "new",
    library,
  };
  const doc = aozora.parse(text);
  const first = keystroke(doc, 0, "", options);
  const findings = doc.diagnostics(options).length;
  const took = places(text, KEYSTROKES).map((at) => keystroke(doc, at, "あ", options));
  doc.dispose();
  return {
    work: name,
    findings,
    "first check": ms(first),
    median: ms(median(took)),
    "99th": ms(quantile(took, 0.99)),
    "speed-up": times(baseline / median(took)),
  };
}

/** The body ten times over, between the one header and colophon. */
export function tenfold(text) {
  const [start, end] = [text.lastIndexOf("-\r\n", 5000) + 3, text.lastIndexOf("底本：")];
  return end < start
    ? text.repeat(10)
    : text.slice(0, start) + text.slice(start, end).repeat(10) + text.slice(end);
}

export async function edits(novels, runtimes, reference) {
  const [rows, proofread] = [[], []];
  for (const { name, texts } of novels) {
    const rounds = [];
    while (rounds.length < 3) rounds.push(await reference.time(texts));
    const baseline = median(rounds);
    for (const aozora of runtimes) rows.push(measure(aozora, name, texts[0], baseline));
    proofread.push(proofreading(runtimes[0], name, texts[0], baseline));
  }
  table(`A keystroke with all diagnostics and ${SCREEN} characters of highlights, in ms`, rows);
  table("A keystroke with the sets transcriber and novel on, in ms", proofread);
}
