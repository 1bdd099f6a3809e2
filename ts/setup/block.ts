// Our marked block in a file of the user's, which keeps its encoding, line ends and other bytes.

import { existsSync } from "node:fs";
import { readPatiently } from "../files/in-use.ts";
import { Failure } from "../report/report.ts";
import { filled, words } from "../report/words.ts";
import type { PlannedFile } from "./plan.ts";

const UNCLOSED = words(
  '{path} has the line "aozora-ts setup: begin" but not its end; remove that line.',
  '{path} に "aozora-ts setup: begin" の行がありますが、対応する end の行がありません。その行を削除してください。',
);

/** A string for Emacs Lisp. It is ASCII, so it means the same in a file of any encoding. */
export const asciiString = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16);
    return hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
  });

/** A file as a string in which ASCII is itself. */
interface View {
  text: string;
  /** Text of ours as it stands in that string: in UTF-16 if the file is, and else in UTF-8. */
  adopt(text: string): string;
  toBytes(text: string): Buffer;
}

function viewOf(bytes: Buffer): View {
  const mark = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
  const units = mark === "fffe" || mark === "feff" ? "utf16le" : "latin1";
  const ordered = (some: Buffer): Buffer => (mark === "feff" ? Buffer.from(some).swap16() : some);
  return {
    text: ordered(bytes).toString(units),
    adopt: (text) => (units === "latin1" ? Buffer.from(text).toString(units) : text),
    toBytes: (text) => ordered(Buffer.from(text, units)),
  };
}

/** `comment` starts a comment in the file's language. Unless that is always Unicode, `lines` must be ASCII. */
export function blockFile(
  path: string,
  comment: string,
  lines: string,
): PlannedFile & { withoutBlock: Buffer } {
  const { text, adopt, toBytes } = viewOf(existsSync(path) ? readPatiently(path) : Buffer.alloc(0));
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const [opener, closer] = ["begin", "end"].map((edge) => `${comment} aozora-ts setup: ${edge}`);
  const start = text.indexOf(opener);
  const end = text.indexOf(closer, start);
  if (start >= 0 && end < 0) throw new Failure(filled(UNCLOSED, { path }));
  const [before, after] =
    start >= 0
      ? [text.slice(0, start), text.slice(end + closer.length)]
      : [text && text + newline.repeat(text.endsWith(newline) ? 1 : 2), newline];
  const block = [opener, ...lines.trim().split(/\r?\n/), closer];
  return {
    path,
    block: block.join("\n"),
    content: () => toBytes(before + adopt(block.join(newline)) + after),
    withoutBlock: toBytes(before + after),
  };
}
