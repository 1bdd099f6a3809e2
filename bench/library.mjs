// Commands on many works.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./command.mjs";
import { median, ms, rounds, seconds, table } from "./measure.mjs";

const ROUNDS = rounds(3);

const READING = '((reading) @reading (#eq? @reading "あなた"))';
const EMPHASIS = "(emphasis target: (_) @word)";

/** The first command is the one that the others are set against. */
function compare(title, commands) {
  const results = Array.from({ length: ROUNDS }, () => Object.values(commands).map(run));
  const of = (index, key) => median(results.map((round) => round[index][key]));
  const rows = Object.keys(commands).map((command, index) => ({
    command,
    "CPU ms": ms(of(index, "cpu")),
    ratio: (of(index, "cpu") / of(0, "cpu")).toFixed(2),
    "peak MB": ms(of(index, "memory")),
  }));
  table(title, rows);
}

export function books(works) {
  const out = mkdtempSync(join(tmpdir(), "aozora-"));
  compare("A page and an EPUB of each work", {
    render: ["render", works, "-o", out],
    "book --each": ["book", "--each", works, "-o", out],
  });
  rmSync(out, { recursive: true });
}

export function queries(works) {
  compare("Queries of all the works", {
    check: ["check", works],
    "a reading": ["query", READING, works],
    "every emphasis": ["query", EMPHASIS, works],
    "every ruby, as matches": [
      "query",
      "(ruby base: (_) @base reading: (_) @reading)",
      works,
      "--matches",
      "--csv",
    ],
  });
}

/** Each command runs once, since it takes long enough to be steady. */
export function wholeLibrary(cards, count) {
  const out = mkdtempSync(join(tmpdir(), "aozora-"));
  const rows = Object.entries({
    "`check`": ["check", cards],
    "`query` for the reading あなた": ["query", READING, cards],
    "`query` for every emphasis": ["query", EMPHASIS, cards],
    "`corpus`": ["corpus", cards, "-o", join(out, "corpus")],
  }).map(([command, args]) => {
    const { elapsed, memory } = run(args);
    return { command, "time (s)": seconds(elapsed), "peak memory (MB)": Math.round(memory) };
  });
  rmSync(out, { recursive: true });
  table(`The whole library (${count} works)`, rows);
}
