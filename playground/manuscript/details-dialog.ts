// The book's title, author, cover and direction.

import { checkSize } from "../../ts/encoding/limits.ts";
import { Failure } from "../../ts/report/report.ts";
import { filled, message, words } from "../../ts/report/words.ts";
import { shown } from "../page.ts";
import { chooseFiles } from "./given.ts";
import { urlOfPicture } from "./picture-urls.ts";
import type { Session } from "./session.ts";
import { aside, button, make, openDialog, row } from "./widgets.ts";

export const DETAILS = message("Title and cover", "題名と表紙");

// biome-ignore format: a table
const SAYS = {
  title: message("Title", "題名"),
  author: message("Author", "著者"),
  empty: message("If you leave one empty, it is taken from the text's first lines.", "空欄の場合は、本文の冒頭の行から推定します。"),
  cover: message("Cover", "表紙"),
  choose: message("Choose a cover…", "表紙の画像を選ぶ…"),
  remove: message("Remove the cover", "表紙を外す"),
  vertical: message("Set the book vertically", "本を縦書きにする"),
  notPicture: words("{file} is damaged, or is not a PNG, JPEG, GIF or WebP file.", "{file} は壊れているか、PNG、JPEG、GIF、WebP 以外の形式です。"),
};

function field(session: Session, name: "title" | "author"): HTMLElement {
  const input = make("input", { name, value: session.draft[name], lang: "ja" });
  input.oninput = () => {
    session.draft[name] = input.value;
    session.changed();
  };
  return make("label", { className: "desk-field" }, SAYS[name], input);
}

function coverField(session: Session): HTMLElement {
  const image = make("img", { className: "desk-cover-image", alt: shown(SAYS.cover) });
  const remove = button(SAYS.remove, () => setCover(undefined));
  function display(): void {
    const { cover } = session.pictures;
    image.hidden = remove.hidden = !cover;
    if (cover) image.src = urlOfPicture(cover) ?? "";
  }
  function setCover(cover: Uint8Array | undefined): void {
    session.setPictures({ ...session.pictures, cover });
    display();
  }
  async function choose(): Promise<void> {
    const [file] = await chooseFiles({ accept: "image/png,image/jpeg,image/gif,image/webp" });
    if (!file) return;
    checkSize(file.size);
    const bytes = await file.bytes();
    if (!urlOfPicture(bytes)) throw new Failure(filled(SAYS.notPicture, { file: file.path }));
    setCover(bytes);
  }
  display();
  return row(image, button(SAYS.choose, choose), remove);
}

export function showDetails(session: Session): void {
  const vertical = make("input", { type: "checkbox", checked: !session.draft.horizontalBook });
  vertical.onchange = () => {
    session.draft.horizontalBook = !vertical.checked;
    session.changed();
  };
  openDialog(
    DETAILS,
    field(session, "title"),
    field(session, "author"),
    aside(SAYS.empty),
    coverField(session),
    row(make("label", {}, vertical, " ", SAYS.vertical)),
  );
}
