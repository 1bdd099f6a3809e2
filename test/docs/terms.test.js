import { expect, test } from "vitest";
import { JAPANESE, read } from "./pages.js";

/** Each term of the glossary in docs/ja/README.md, with the other spellings that it has elsewhere. */
const TERMS = {
  フォルダー: /フォルダ(?!ー)|ディレクトリ/,
  エディター: /エディタ(?!ー)/,
  サーバー: /サーバ(?!ー)/,
  ブラウザー: /ブラウザ(?!ー)/,
  ユーザー: /ユーザ(?!ー)/,
  パーサー: /パーサ(?!ー)|パーザ/,
  プレビュー: /プレビュ(?!ー)|プレヴュー/,
  クエリ: /クエリー|クェリ/,
  規則: /ルール/,
  規則セット: /規則の組(?!み)/,
  親文字: /親字|ベース文字/,
  傍点: /圏点/,
  注記: /註記|アノテーション/,
  オプション: /(?<!著作権|役割)フラグ(?!メント)/,
  文字コード: /エンコーディング/,
  縦書き: /縦書(?!き)|たて書き/,
};

test.each(JAPANESE)("%s spells each term in one way", (page) => {
  const slips = read(page)
    .split("\n")
    .flatMap((line, index) =>
      Object.entries(TERMS)
        .filter(([, other]) => other.test(line))
        .map(([term, other]) => `${index + 1}: ${other.exec(line)[0]} → ${term}`),
    );
  expect(slips).toEqual([]);
});
