// Commands on many works, each against the plainest command that reads as much.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median, ms, table } from "./measure.mjs";

const ROUNDS = 3;

export function run(args) {
  const preload = ["--import", "./bench/usage.mjs", "--import", "./bench/peak-memory.mjs"];
  const { stdout, stderr } = spawnSync(process.execPath, [...preload, "dist/cli.cjs", ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  const [cpu, memory] = [stdout, stderr].map((text) => Number(text.trimEnd().split("\n").at(-1)));
  return { cpu, memory };
}

/** The first command is the one that the others are set against. */
function compare(title, commands) {
  const rounds = Array.from({ length: ROUNDS }, () => Object.values(commands).map(run));
  const of = (index, key) => median(rounds.map((round) => round[index][key]));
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
    "a reading": ["query", '((reading) @reading (#eq? @reading "あなた"))', works],
    "every emphasis": ["query", "(emphasis target: (_) @word)", works],
    "every ruby, as matches": [
      "query",
      "(ruby base: (_) @base reading: (_) @reading)",
      works,
      "--matches",
      "--csv",
    ],
  });
}
