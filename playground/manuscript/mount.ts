// Puts the manuscript on the page, and ties it to the browser's storage and events.

import { decodePath } from "../../ts/html/escape.ts";
import { message } from "../../ts/report/words.ts";
import { claimsFor } from "./claims.ts";
import { openDatabase } from "./database.ts";
import type { Desk, Host } from "./desk.ts";
import { pictureFor } from "./draft.ts";
import { droppedFiles } from "./given.ts";
import { notesIn } from "./notes.ts";
import { openAsDraft } from "./opening.ts";
import { urlOfPicture } from "./picture-urls.ts";
import { showSaving } from "./saving.ts";
import { type SaveState, Session } from "./session.ts";
import { Shelf } from "./shelf.ts";
import { fillToolbar } from "./toolbar.ts";
import { attempt, tell } from "./widgets.ts";

// biome-ignore format: a table
const SAYS = {
  borrowed: message("This draft is open in another tab. What you change here is kept as a copy.", "この下書きは別のタブで開かれています。ここでの変更はコピーとして保存されます。"),
  copied: message("Your changes are kept as a copy, so as not to overwrite another tab's work. Both are under Drafts.", "別のタブの内容を上書きしないよう、変更をコピーとして保存しました。どちらも「下書き」にあります。"),
  unsaved: message("The browser cannot keep this draft: its storage is full or turned off. Save it as a file before you close the page.", "ブラウザーの保存領域がいっぱいか無効になっているため、下書きを保存できません。ページを閉じる前にファイルに保存してください。"),
};

function saveOnLeaving(session: Session): void {
  addEventListener("beforeunload", (event) => {
    if (!session.saveAtOnce()) event.preventDefault();
  });
  // A phone ends a hidden page without a word.
  addEventListener("pagehide", () => session.saveAtOnce());
  document.addEventListener("visibilitychange", () => document.hidden && session.saveAtOnce());
}

function takeDrops(session: Session): void {
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  const onDrop = (event: DragEvent): void => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    const files = droppedFiles(event.dataTransfer);
    // They are about the draft that is being left.
    for (const dialog of document.querySelectorAll<HTMLDialogElement>(".desk-dialog"))
      dialog.close();
    void attempt(async () => openAsDraft(session, await files));
  };
  // Before the editor, which would paste the file as UTF-8.
  addEventListener("drop", onDrop, { capture: true });
}

function takeSaveKey(session: Session): void {
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
    event.preventDefault();
    if (!document.querySelector("dialog[open]")) showSaving(session);
  });
}

/** Also takes the files that are dropped on the page, and Ctrl+S. */
export async function mountManuscript(host: Host): Promise<Desk> {
  const [ofBrowser, ofTab] = [notesIn(() => localStorage), notesIn(() => sessionStorage)];
  const shelf = new Shelf(openDatabase(), ofBrowser, claimsFor(navigator.locks, ofTab));
  const session = new Session(host, shelf, ofBrowser, ofTab);
  const updateToolbar = fillToolbar(host.toolbar, session);

  const seen = new Set<SaveState>();
  session.listener = {
    changed() {
      updateToolbar();
      const { state } = session;
      if (state === "unsaved" && !seen.has(state)) tell(SAYS.unsaved, [], "failure");
      // A browser that is short of room may otherwise clear the drafts.
      if (state === "saving" && !seen.has(state)) navigator.storage?.persist?.().catch(() => {});
      if (state === "saved") seen.delete("unsaved");
      seen.add(state);
    },
    borrowed: () => tell(SAYS.borrowed, [], "warning"),
  };
  shelf.onCopied = () => tell(SAYS.copied, [], "warning");
  await session.start();
  saveOnLeaving(session);
  takeDrops(session);
  takeSaveKey(session);

  return {
    edited: () => session.edited(),
    settings: () => session.draft.settings,
    changeSettings: (change) => session.changeSettings(change),
    pictureUrl(path) {
      const { pictures, chapter } = session;
      const bytes =
        pictureFor(pictures, chapter, path) ?? pictureFor(pictures, chapter, decodePath(path));
      return bytes && urlOfPicture(bytes);
    },
  };
}
