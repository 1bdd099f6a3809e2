// Saving the manuscript as a file.

import { filled, type Message, message, words } from "../../ts/report/words.ts";
import { chapterName } from "./draft.ts";
import type { Session } from "./session.ts";
import { ask, button, make, openDialog, remarkList, row, tell } from "./widgets.ts";
import {
  chapterFile,
  epubFile,
  manuscriptZip,
  type TextEncoding,
  type Written,
} from "./write-files.ts";

export const SAVE = message("Save as a file", "ファイルに保存");

// biome-ignore format: a table
const SAYS = {
  saved: words("Saved {name}.", "{name} を保存しました。"),
  text: message("The text", "本文のテキスト"),
  chapter: words("Only the chapter 「{name}」", "この章「{name}」だけ"),
  whole: message("The whole manuscript, with its pictures and settings (.zip)", "原稿全体と画像・設定（.zip）"),
  "utf-8": message("UTF-8 (recommended)", "UTF-8（推奨）"),
  shift_jis: message("Shift_JIS (for Aozora Bunko)", "Shift_JIS（青空文庫向け）"),
  lacking: message("Shift_JIS lacks some characters", "Shift_JIS にない文字があります"),
  replaced: message("The file would have these changes. The draft stays as it is.", "保存するファイルでは次のように置き換えます。下書きは変更されません。"),
  replace: message("Replace and save", "置き換えて保存"),
  instead: message("Save as UTF-8", "UTF-8 で保存"),
};

const TYPES: Record<string, string> = {
  epub: "application/epub+zip",
  pdf: "application/pdf",
  zip: "application/zip",
};

export function download({ name, bytes, remarks }: Written): void {
  // Some browsers add .txt to the name of plain text.
  const type = TYPES[name.replace(/.*\./, "")] ?? "application/octet-stream";
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  tell(filled(SAYS.saved, { name }), remarks);
}

type Writer = (encoding: TextEncoding) => Written;

async function saveText(write: Writer, encoding: TextEncoding): Promise<void> {
  const written = write(encoding);
  if (written.remarks.length === 0) return download(written);
  const contents = [make("p", {}, SAYS.replaced), remarkList(written.remarks)];
  const answer = await ask(SAYS.lacking, contents, {
    replace: SAYS.replace,
    instead: SAYS.instead,
  });
  if (answer) download(answer === "replace" ? { ...written, remarks: [] } : write("utf-8"));
}

export function showSaving(session: Session): void {
  const { chapter, pictures } = session;
  const draft = session.current();
  const group = (name: string, legend: Message, write: Writer): HTMLElement => {
    const buttons = (["utf-8", "shift_jis"] as const).map((encoding) =>
      button(SAYS[encoding], () => {
        dialog.close();
        return saveText(write, encoding);
      }),
    );
    return make("fieldset", { name }, make("legend", {}, legend), row(...buttons));
  };
  const several = draft.chapters.length > 1;
  const only = several ? filled(SAYS.chapter, { name: chapterName(chapter) }) : SAYS.text;
  const groups = [
    group("chapter", only, (encoding) => chapterFile(draft, chapter, encoding)),
    group("whole", SAYS.whole, (encoding) => manuscriptZip(draft, pictures, encoding)),
  ];
  const dialog = openDialog(SAVE, ...(several ? groups.reverse() : groups));
}

export async function saveEpub(session: Session): Promise<void> {
  download(await epubFile(session.current(), session.pictures));
}
