// The manuscript's buttons, its choice of chapter, and whether it is saved.

import { type Message, message } from "../../ts/report/words.ts";
import { shown } from "../page.ts";
import { CHAPTERS, showChapters } from "./chapters-dialog.ts";
import { DETAILS, showDetails } from "./details-dialog.ts";
import { chapterName } from "./draft.ts";
import { DRAFTS, NAMELESS, showDrafts } from "./drafts-dialog.ts";
import { chooseFiles } from "./given.ts";
import { openAsDraft } from "./opening.ts";
import { PDF, showPdf } from "./pdf-dialog.ts";
import { SAVE, saveEpub, showSaving } from "./saving.ts";
import type { SaveState, Session } from "./session.ts";
import { button, make } from "./widgets.ts";

const OPEN = message("Open", "開く");
const EPUB = message("Save as EPUB", "EPUB で保存");
const CHAPTER = message("The chapter to edit", "編集する章");

const STATES: Record<SaveState, Message | undefined> = {
  untouched: undefined,
  saving: message("Saving…", "保存中…"),
  saved: message("Draft saved", "下書き保存済み"),
  unsaved: message("Not saved", "未保存"),
};

/** Gives the function that brings the toolbar up to date. */
export function fillToolbar(toolbar: HTMLElement, session: Session): () => void {
  const choice = make("select", { id: "chapter", ariaLabel: shown(CHAPTER), lang: "ja" });
  choice.onchange = () => session.showChapter(session.draft.chapters[choice.selectedIndex]);
  const state = make("span", { id: "draft-state" });
  const open = async (): Promise<void> =>
    openAsDraft(session, await chooseFiles({ multiple: true }));
  toolbar.append(
    button(DRAFTS, () => showDrafts(session), { id: "drafts" }),
    button(OPEN, open, { id: "open" }),
    button(CHAPTERS, () => showChapters(session), { id: "chapters" }),
    choice,
    button(DETAILS, () => showDetails(session), { id: "details" }),
    button(SAVE, () => showSaving(session), { id: "save" }),
    button(EPUB, () => saveEpub(session), { id: "epub" }),
    button(PDF, () => showPdf(session), { id: "pdf" }),
    state,
  );

  return () => {
    const { chapters } = session.draft;
    const names = chapters.map((chapter) => chapterName(chapter) || shown(NAMELESS));
    // New options would close the list under the user's hand.
    if (names.join("\n") !== [...choice.options].map(({ value }) => value).join("\n"))
      choice.replaceChildren(...names.map((name) => new Option(name, name)));
    choice.selectedIndex = chapters.indexOf(session.chapter);
    choice.hidden = chapters.length === 1;
    const said = STATES[session.state];
    state.textContent = said ? shown(said) : "";
    state.dataset.state = session.state;
  };
}
