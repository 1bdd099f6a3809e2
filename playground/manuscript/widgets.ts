// The elements of which the manuscript's toolbar and dialogs are made. Words are only ever set as text.

import { saidBy } from "../../ts/report/report.ts";
import { type Message, message } from "../../ts/report/words.ts";
import { shown } from "../page.ts";
import { type Remark, withPlace } from "./remark.ts";

type Content = Node | Message | string | false | undefined;

const [CLOSE, CANCEL] = [message("Close", "閉じる"), message("Cancel", "キャンセル")];

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...contents: Content[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  for (const content of contents)
    if (content)
      made.append(
        typeof content === "string" || content instanceof Node ? content : shown(content),
      );
  return made;
}

/** Runs what the user asked for, and shows why if it fails. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    tell(saidBy(error), [], "failure");
  }
}

export const button = (
  label: Content,
  action: () => unknown,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement =>
  make("button", { type: "button", onclick: () => attempt(action), ...properties }, label);

export const row = (...contents: Content[]): HTMLElement =>
  make("div", { className: "desk-row" }, ...contents);

export const aside = (...contents: Content[]): HTMLElement =>
  make("p", { className: "desk-aside" }, ...contents);

export function remarkList(remarks: Remark[]): HTMLElement {
  const list = make("ul", { className: "desk-remarks", tabIndex: 0 });
  for (const remark of remarks) list.append(make("li", {}, withPlace(remark)));
  return list;
}

export function openDialog(title: Message, ...contents: Content[]): HTMLDialogElement {
  const close = button("×", () => dialog.close(), {
    ariaLabel: shown(CLOSE),
    className: "desk-close",
  });
  const dialog: HTMLDialogElement = make(
    "dialog",
    { className: "desk-dialog", ariaLabel: shown(title) },
    make("h2", {}, title),
    ...contents,
    close,
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Gives the key of the answer, or nothing if the user cancels. */
export function ask<Key extends string>(
  title: Message,
  contents: Content[],
  answers: Record<Key, Message>,
): Promise<Key | undefined> {
  const buttons = (Object.keys(answers) as Key[]).map((key) =>
    button(answers[key], () => dialog.close(key)),
  );
  const cancel = button(CANCEL, () => dialog.close(), { autofocus: true });
  const dialog: HTMLDialogElement = openDialog(title, ...contents, row(...buttons, cancel));
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve((dialog.returnValue as Key) || undefined)),
  );
}

const BRIEF = 6000;
let notice: HTMLElement | undefined;

/** Plain news goes by itself, and all else stays until it is closed or replaced. */
export function tell(
  said: Message,
  remarks: Remark[] = [],
  kind: "news" | "warning" | "failure" = "news",
): void {
  const own: HTMLElement = make(
    "div",
    { className: `desk-notice desk-${kind}`, role: kind === "news" ? "status" : "alert" },
    make("p", {}, said),
    remarks.length > 0 && remarkList(remarks),
    button("×", () => own.remove(), { ariaLabel: shown(CLOSE), className: "desk-close" }),
  );
  notice?.remove();
  notice = own;
  // All behind a dialog is out of reach.
  const dialog = [...document.querySelectorAll("dialog[open]")].at(-1);
  (dialog ?? document.body).append(own);
  dialog?.addEventListener("close", () => own.parentNode === dialog && document.body.append(own));
  if (kind === "news" && remarks.length === 0) setTimeout(() => own.remove(), BRIEF);
}
