// What the extension and the preview's page tell each other.

import type { PreviewUpdate } from "../../../ts/assist/preview.ts";

/** VS Code keeps this for the page while the window reloads. */
export interface PreviewState {
  uri: string;
  /** The reader has switched away from the direction that aozora.toml gives, which was this. */
  turnedFrom?: boolean;
}

export type ToPage =
  | {
      type: "text";
      update: PreviewUpdate;
      vertical: boolean;
      /** The address of the chapter's folder, for its pictures. */
      base: string;
      state: PreviewState;
    }
  | { type: "cursor"; line: number }
  | { type: "error"; text: string; clear: boolean };

/** A place in a run of the page's text. */
export interface Spot {
  text: string;
  offset: number;
  /** How far into its paragraph it is, from 0 to 1. */
  share: number;
}

export type FromPage =
  /** It has loaded, which it does again after it was hidden, or it has missed an update. */
  { type: "empty" } | { type: "click"; line: number; spot?: Spot };
