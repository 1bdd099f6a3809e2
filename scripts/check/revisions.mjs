// What a547306 changes are rules: on variants of each changed vector, we give what the reference does.

import { execFileSync } from "node:child_process";
import { inspect } from "../../dist/conformance.js";
import { load } from "../../dist/toolkit.js";

/** Every text that takes one piece from each list. */
const product = (...lists) =>
  lists.reduce((texts, list) => texts.flatMap((text) => list.map((piece) => text + piece)), [""]);

const BEFORE = [
  "",
  "霧",
  "｜峠《とうげ》の\n",
  "𠮷野\r\n\r\n\r\n",
  "〔e'te'〕\r",
  "［＃改ページ］\n",
];
const AFTER = ["", "と｜谷《たに》", "\r\n雲［＃「雲」に傍点］\r\n", "\n\n\n［＃３字下げ］〔a`〕"];
const BLOCKS = ["２字下げ", "地付き", "太字", "斜体", "２０字詰め"];
const opener = (name) => `［＃ここから${name}］`;
const closer = (name) => `［＃ここで${name.replace(/^[０-９]+/, "")}終わり］`;
const LEFT_OPEN = ["［＃改行天付き、折り返して３字下げ］", ...BLOCKS.map(opener)];

// biome-ignore format: a table
const KINDS = {
  accents: product(["〔ae&〕", "〔OE&uvre〕", "〔ru^e a` co^te'〕", "〔s&〕と〔u:ber〕", "〔plain〕"], ["", "川《かわ》", "」"]),
  "blocks left open": product(LEFT_OPEN, ["", "\n歌\n", "［＃ここから太字］歌［＃ここで太字終わり］"], ["", ...LEFT_OPEN]),
  closers: product(BLOCKS.map(opener), ["歌", "\r\n｜歌《うた》\r\n"], BLOCKS.map(closer)),
  "nested ruby": product(["｜山", "山", "｜やま"], ["《や《ま》》", "《や《ま》みち》", "《ヤマ《やま》、山》", "《やま》"]),
  brackets: product(["「", "［", "≪", "」", "》", "「」"], ["", "あ", "\n｜歌《うた》"]),
};

const ASK = `
import json, sys
from aozora import Document
def reply(text):
    document = Document(text)
    found = {"html": document.to_html(), "serialize": document.to_source()}
    for axis in ("nodes", "pairs", "container_pairs", "diagnostics"):
        found[axis] = json.loads(getattr(document, axis + "_json")())["data"]
    return found
json.dump([reply(text) for text in json.load(sys.stdin.buffer)], sys.stdout)`;

// Lists are sorted, since the reference orders diagnostics by position, and §9.6 by phase.
const brief = (value) =>
  typeof value === "string"
    ? value
    : JSON.stringify(
        value
          .map(({ kind, code = kind.replaceAll("_", "-"), span, open, close }) =>
            [
              code,
              ...[span, open, close].flatMap((each) => (each ? [each.start, each.end] : [])),
            ].join(),
          )
          .sort(),
      );

const aozora = await load();
for (const [kind, cores] of Object.entries(KINDS)) {
  const texts = product(BEFORE, cores, AFTER);
  const replies = JSON.parse(
    execFileSync("python3", ["-c", ASK], { input: JSON.stringify(texts), maxBuffer: 2 ** 28 }),
  );
  const agreed = { f02014d: 0, a547306: 0 };
  for (const [index, text] of texts.entries()) {
    const document = aozora.parse(text);
    for (const revision of Object.keys(agreed)) {
      const ours = inspect(document, { revision });
      const theirs = replies[index];
      const axis = Object.keys(ours).find((each) => brief(ours[each]) !== brief(theirs[each]));
      if (!axis) agreed[revision]++;
      else if (revision === "a547306") {
        console.error(
          JSON.stringify({ axis, text, ours: brief(ours[axis]), theirs: brief(theirs[axis]) }),
        );
        process.exitCode = 1;
      }
    }
    document.dispose();
  }
  console.log(`${kind}: of ${texts.length} texts, all six axes agree on`, agreed);
}
