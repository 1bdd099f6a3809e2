import { words } from "../../../report/words.ts";
import type { Edit } from "../../../syntax/edit.ts";
import type { Rule } from "../rule.ts";

export const fileFormat: Rule<"subject"> = {
  code: "file-format",
  set: "transcriber",
  safe: true,
  ...words("The file is saved with {subject}", "ファイルの形式が {subject} です"),
  hint: words("Save it with Shift_JIS and CRLF.", "Shift_JIS、改行 CRLF で保存してください。"),
  why: words(
    "The library's text files are in Shift_JIS, and their lines end in CRLF.",
    "青空文庫のテキスト版は Shift_JIS、改行は CRLF です。",
  ),
  wrong: "　朝。\n",
  right: "　朝。\r\n",
  marks: ({ line }) =>
    line.source.length - line.length === 1
      ? [{ group: "bare", variant: "", start: 0, end: 0 }]
      : [],
  work({ work, encoding, has }) {
    const top = { on: work.lines[0], start: 0, end: work.lines[0].length };
    const edits = (): Edit[] =>
      work.lines.flatMap((line) => {
        const at = work.offsetOf(line) + line.length;
        return line.source.length - line.length === 1
          ? [{ start: at, end: at + 1, text: "\r\n" }]
          : [];
      });
    return [
      ...(encoding && !encoding.startsWith("shift_jis")
        ? [{ ...top, args: { subject: encoding.toUpperCase() } }]
        : []),
      ...(has("bare") ? [{ ...top, args: { subject: "LF / CR", better: "CRLF" }, edits }] : []),
    ];
  },
};
