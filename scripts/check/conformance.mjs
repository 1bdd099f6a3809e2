// All vectors pass, also with other words in them, and the reference's nodes and pairs are ours.

import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const shared = process.argv[2];
const cli = (...args) =>
  spawnSync("node", ["dist/cli.js", ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;

// Each word has a stand-in of the same length and script, so that offsets hold.
// biome-ignore format: a table
const WORDS = { 青空: "夜霧", 青梅: "紅葉", おうめ: "もみじ", 強調: "峠道", 重要: "郵便", 序章: "終幕", 段落: "手紙", 甲: "松", 明治: "慶応", 革命: "維新" };
const swap = (text) =>
  Object.entries(WORDS).reduce((all, [word, other]) => all.replaceAll(word, other), text);
const names = readdirSync(`${shared}/vectors`).filter((name) => name !== "LICENSE");
for (const name of names) {
  mkdirSync(`out/swapped/${name}`, { recursive: true });
  writeFileSync(
    `out/swapped/${name}/vector.json`,
    swap(readFileSync(`${shared}/vectors/${name}/vector.json`, "utf8")),
  );
}

const allPass = (folder) =>
  cli("conformance", folder).endsWith(`\n${names.length} passed, 0 failed\n`);
const { agreement } = JSON.parse(
  cli("compare", `${shared}/works`, "--json", "--run", "python3 scripts/reference-adapter.py"),
);
const agrees = ({ shared, theirs }) => shared / theirs >= 0.995;
const checks = {
  vectors: allPass(`${shared}/vectors`),
  swapped: allPass("out/swapped"),
  nodes: agrees(agreement.nodes),
  pairs: agrees(agreement.pairs),
};
console.log(agreement, checks);
process.exitCode = Object.values(checks).every(Boolean) ? 0 : 1;
