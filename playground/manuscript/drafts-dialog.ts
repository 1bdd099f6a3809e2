// The list of the drafts in this browser.

import { filled, message, words } from "../../ts/report/words.ts";
import { locale, shown } from "../page.ts";
import { type Draft, draftName, newDraft } from "./draft.ts";
import { chooseFiles } from "./given.ts";
import { openAsDraft } from "./opening.ts";
import type { Session } from "./session.ts";
import { aside, ask, button, make, openDialog, row, tell } from "./widgets.ts";

export const DRAFTS = message("Drafts", "下書き");
export const NAMELESS = message("Untitled", "無題");

// biome-ignore format: a table
const SAYS = {
  where: message("Drafts are kept only in this browser, and go if its data is cleared. Save a file from time to time.", "下書きはこのブラウザーの中だけに保存され、ブラウザーのデータを消去すると失われます。ときどきファイルにも保存してください。"),
  none: message("There is no draft yet. What you write is kept here by itself.", "下書きはまだありません。書いた内容は自動でここに保存されます。"),
  fresh: message("New draft", "新しい下書き"),
  folder: message("Open a folder…", "フォルダーを開く…"),
  chapters: words("{count:chapter}", "{count:章}"),
  copy: message("copy from another tab", "別のタブで作られたコピー"),
  remove: message("Delete", "削除"),
  sure: words("Delete 「{name}」? This cannot be undone.", "「{name}」を削除しますか？ 元に戻すことはできません。"),
  elsewhere: message("This draft is open in another tab. Close that tab first.", "この下書きは別のタブで開かれています。先にそのタブを閉じてください。"),
};

const nameOf = (draft: Draft): string => draftName(draft) || shown(NAMELESS);

const blank = (session: Session): Draft =>
  newDraft([{ file: "", text: "" }], session.lastSettings());

function facts({ savedAt, chapters, isCopy }: Draft): string {
  const time = new Date(savedAt).toLocaleString(locale, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const count = chapters.length > 1 && shown(filled(SAYS.chapters, { count: chapters.length }));
  return [time, count, isCopy && shown(SAYS.copy)].filter(Boolean).join(" · ");
}

async function remove(session: Session, draft: Draft): Promise<void> {
  const question = make("p", {}, filled(SAYS.sure, { name: nameOf(draft) }));
  if (!(await ask(SAYS.remove, [question], { remove: SAYS.remove }))) return;
  if (!(await session.shelf.remove(draft.id))) return tell(SAYS.elsewhere, [], "failure");
  if (draft.id === session.draft.id) await session.open(blank(session));
}

export async function showDrafts(session: Session): Promise<void> {
  const list = make("ul", { className: "desk-list" });
  const open = (draft: Draft): unknown => {
    dialog.close();
    // Another tab may have gone on with the draft that is open here.
    const isShown = draft.id === session.draft.id && draft.stamp === session.draft.stamp;
    return isShown || session.open(draft);
  };
  const item = (draft: Draft): HTMLElement =>
    make(
      "li",
      { ariaCurrent: String(draft.id === session.draft.id) },
      button(
        make("span", {}, make("b", { lang: "ja" }, nameOf(draft)), make("small", {}, facts(draft))),
        () => open(draft),
        { className: "desk-name" },
      ),
      button(SAYS.remove, () => remove(session, draft).then(fill)),
    );
  async function fill(): Promise<void> {
    const drafts = await session.shelf.list();
    list.replaceChildren(...(drafts.length > 0 ? drafts.map(item) : [make("li", {}, SAYS.none)]));
  }
  const openFolder = async (): Promise<void> => {
    dialog.close();
    await openAsDraft(session, await chooseFiles({ webkitdirectory: true }));
  };
  await session.save();
  await fill();
  const dialog = openDialog(
    DRAFTS,
    list,
    row(
      button(SAYS.fresh, () => open(blank(session))),
      button(SAYS.folder, openFolder),
    ),
    aside(SAYS.where),
  );
}
