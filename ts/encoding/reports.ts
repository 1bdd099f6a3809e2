// What can be wrong with a text's bytes.

import { reporter } from "../report/report.ts";
import { words } from "../report/words.ts";

/** For a code whose reports differ too much to share a sentence. */
export const REASON = words("{reason}", "{reason}");

// biome-ignore format: a table
export const encodingReport = reporter("error", {
  undecodable: { ...REASON,
    why: words("The bytes are not valid in the encoding. Name the right one with --encoding, or save the file as UTF-8.", "その文字コードでは読めないバイトがあります。--encoding で正しい文字コードを指定するか、UTF-8 で保存し直してください。") },
  binary: { ...REASON,
    why: words("The file is not plain text. Save its text as a .txt file.", "テキストファイルではありません。本文を .txt ファイルとして保存してください。") },
  "too-large": { ...REASON,
    why: words("The size of a text is limited, so that memory does not run out. Split the file.", "メモリー不足を防ぐため、テキストの大きさには上限があります。ファイルを分割してください。") },
  "too-deep": { ...REASON,
    why: words("Annotations or elements are nested too deeply. Look for ones that are never closed.", "注記または要素の入れ子が深すぎます。閉じ忘れがないか確認してください。") },
  unencodable: { ...REASON,
    why: words("A file is rewritten in its own encoding, which lacks one of the new characters. Save it as UTF-8 first.", "ファイルは元の文字コードで書き換えますが、その文字コードにない文字があります。先に UTF-8 で保存し直してください。") },
  "ambiguous-encoding": { severity: "warning",
    ...words("read as {encoding}, but it could be {rival}; name the encoding to be sure", "{encoding} として読み込みましたが、{rival} の可能性もあります。文字コードを指定してください"),
    why: words("The bytes make sense in two encodings. Name the right one with --encoding or in aozora.toml.", "二つの文字コードのどちらでも読めるファイルです。--encoding または aozora.toml で文字コードを指定してください。") },
});
