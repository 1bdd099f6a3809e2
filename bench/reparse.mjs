// The grammar on the plain tree-sitter runtime, as Neovim and Helix pay for it.

import { createRequire } from "node:module";
import { bodyStart, OPENER } from "./edits.mjs";
import { median, ms, places, table, time } from "./measure.mjs";

const ORIGIN = { row: 0, column: 0 };
const POINTS = { startPosition: ORIGIN, oldEndPosition: ORIGIN, newEndPosition: ORIGIN };

function measure(parser, name, text, top) {
  // An editor hands over its text in pieces too.
  const parse = (old) => parser.parse((at) => text.slice(at, at + 1024), old);
  let tree;
  const first = time(() => {
    tree = parse();
  });
  const type = (start, end, typed) => {
    text = text.slice(0, start) + typed + text.slice(end);
    text.charCodeAt(0);
    tree.edit({
      startIndex: start,
      oldEndIndex: end,
      newEndIndex: start + typed.length,
      ...POINTS,
    });
    return time(() => {
      tree = parse(tree);
    });
  };
  const opening = [1, 2, 3].map(() => {
    type(top, top, "\n");
    const slowest = Math.max(
      ...[...OPENER].map((character, i) => type(top + i, top + i, character)),
    );
    type(top, top + OPENER.length + 1, "");
    return slowest;
  });
  const took = places(text, 300).map((at) => type(at, at, "あ"));
  return {
    work: name,
    "first parse": ms(first),
    median: ms(median(took)),
    "opening a container": ms(median(opening)),
  };
}

export function reparse(novels, aozora) {
  const require = createRequire(import.meta.url);
  const parser = new (require("tree-sitter"))();
  parser.setLanguage(require("../bindings/node/index.cjs"));
  const rows = novels.map(({ name, texts: [text] }) =>
    measure(parser, name, text, bodyStart(aozora.parse(text))),
  );
  table("A keystroke on the plain tree-sitter runtime, in ms", rows);
}
