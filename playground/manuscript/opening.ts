// What becomes of the files that are opened. They never take the place of a text.

import { filled, message, words } from "../../ts/report/words.ts";
import { draftName, freeName, newDraft } from "./draft.ts";
import type { GivenFile } from "./given.ts";
import { type Opened, readFiles } from "./read-files.ts";
import type { Session } from "./session.ts";
import { tell } from "./widgets.ts";

// biome-ignore format: a table
const SAYS = {
  opened: words("Opened 「{name}」 as a new draft. {others}", "「{name}」を新しい下書きとして開きました。{others}"),
  chapters: words("Opened {count:chapter} as the new draft 「{name}」. {others}", "{count:章}を新しい下書き「{name}」として開きました。{others}"),
  others: message("The last one is under Drafts.", "前の原稿は「下書き」にあります。"),
  added: words("Added {count:chapter}.", "{count:章}を追加しました。"),
  pictures: words("Added {count:picture}, which the text can name. The cover is chosen under Title and cover.", "本文から参照できる画像を {count:点}追加しました。表紙は「題名と表紙」で選べます。"),
  nothing: message("There was no text to open.", "開けるテキストがありませんでした。"),
};

function addPictures(session: Session, { pictures }: Opened): void {
  if (pictures.files.size === 0) return;
  const files = new Map([...session.pictures.files, ...pictures.files]);
  session.setPictures({ ...session.pictures, files });
}

function withoutText(session: Session, opened: Opened): void {
  const count = opened.pictures.files.size;
  addPictures(session, opened);
  if (count > 0) tell(filled(SAYS.pictures, { count }), opened.remarks);
  else tell(SAYS.nothing, opened.remarks, "failure");
}

export async function openAsDraft(session: Session, files: GivenFile[]): Promise<void> {
  if (files.length === 0) return;
  const opened = await readFiles(files);
  const { chapters, stated, name, remarks } = opened;
  if (chapters.length === 0) return withoutText(session, opened);
  const last = session.lastSettings();
  const settings = {
    ...last,
    dialect: stated.dialect ?? last.dialect,
    rules: stated.rules ?? last.rules,
    allow: stated.allow,
  };
  const draft = {
    ...newDraft(chapters, settings),
    name,
    title: stated.title ?? "",
    author: stated.author ?? "",
    header: stated.header,
    horizontalBook: stated.vertical === false,
  };
  const others = session.current().savedAt > 0 ? SAYS.others : "";
  const args = { name: draftName(draft), count: chapters.length, others };
  tell(chapters.length > 1 ? filled(SAYS.chapters, args) : filled(SAYS.opened, args), remarks);
  session.shelf.setPictures(draft, opened.pictures);
  session.shelf.keep(draft);
  await session.open(draft);
}

export async function addAsChapters(session: Session, files: GivenFile[]): Promise<void> {
  if (files.length === 0) return;
  const opened = await readFiles(files);
  if (opened.chapters.length === 0) return withoutText(session, opened);
  const { chapters } = session.draft;
  for (const chapter of opened.chapters) {
    const taken = chapters.map(({ file }) => file);
    chapters.push({ ...chapter, file: freeName(chapter.file, taken) });
  }
  addPictures(session, opened);
  session.changed();
  tell(filled(SAYS.added, { count: opened.chapters.length }), opened.remarks);
}
