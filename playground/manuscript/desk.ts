// What the page and its manuscript know of each other.

import type { Dialect } from "../../ts/reader/source-line.ts";

/** Kept with each draft. A new draft starts with those that were chosen last. */
export interface Settings {
  dialect: Dialect;
  vertical: boolean;
  /** As in aozora.toml. */
  rules: string[];
  allow?: string[];
}

export interface ShownChapter {
  /** Differs for each chapter of each draft. */
  id: string;
  name: string;
  format: "aozora" | "markdown";
  text: string;
}

export interface Host {
  /** Receives the buttons for drafts, opening, chapters, the book's details and saving. */
  toolbar: HTMLElement;
  /** The text of a first visit. */
  sample: string;
  /** The editor's text now. */
  text(): string;
  /** Puts another text into the editor, with a new history. It is first called while mounting. */
  show(chapter: ShownChapter, settings: Settings): void;
}

export interface Desk {
  /** To be called after each change that the user makes to the text. It costs nothing. */
  edited(): void;
  settings(): Settings;
  changeSettings(change: Partial<Settings>): void;
  /** The address of a picture that came with the manuscript, by the path that the text has. */
  pictureUrl(path: string): string | undefined;
}
