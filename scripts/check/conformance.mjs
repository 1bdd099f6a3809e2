// All vectors of each revision pass, also with other words in them, and the reference's nodes and pairs are ours.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const shared = process.argv[2];
const cli = (...args) =>
  spawnSync("node", ["dist/cli.js", ...args], { encoding: "utf8", maxBuffer: 2 ** 28 }).stdout;

// Each word has a stand-in of the same length and script, so that offsets hold.
// biome-ignore format: a table
const WORDS = { 青空: "夜霧", 青梅: "紅葉", おうめ: "もみじ", 強調: "峠道", 重要: "郵便", 序章: "終幕", 段落: "手紙", 甲: "松", 明治: "慶応", 革命: "維新" };
const swap = (text) =>
  Object.entries(WORDS).reduce((all, [word, other]) => all.replaceAll(word, other), text);
const names = readdirSync(`${shared}/vectors`).filter((name) => name !== "LICENSE");

/** Writes a revision's vectors to a folder. `vectors-REVISION` holds only those that it changes. */
function gather(revision, label, edit = (text) => text) {
  const folder = `out/conformance/${revision}/${label}`;
  for (const name of names) {
    const changed = `${shared}/vectors-${revision}/${name}/vector.json`;
    const file = existsSync(changed) ? changed : `${shared}/vectors/${name}/vector.json`;
    mkdirSync(`${folder}/${name}`, { recursive: true });
    writeFileSync(`${folder}/${name}/vector.json`, edit(readFileSync(file, "utf8")));
  }
  return folder;
}

const passes = (folder, revision) =>
  Number(
    /\n(\d+) passed, \d+ failed\n$/.exec(cli("conformance", folder, "--revision", revision))?.[1],
  );
// Only under a547306 do the parsers get accents as they were typed, and there their spans may differ.
const LEAST = { f02014d: 0.995, a547306: 0.994 };
const REFERENCE = "python3 scripts/reference-adapter.py";

for (const [revision, other] of [
  ["f02014d", "a547306"],
  ["a547306", "f02014d"],
]) {
  const vectors = gather(revision, "vectors");
  const { agreement } = JSON.parse(
    cli("compare", `${shared}/works`, "--json", "--revision", revision, "--run", REFERENCE),
  );
  const agrees = ({ shared, theirs }) => shared / theirs >= LEAST[revision];
  const checks = {
    vectors: passes(vectors, revision) === names.length,
    swapped: passes(gather(revision, "swapped", swap), revision) === names.length,
    differsFromOther: passes(vectors, other) === names.length - 4,
    nodes: agrees(agreement.nodes),
    pairs: agrees(agreement.pairs),
  };
  console.log(revision, agreement, checks);
  if (!Object.values(checks).every(Boolean)) process.exitCode = 1;
}
