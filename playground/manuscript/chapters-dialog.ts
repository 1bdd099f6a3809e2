// The chapters of the open draft: their names and their order.

import { nameOf, withoutExtension } from "../../ts/manuscript/folder.ts";
import { filled, type Message, message, words } from "../../ts/report/words.ts";
import { shown } from "../page.ts";
import { type Chapter, chapterName, firstLine, freeName } from "./draft.ts";
import { NAMELESS } from "./drafts-dialog.ts";
import { chooseFiles } from "./given.ts";
import { addAsChapters } from "./opening.ts";
import type { Session } from "./session.ts";
import { aside, ask, button, make, openDialog, row } from "./widgets.ts";
import { safeName } from "./write-files.ts";

export const CHAPTERS = message("Chapters", "章");

// biome-ignore format: a table
const SAYS = {
  name: message("The chapter's name", "章の名前"),
  up: message("Move up", "上へ移動"),
  down: message("Move down", "下へ移動"),
  remove: message("Delete", "削除"),
  sure: words("Delete the chapter 「{name}」 and its text? This cannot be undone.", "章「{name}」を本文ごと削除しますか？ 元に戻すことはできません。"),
  fresh: message("New chapter", "新しい章"),
  files: message("Add files…", "ファイルを追加…"),
  order: message("The book has the chapters in this order.", "この順序で本に収録されます。"),
};

/** It stays in its folder, from which its pictures are found, and keeps its format. */
function rename(session: Session, chapter: Chapter, name: string): void {
  const folder = chapter.file.slice(0, chapter.file.lastIndexOf("/") + 1);
  const extension = chapter.file.slice(withoutExtension(chapter.file).length) || ".txt";
  const taken = session.draft.chapters.filter((each) => each !== chapter).map(({ file }) => file);
  chapter.file = freeName(folder + safeName(name) + extension, taken);
  session.changed();
}

async function remove(session: Session, chapter: Chapter): Promise<void> {
  const question = make("p", {}, filled(SAYS.sure, { name: chapterName(chapter) }));
  if (chapter.text.trim() && !(await ask(SAYS.remove, [question], { remove: SAYS.remove }))) return;
  const { chapters } = session.draft;
  const index = chapters.indexOf(chapter);
  chapters.splice(index, 1);
  if (chapter === session.chapter) session.showChapter(chapters[Math.max(0, index - 1)]);
  session.changed();
}

export function showChapters(session: Session): void {
  const { chapters } = session.current();
  const list = make("ol", { className: "desk-list" });

  function mover(index: number, step: number, label: Message): HTMLElement {
    const move = (): void => {
      chapters.splice(index + step, 0, ...chapters.splice(index, 1));
      session.changed();
      fill();
      list.children[index + step].querySelectorAll("button")[step < 0 ? 0 : 1].focus();
    };
    const disabled = !chapters[index + step];
    return button(step < 0 ? "↑" : "↓", move, { ariaLabel: shown(label), disabled });
  }

  function item(chapter: Chapter, index: number): HTMLElement {
    const stem = (): string => withoutExtension(nameOf(chapter.file));
    const name = make("input", {
      value: stem(),
      placeholder: firstLine(chapter) || shown(NAMELESS),
      ariaLabel: shown(SAYS.name),
      lang: "ja",
    });
    name.onchange = () => {
      if (name.value.trim()) rename(session, chapter, name.value);
      name.value = stem();
    };
    return make(
      "li",
      { ariaCurrent: String(chapter === session.chapter) },
      name,
      mover(index, -1, SAYS.up),
      mover(index, 1, SAYS.down),
      button(SAYS.remove, () => remove(session, chapter).then(fill), {
        disabled: chapters.length === 1,
      }),
    );
  }

  const fill = (): void => list.replaceChildren(...chapters.map(item));
  const addNew = (): void => {
    const chapter = { file: "", text: "" };
    chapters.push(chapter);
    session.showChapter(chapter);
    session.changed();
    dialog.close();
  };
  const addFiles = async (): Promise<void> => {
    await addAsChapters(session, await chooseFiles({ multiple: true }));
    fill();
  };
  fill();
  const dialog = openDialog(
    CHAPTERS,
    list,
    row(button(SAYS.fresh, addNew, { autofocus: true }), button(SAYS.files, addFiles)),
    aside(SAYS.order),
  );
}
