// Makes one manuscript of the files, folders and zips that the user gives.

import { readPicture } from "../../ts/book/pictures.ts";
import { checkLines, checkSize, MAX_SIZE } from "../../ts/encoding/limits.ts";
import { SETTINGS_FILE, type Settings } from "../../ts/files/parse-settings.ts";
import { convert, decodeInput, type Written } from "../../ts/formats/convert.ts";
import { formatOf } from "../../ts/formats/names.ts";
import { type Folder, TEXT_EXTENSIONS, withoutExtension } from "../../ts/manuscript/folder.ts";
import { guessDialect } from "../../ts/manuscript/init.ts";
import { inNaturalOrder } from "../../ts/manuscript/order.ts";
import { chaptersOf } from "../../ts/manuscript/select.ts";
import { Failure, type Report, saidBy } from "../../ts/report/report.ts";
import { filled, message, words } from "../../ts/report/words.ts";
import { type Chapter, chapterOf, freeName, type Pictures, pictureFor } from "./draft.ts";
import { type GivenFile, isHidden } from "./given.ts";
import type { Remark } from "./remark.ts";
import { statedIn } from "./stated.ts";
import { unzip } from "./unzip.ts";

export interface Opened {
  name?: string;
  chapters: Chapter[];
  pictures: Pictures;
  /** By its aozora.toml, or else as far as the texts show it. */
  stated: Settings;
  remarks: Remark[];
}

// biome-ignore format: a table
const SAYS = {
  foreign: message("A Word document, an OpenDocument file or an e-book cannot be opened. Save it as plain text.", "Word 文書、OpenDocument 文書、電子書籍は開けません。テキスト形式で保存してください。"),
  tooMuch: message("The files together are over the limit of 256 MB.", "ファイルの合計が上限の 256 MB を超えています。"),
  notTexts: words("left out, as they are no texts or pictures: {names}", "テキストでも画像でもないため除外しました: {names}"),
  noCover: words("The cover {path} is missing, or is not a PNG, JPEG, GIF or WebP file.", "表紙の画像 {path} が見つからないか、PNG、JPEG、GIF、WebP 以外の形式です。"),
  bringBack: message("You can add files and change the order under Chapters.", "ファイルの追加と順序の変更は「章」でできます。"),
};

const FOREIGN = /\.(docx?|odt|epub)$/i;
const MAX_TOTAL = 4 * MAX_SIZE;

const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
const isPicture = (path: string): boolean => /\.(png|jpe?g|gif|webp)$/i.test(path);
const isText = (path: string): boolean =>
  extensionOf(path) !== "zip" && TEXT_EXTENSIONS.includes(extensionOf(path));

/** A zip stands for a folder of its name. */
async function unzipped(given: GivenFile[], remarks: Remark[]): Promise<GivenFile[]> {
  const files: GivenFile[] = [];
  for (const file of given) {
    // A zip beside a folder's texts is most likely their backup.
    const isBackup = file.path.includes("/") && given.some(({ path }) => isText(path));
    try {
      if (extensionOf(file.path) !== "zip" || isBackup) files.push(file);
      else if (file.size > MAX_TOTAL) throw new Failure(SAYS.tooMuch);
      else
        for (const each of await unzip(await file.bytes()))
          files.push({ ...each, path: `${file.path.slice(0, -4)}/${each.path}` });
    } catch (error) {
      remarks.push({ ...saidBy(error), file: file.path });
    }
  }
  return files.filter(({ path }) => !path.includes("/") || !isHidden(path));
}

/** Takes off the folders that hold everything. The name is that of the outermost. */
function rooted(files: GivenFile[]): { name?: string; files: GivenFile[] } {
  const top = files[0] && /^[^/]*\//.exec(files[0].path)?.[0];
  if (!top || !files.every(({ path }) => path.startsWith(top))) return { files };
  const within = files.map((file) => ({ ...file, path: file.path.slice(top.length) }));
  return { name: top.slice(0, -1), files: rooted(within).files };
}

interface Read {
  chapter: Chapter;
  remarks: Remark[];
}

/** A page cannot be edited as it is, so it is converted. */
async function readChapter(path: string, bytes: Uint8Array, encoding?: string): Promise<Read> {
  if (FOREIGN.test(path)) throw new Failure(SAYS.foreign);
  const isPage = formatOf(path) === "html";
  const { text, reports } = isPage
    ? await convert(bytes, { from: "html" })
    : await decoded(bytes, encoding);
  const chapter = chapterOf(isPage ? `${withoutExtension(path)}.txt` : path, text);
  checkLines(chapter.text.split("\n").length);
  return { chapter, remarks: reports.map((report) => ({ ...report, file: path })) };
}

async function decoded(bytes: Uint8Array, encoding?: string): Promise<Written> {
  const reports: Report[] = [];
  return { text: await decodeInput(bytes, { encoding }, reports), reports };
}

/** Files that were given one by one are all chapters. Of a folder or a zip, `chaptersOf` chooses. */
export async function readFiles(given: GivenFile[]): Promise<Opened> {
  const remarks: Remark[] = [];
  const all = await unzipped(given, remarks);
  const { name, files } = rooted(all);
  const isFolder = all.some(({ path }) => path.includes("/") || path === SETTINGS_FILE);

  let room = MAX_TOTAL;
  async function load(file: GivenFile, use: (bytes: Uint8Array) => unknown): Promise<void> {
    try {
      checkSize(file.size);
      if (file.size > room) throw new Failure(SAYS.tooMuch);
      room -= file.size;
      await use(await file.bytes());
    } catch (error) {
      remarks.push({ ...saidBy(error), file: file.path });
    }
  }

  let stated: Settings = {};
  const settings = files.find(({ path }) => path === SETTINGS_FILE);
  if (settings)
    await load(settings, async (bytes) => {
      stated = await statedIn(bytes, files, remarks);
    });

  const texts = new Map<string, Read & { size: number }>();
  const pictures: Pictures = { files: new Map() };
  const others: string[] = [];
  for (const file of files.filter((each) => each !== settings)) {
    const path = file.path.normalize();
    if (isPicture(path)) await load(file, (bytes) => pictures.files.set(path, bytes));
    else if (isFolder && !isText(path)) others.push(path);
    else
      await load(file, async (bytes) => {
        const read = await readChapter(path, bytes, stated.encoding);
        texts.set(freeName(path, [...texts.keys()]), { ...read, size: file.size });
      });
  }

  const folder: Folder = {
    name: name ?? "",
    files: [...texts.keys()],
    size: (file) => texts.get(file)?.size ?? 0,
    text: (file) => texts.get(file)?.chapter.text,
  };
  const chosen = isFolder
    ? chaptersOf(folder, [{ chapters: stated.chapters, exclude: stated.exclude }])
    : { files: inNaturalOrder(folder.files), reports: [] };
  for (const report of chosen.reports)
    remarks.push(report.code === "chapters-guessed" ? SAYS.bringBack : report);
  if (others.length > 0) remarks.push(filled(SAYS.notTexts, { names: briefly(others) }));

  const chapters: Chapter[] = [];
  for (const { chapter, remarks: own } of chosen.files.flatMap((file) => texts.get(file) ?? [])) {
    const taken = chapters.map(({ file }) => file);
    chapters.push({ ...chapter, file: freeName(chapter.file, taken) });
    remarks.push(...own);
  }
  if (stated.cover) {
    const cover = pictureFor(pictures, { file: "", text: "" }, stated.cover);
    if (cover && readPicture(cover)) pictures.cover = cover;
    else remarks.push(filled(SAYS.noCover, { path: stated.cover }));
  }
  stated.dialect ??= await guessDialect(folder, chosen.files);
  return { name, chapters, pictures, stated, remarks };
}

const NAMED = 10;

const briefly = (names: string[]): string =>
  [...names.slice(0, NAMED), ...(names.length > NAMED ? ["…"] : [])].join(", ");
