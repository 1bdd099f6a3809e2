// Builds a corpus of FOLDER, and checks its bodies and its fields. Where ID.official.html lies
// beside a work, its title and author are compared too.

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "parse5";
import { argument } from "./support/inputs.mjs";

const folder = argument("node scripts/check/corpus.mjs FOLDER [OUT]");
const out = process.argv[3] ?? "out/corpus";
execFileSync(process.execPath, ["dist/cli.js", "corpus", folder, "--out", out], {
  stdio: "inherit",
});
const works = readFileSync(join(out, "works.jsonl"), "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => JSON.parse(line));

const all = (node) => [node, ...(node.childNodes ?? []).flatMap(all)];
const textOf = (node) =>
  /^r[tp]$/.test(node.tagName) ? "" : (node.value ?? (node.childNodes ?? []).map(textOf).join(""));

/** Undefined if there is no page, or it shows the field with an image or a note. */
function agrees(work, field) {
  const page = join(folder, work.source_path.replace(/\.txt$/, ".official.html"));
  if (!existsSync(page)) return undefined;
  const head = readFileSync(page, "utf8").split('class="main_text"')[0];
  const element = all(parse(head)).find(({ attrs }) =>
    attrs?.some(({ name, value }) => name === "class" && value === field),
  );
  const official = element ? textOf(element).trim() : "";
  return official.includes("※") ? undefined : official === work[field];
}

const body = ({ id }) => readFileSync(join(out, "texts", `${id}.txt`), "utf8");

const CHECKS = [
  ["title", 99, (work) => agrees(work, "title")],
  ["author", 99, (work) => agrees(work, "author")],
  ["source edition", 98, (work) => work.source_edition !== ""],
  [
    "no legend",
    100,
    (work) => !/^(【テキスト中に現れる|［表記について］|《》：ルビ)/m.test(body(work)),
  ],
  ["no colophon", 100, (work) => !/^(底本：|青空文庫作成ファイル)/m.test(body(work))],
  // A colophon that swallowed part of the body would be long, and start far from its credits.
  ["colophon under 100 lines", 0, (work) => work.colophon.split("\n").length < 100],
  ["no annotation", 99, (work) => !body(work).includes("［＃")],
];

for (const [name, floor, passes] of CHECKS) {
  const results = works
    .map((work) => [work.id, passes(work)])
    .filter(([, passed]) => passed !== undefined);
  const failed = results.filter(([, passed]) => !passed).map(([id]) => id);
  const share = 100 - (100 * failed.length) / Math.max(1, results.length);
  if (results.length > 0)
    console.log(
      `${name}: ${share.toFixed(2)} % of ${results.length}  ${failed.slice(0, 40).join(" ")}`,
    );
  if (share < floor) process.exitCode = 1;
}
