import { readdirSync, readFileSync } from "node:fs";
import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { SAMPLE, using } from "../helpers.js";

const files = (ending) =>
  readdirSync("editors", { recursive: true })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(ending));

const captures = (file, text) =>
  using(text, (doc) => doc.query(readFileSync(`editors/${file}`, "utf8")));

const HIGHLIGHTS = {
  neovim: "neovim/queries/aozora/highlights.scm",
  helix: "helix/queries/aozora/highlights.scm",
  zed: "zed/languages/aozora/highlights.scm",
  emacs: "emacs/highlights.scm",
};
const OUTLINES = {
  "emacs/tags.scm": "definition.section",
  "zed/languages/aozora/outline.scm": "item",
};
const FOLDS = "neovim/queries/aozora/folds.scm";

// biome-ignore format: a text, the node in it, and that node's capture in each editor, in the order of HIGHLIGHTS
const COLOURS = [
  ["題\n\n字\n\n底本：「本」社", "colophon", "markup.raw.block", "markup.raw.block", "text.literal", "shadow"],
  ["字《じ》", "base", "variable.member", "variable.other.member", "variable.special", "font-lock-variable-name-face"],
  ["字《じ》", "reading", "string", "string", "string", "font-lock-string-face"],
  ["字《じ》", "《", "punctuation.bracket", "punctuation.bracket", "punctuation.bracket", "font-lock-bracket-face"],
  ["※［＃米印、1-2-8］", "gaiji", "constant", "constant", "constant", "font-lock-constant-face"],
  ["〔cafe'〕", "accent", "string.special", "string.special", "string.special", "font-lock-regexp-face"],
  ["ゆる／＼", "kunojiten", "string.escape", "constant.character.escape", "string.escape", "font-lock-escape-face"],
  ["空［＃「空」に傍点］", "emphasis", "attribute", "attribute", "attribute", "font-lock-preprocessor-face"],
  ["空［＃「空」に傍点］", "target", "markup.quote", "markup.quote", "label", "font-lock-doc-markup-face"],
  ["［＃太字］", "bold", "markup.strong", "markup.bold", "emphasis.strong", "bold"],
  ["［＃斜体］", "italic", "markup.italic", "markup.italic", "emphasis", "italic"],
  ["［＃大きな文字終わり］", "size", "type", "type", "type", "font-lock-type-face"],
  ["一［＃「一」は中見出し］", "heading", "markup.heading", "markup.heading", "title", "font-lock-builtin-face"],
  ["［＃３字下げ］字", "indent", "keyword", "keyword", "keyword", "font-lock-keyword-face"],
  ["［＃３字下げ］字", "amount", "number", "constant.numeric", "number", "font-lock-number-face"],
  ["［＃改ページ］", "page_break", "punctuation.special", "punctuation.special", "punctuation.special", "font-lock-delimiter-face"],
  ["［＃割り注］", "warichu", "function", "function", "function", "font-lock-function-name-face"],
  ["登［＃レ］山", "kaeriten", "operator", "operator", "operator", "font-lock-operator-face"],
  ["尺［＃「尺」に「フィート」の注記］", "side_note", "property", "label", "property", "font-lock-property-name-face"],
  ["［＃図（a.png）入る］", "image", "markup.link", "markup.link.text", "link_text", "link"],
  ["［＃図（a.png）入る］", "path", "markup.link.url", "markup.link.url", "link_uri", "link"],
  ["睛［＃「睛」はママ］", "sic", "comment.documentation", "comment.block.documentation", "comment.doc", "font-lock-doc-face"],
  ["［＃未定］", "note", "comment", "comment", "comment", "font-lock-comment-face"],
  ["字》", "stray", "comment.error", "error", "hint", "font-lock-warning-face"],
];

const WORK = `題

［＃３字下げ］上［＃「上」は大見出し］
［＃中見出し］霧《きり》の朝［＃中見出し終わり］
［＃ここから２字下げ］
字
［＃ここで字下げ終わり］
［＃ここから中見出し］
峠
［＃ここで中見出し終わり］
字

底本：「本」社
`;

test("every query of an editor is tested here", () => {
  expect(files(".scm").sort()).toEqual(
    [...Object.values(HIGHLIGHTS), ...Object.keys(OUTLINES), FOLDS].sort(),
  );
});

test.each(Object.keys(HIGHLIGHTS))("%s gets its own name for each kind of notation", (editor) => {
  const column = Object.keys(HIGHLIGHTS).indexOf(editor);
  const found = COLOURS.map(([text, node]) => [
    node,
    ...captures(HIGHLIGHTS[editor], text)
      .filter(({ type }) => type === node)
      .map(({ name }) => name),
  ]);
  expect(found).toEqual(COLOURS.map(([, node, ...names]) => [node, names[column]]));
  expect(captures(HIGHLIGHTS[editor], "地の文。")).toEqual([]);
});

test.each(Object.entries(OUTLINES))("%s names each form of heading", (file, item) => {
  const found = captures(file, WORK);
  const named = (wanted) => found.filter(({ name }) => name === wanted);
  expect(named("name").map(({ text }) => text.trim())).toEqual(["上", "霧", "峠"]);
  expect(named(item).map(({ type }) => type)).toEqual(["heading", "line", "container"]);
  expect(found).toHaveLength(6);
});

test("Neovim folds the legend, chapters, containers and the colophon", () => {
  const folds = (text) =>
    captures(FOLDS, text).map(({ name, type, text }) => `@${name} ${type} ${text.split("\n")[0]}`);
  expect(folds(SAMPLE)[0]).toMatch(/^@fold legend -+$/);
  expect(folds(WORK)).toEqual([
    "@fold chapter ［＃３字下げ］上［＃「上」は大見出し］",
    "@fold chapter ［＃中見出し］霧《きり》の朝［＃中見出し終わり］",
    "@fold container ［＃ここから２字下げ］",
    "@fold chapter ［＃ここから中見出し］",
    "@fold container ［＃ここから中見出し］",
    "@fold colophon 底本：「本」社",
  ]);
});

test.each(files(".toml").filter((file) => !file.endsWith("Cargo.toml")))(
  "%s is TOML that names the grammar",
  (file) => {
    expect(JSON.stringify(parse(readFileSync(`editors/${file}`, "utf8")))).toContain('"aozora"');
  },
);
