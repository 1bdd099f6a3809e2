// Binds a book as a PDF, with the installed fonts where there are any, and otherwise with our own.

import * as vscode from "vscode";
import { isFontFile } from "../../../ts/files/parse-settings.ts";
import { Failure, type Report, saidBy } from "../../../ts/report/report.ts";
import { filled, words } from "../../../ts/report/words.ts";
import { type FontSources, loadFonts, usable } from "../../../ts/typeset/fonts/load.ts";
import { type FontSource, facesIn, readerOf } from "../../../ts/typeset/fonts/sfnt.ts";
import type { Platform } from "./connection.ts";
import { nameOf } from "./files.ts";
import type { Binding } from "./save-book.ts";

// biome-ignore format: a table
const SAID = {
  saved: words("Saved 「{title}」 as a PDF.", "「{title}」を PDF で保存しました。"),
  badFont: words("The font {file} cannot be read: {reason}", "フォント {file} を読み込めません: {reason}"),
  byName: words("A browser cannot use the installed font {font}. In aozora.toml, set font to a font file in the folder, or leave it out.", "ブラウザーではインストール済みのフォント {font} を使えません。aozora.toml の font にフォルダー内のフォントファイルを指定するか、font の行を削除してください。"),
};

async function facesAt(uri: vscode.Uri): Promise<FontSource[]> {
  const file = nameOf(uri);
  const bytes = await vscode.workspace.fs.readFile(uri).then(undefined, (error: unknown) => {
    throw new Failure(filled(SAID.badFont, { file, reason: saidBy(error) }));
  });
  return usable(facesIn(readerOf(bytes)), file);
}

async function sourcesFor(
  font: string | undefined,
  { findFonts }: Platform,
  ours: vscode.Uri,
): Promise<FontSources> {
  const file = font && isFontFile(font) ? vscode.Uri.parse(font) : undefined;
  if (findFonts && (!file || file.scheme === "file")) {
    try {
      return findFonts(file?.fsPath ?? font);
    } catch (error) {
      if ((saidBy(error) as Report).code !== "no-japanese-font") throw error;
    }
  }
  if (font && !file) throw new Failure(filled(SAID.byName, { font }));
  return { faces: [...(file ? await facesAt(file) : []), ...(await facesAt(ours))] };
}

export const pdfBinding = (platform: Platform, extension: vscode.Uri): Binding => ({
  name: "PDF",
  extension: "pdf",
  saved: SAID.saved,
  async bind(book, settings) {
    const ours = vscode.Uri.joinPath(extension, "mincho.ttf");
    const fonts = await loadFonts(await sourcesFor(settings.font, platform, ours));
    const { pdfOf } = await import("../../../ts/pdf/book.ts");
    return (await pdfOf(book, fonts, settings)).bytes;
  },
});
