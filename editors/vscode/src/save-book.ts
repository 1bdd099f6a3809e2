// Makes the manuscript's book, as the `book` command does, with what is not saved yet.

import * as vscode from "vscode";
import { SAVED, withLine } from "../../../ts/assist/words.ts";
import { assemble, authorOf, type BookSource, SourceError } from "../../../ts/book/assemble.ts";
import type { Book } from "../../../ts/book/book.ts";
import { writeEpub } from "../../../ts/book/epub/write.ts";
import { formatOf } from "../../../ts/formats/names.ts";
import { decodePath } from "../../../ts/html/escape.ts";
import type { Chapter, Manuscript, ShownSettings } from "../../../ts/lsp/protocol.ts";
import { withoutExtension } from "../../../ts/manuscript/folder.ts";
import { Failure, saidBy } from "../../../ts/report/report.ts";
import { filled, message, quoted, type Words, words } from "../../../ts/report/words.ts";
import type { Connection } from "./connection.ts";
import { isSame, nameOf, parentOf, readBeside, readBytes } from "./files.ts";
import { failureIn, inputOf, workspaceManuscript } from "./manuscript.ts";
import { NO_TEXT, noticesOf, tell } from "./tell.ts";
import { shown } from "./words.ts";

export interface Binding {
  name: string;
  extension: string;
  saved: Words<"title">;
  bind(book: Book, settings: ShownSettings): Uint8Array | Promise<Uint8Array>;
}

export const EPUB: Binding = { name: "EPUB", extension: "epub", saved: SAVED, bind: writeEpub };

// biome-ignore format: a table
const SAID = {
  which: message("What should the book hold?", "本に収録する範囲を選んでください"),
  whole: words("The whole manuscript: {count:chapter}", "原稿全体（{count} ファイル）"),
  one: message("Only this file", "このファイルのみ"),
  working: message("Making the book…", "本を作成しています…"),
  order: words("In this order: {names}", "収録順: {names}"),
  badCover: words("The cover {file} cannot be read: {reason}", "表紙の画像 {file} を読み込めません: {reason}"),
  unwritable: words("Cannot write {file}: {reason}", "{file} に書き込めません: {reason}"),
  overwrites: words("{file} is part of the manuscript. Save the book under another name.", "{file} は原稿のファイルです。別の名前で保存してください。"),
  noText: message("There is no text to make a book of.", "本文がないため、本を作成できません。"),
  guessed: words("The title is taken to be 「{title}」, and the author 「{author}」. To change them, set title and author in aozora.toml, which Aozora: Use for This Folder writes.", "題名を「{title}」、著者を「{author}」と判断しました。変更するには aozora.toml の title と author を指定してください（aozora.toml は「Aozora: このフォルダーで使う」で作成できます）。"),
  guessedTitle: words("The title is taken to be 「{title}」, with no author. To change them, set title and author in aozora.toml, which Aozora: Use for This Folder writes.", "題名を「{title}」、著者名なしと判断しました。変更するには aozora.toml の title と author を指定してください（aozora.toml は「Aozora: このフォルダーで使う」で作成できます）。"),
};

interface Plan {
  /** The title, if nothing else gives one. */
  name: string;
  folder?: vscode.Uri;
  settings: ShownSettings;
  parts: (Pick<Chapter, "path" | "settings"> & { uri: vscode.Uri; from: BookSource["from"] })[];
  notices: string[];
}

const stem = (uri: vscode.Uri): string => withoutExtension(nameOf(uri));

const wholePlan = (manuscript: Manuscript): Plan => ({
  name: manuscript.name,
  folder: vscode.Uri.parse(manuscript.folder),
  settings: manuscript.settings,
  parts: manuscript.chapters.map(({ uri, path, settings, format }) => ({
    uri: vscode.Uri.parse(uri),
    path,
    settings,
    from: format,
  })),
  notices: noticesOf(manuscript).map((notice) => notice.message),
});

async function singlePlan(connection: Connection, document: vscode.TextDocument): Promise<Plan> {
  const { uri, languageId, isUntitled } = document;
  const settings = await connection.ask("aozora/settings", { uri: String(uri) });
  const from = languageId === "markdown" ? languageId : formatOf(uri.path);
  return {
    name: stem(uri),
    folder: isUntitled ? undefined : parentOf(uri),
    settings,
    parts: [{ uri, path: nameOf(uri), settings, from }],
    notices: [],
  };
}

/** Only an aozora.toml makes it certain that a file's neighbours belong with it. */
async function choosePlan(
  connection: Connection,
  document: vscode.TextDocument | undefined,
): Promise<Plan | undefined> {
  if (document?.isUntitled) return singlePlan(connection, document);
  const manuscript = document
    ? await connection.ask("aozora/manuscript", { uri: String(document.uri) })
    : await workspaceManuscript(connection);
  const fault = manuscript?.notices.find(({ severity }) => severity === "error");
  if (fault) throw new Failure(quoted(fault.message));
  if (!document) {
    if (!manuscript) throw new Failure(NO_TEXT);
    return wholePlan(manuscript);
  }
  const others = manuscript?.chapters.filter(({ uri }) => !isSame(uri, document.uri)) ?? [];
  const isChapter = others.length !== manuscript?.chapters.length;
  if (manuscript?.settingsFile && isChapter) return wholePlan(manuscript);
  const single = await singlePlan(connection, document);
  if (!manuscript || others.length === 0) return single;

  // The manuscript's title, cover and colophon are not those of a note beside it.
  single.settings = { ...single.settings, title: undefined, cover: undefined, colophon: undefined };
  const count = manuscript.chapters.length;
  const choices = [
    {
      label: shown(filled(SAID.whole, { count })),
      description: manuscript.name,
      plan: wholePlan(manuscript),
    },
    { label: shown(SAID.one), description: nameOf(document.uri), plan: single },
  ];
  return (await vscode.window.showQuickPick(choices, { placeHolder: shown(SAID.which) }))?.plan;
}

const readCover = (uri: vscode.Uri): Promise<Uint8Array> =>
  readBytes(uri).catch((error: unknown) => {
    throw new Failure(filled(SAID.badCover, { file: nameOf(uri), reason: saidBy(error) }));
  });

async function bookOf({ name, settings, parts }: Plan): Promise<Book> {
  if (parts.length === 0) throw new Failure(SAID.noText);
  const sources: BookSource[] = [];
  for (const { uri, from, settings: own } of parts)
    sources.push({
      input: await inputOf(uri, own.encoding),
      name: stem(uri),
      from,
      dialect: own.dialect,
      header: own.header,
      encoding: own.encoding,
      images: (path) => readBeside(uri, from === "markdown" ? decodePath(path) : path),
    });
  const cover = settings.cover ? await readCover(vscode.Uri.parse(settings.cover)) : undefined;
  const book = await assemble(
    sources,
    { ...settings, cover, imprint: settings.colophon },
    name,
  ).catch((error: unknown) => {
    throw error instanceof SourceError ? failureIn(parts[error.source].uri, error) : error;
  });
  if (book.sections.length === 0 && book.guessed) throw new Failure(SAID.noText);
  return book;
}

function detailsOf(book: Book, { parts, notices }: Plan): string[] {
  const [title, author] = [book.title, authorOf(book)];
  const guess = author
    ? filled(SAID.guessed, { title, author })
    : filled(SAID.guessedTitle, { title });
  const names = parts.map(({ path }) => path);
  const brief = names.length > 12 ? [...names.slice(0, 8), "…", ...names.slice(-2)] : names;
  return [
    ...(names.length > 1 ? [shown(filled(SAID.order, { names: brief.join(", ") }))] : []),
    ...notices,
    ...(book.guessed ? [shown(guess)] : []),
    ...book.reports.map((report) => `${names[report.source]}: ${shown(withLine(report))}`),
  ];
}

const busy = <Value>(work: () => Promise<Value>): Thenable<Value> =>
  vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: shown(SAID.working) },
    work,
  );

export async function saveBook(
  connection: Connection,
  document: vscode.TextDocument | undefined,
  { name, extension, saved, bind }: Binding,
): Promise<void> {
  const plan = await choosePlan(connection, document);
  if (!plan) return;
  const book = await busy(() => bookOf(plan));
  const fileName = `${book.title.replace(/[\\/:*?"<>|\p{Cc}]/gu, "_").slice(0, 60)}.${extension}`;
  const target = await vscode.window.showSaveDialog({
    defaultUri: plan.folder && vscode.Uri.joinPath(plan.folder, fileName),
    filters: { [name]: [extension] },
  });
  if (!target) return;
  const file = nameOf(target);
  if (plan.parts.some(({ uri }) => String(uri) === String(target)))
    throw new Failure(filled(SAID.overwrites, { file }));
  const bytes = await busy(async () => bind(book, plan.settings));
  await vscode.workspace.fs.writeFile(target, bytes).then(undefined, (error: unknown) => {
    throw new Failure(filled(SAID.unwritable, { file, reason: saidBy(error) }));
  });
  await tell(filled(saved, { title: book.title }), detailsOf(book, plan));
}
