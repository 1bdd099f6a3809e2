// The files that the examples speak of, and a way to run an example among them.

import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { zipSync } from "fflate";
import { cli } from "../command.js";
import { folder } from "../folder.js";
import { SAMPLE } from "../helpers.js";
import { wordsOf } from "./pages.js";

const FONT = "node_modules/@expo-google-fonts/noto-serif-jp/400Regular/NotoSerifJP_400Regular.ttf";

const CHAPTER = "［＃３字下げ］朝［＃「朝」は中見出し］\n\n　峠《とうげ》の霧《きり》が晴れた。\n";
const WORK = `霧の朝\n筆名\n\n${CHAPTER}　静か［＃「静か」に傍点］な山《やま》の村だ。\n\n\n\n底本：「霧の朝」霧書房\n`;

const CATALOG = `作品ID,作品名読み,副題読み,分類番号,文字遣い種別,作品著作権フラグ,姓,名,姓読み,名読み,役割フラグ,生年月日,没年月日
000001,きりのあさ,,NDC 913,新字新仮名,なし,筆,名,ひつ,めい,著者,1850-02-03,1900-04-05
`;

export const EASY_RUBY = '(ruby base: (_) @base (#any-of? @base "山" "川"))';

const named = (names, content) => names.split(" ").map((name) => [name, content]);

const FILES = Object.fromEntries([
  ...named("corpus/sample.aozora works/sample.aozora", SAMPLE),
  ...named("作品.txt 入力.txt aozorabunko_text/cards/000001/files/1_ruby.txt", WORK),
  ...named("OCR.txt 校正後.txt 投稿版.txt", WORK.replace("村", "材")),
  ...named("chapters/1.txt 原稿/1.txt 原稿/第1話.txt 原稿/第2話.txt", CHAPTER),
  ["括弧書き.txt", "　峠（とうげ）の霧が晴れた。\n"],
  ["作品.md", "# 朝\n\n　峠《とうげ》の**霧**が晴れた。\n"],
  ["作品.html", "<p><ruby>峠<rt>とうげ</rt></ruby>の霧が晴れた。</p>"],
  ["作品.zip", zipSync({ "work.txt": Buffer.from(WORK) })],
  ["原稿/表紙.png", readFileSync("docs/editor.png")],
  ["list_person_all_extended_utf8.zip", zipSync({ "list.csv": Buffer.from(CATALOG) })],
]);

/** What would wait for ever, change the user's editor or need an installed font is spared that. */
function contained(args) {
  if (args[0] === "setup") return [...args, "--dry-run"];
  if (args[0] === "book" && args.some((word) => /(^|\.)pdf$/.test(word)))
    return [...args, "--font", resolve(FONT)];
  return args.filter((word) => word !== "--watch");
}

/** Runs a line in a new folder, which also has the `files`. No shell is needed. */
export function runExample(line, files = {}) {
  const cwd = folder({ ...FILES, ...files });
  const args = wordsOf(line).slice(1);
  if (args.includes("--library"))
    cpSync("test/released/0.2.0/corpus", join(cwd, args[args.indexOf("--library") + 1]), {
      recursive: true,
    });
  const home = { HOME: cwd, USERPROFILE: cwd, XDG_CONFIG_HOME: cwd, XDG_DATA_HOME: cwd };
  return cli(contained(args), { cwd, input: "", env: home });
}
