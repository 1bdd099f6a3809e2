import { spawnSync } from "node:child_process";
import { UsageError } from "../files/errors.ts";
import { installHint } from "../files/install-hints.ts";
import { Failure } from "../report/report.ts";
import { filled, message, words } from "../report/words.ts";
import type { Row } from "./csv.ts";

// biome-ignore format: a table
const SAYS = {
  failed: words("MeCab failed: {reason}", "MeCab の実行に失敗しました: {reason}"),
  tooLong: message("its output is too long", "出力が長すぎます"),
  missing: words("MeCab is not installed. {hint}", "MeCab がインストールされていません。{hint}"),
  charset: words("MeCab needs a dictionary in UTF-8. {hint}", "MeCab には UTF-8 の辞書が必要です。{hint}"),
};

export type Tokenizer = "intl" | "mecab";

/** Both tokenizers slow down on long input, and no word runs over the end of a sentence. */
const sentences = (text: string): [line: number, sentence: string][] =>
  text
    .split("\n")
    .flatMap((line, index) =>
      (line.match(/[^。]{1,1000}。?|。/gu) ?? []).map((sentence): [number, string] => [
        index + 1,
        sentence,
      ]),
    );

function withIntl(text: string): Row[] {
  const segmenter = new Intl.Segmenter("ja", { granularity: "word" });
  const rows: Row[] = [["line", "word"]];
  for (const [line, sentence] of sentences(text)) {
    for (const { segment } of segmenter.segment(sentence))
      if (segment.trim() !== "") rows.push([line, segment]);
  }
  return rows;
}

function withMecab(text: string): Row[] {
  const all = sentences(text);
  const input = all.map(([, sentence]) => `${sentence}\n`).join("");
  const { stdout, stderr, status } = spawnSync("mecab", [], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 29 - 64,
  });
  if (status !== 0)
    throw new Failure(filled(SAYS.failed, { reason: stderr?.trim() || SAYS.tooLong }));
  const rows: Row[] = [["line", "word", "part_of_speech", "features"]];
  let index = 0;
  for (const row of stdout.split("\n")) {
    const [word, features] = row.split("\t");
    if (row === "EOS") index++;
    else if (features && word.trim() !== "")
      rows.push([all[index][0], word, features.split(",")[0], features]);
  }
  return rows;
}

/** With a header row. `line` is that of the clean text. */
export const tokenize = (text: string, tokenizer: Tokenizer): Row[] =>
  tokenizer === "mecab" ? withMecab(text) : withIntl(text);

/** What the words depend on, so that a new dictionary has them made again. */
export function tokenizerVersion(tokenizer: Tokenizer): string {
  if (tokenizer === "intl") return `ICU ${process.versions.icu}`;
  const { stdout, error } = spawnSync("mecab", ["-D"], { encoding: "utf8" });
  if (error) throw new UsageError(filled(SAYS.missing, { hint: installHint("mecab") }));
  if (!/^charset:\s*utf-?8/im.test(stdout))
    throw new UsageError(filled(SAYS.charset, { hint: installHint("mecab") }));
  return `MeCab, dictionary of ${/^size:\s*(\d+)/m.exec(stdout)?.[1]} words`;
}
