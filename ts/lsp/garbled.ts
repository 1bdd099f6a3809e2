// The server gets text, not bytes, so all it can do about a wrong encoding is to say so.

import { filled, type Message, message, words } from "../report/words.ts";

const HOW: [client: RegExp, command: string | Message][] = [
  [/vim/i, ":edit ++enc=cp932"],
  [/helix/i, ":encoding shift_jis, :reload"],
  [/eglot|emacs/i, "C-x RET r cp932"],
  [/code/i, message("Reopen with Encoding", "エンコード付きで再度開く")],
];

// biome-ignore format: a table
const ADVICE = {
  command: words("This file seems to be in Shift_JIS. Do not save it; reopen it with: {command}", "Shift_JIS のファイルが文字化けしているようです。保存せずに開き直してください: {command}"),
  general: message("This file seems to be in Shift_JIS. Do not save it; reopen it in that encoding.", "Shift_JIS のファイルが文字化けしているようです。保存せずに Shift_JIS で開き直してください。"),
};

/** Shift_JIS is mostly not UTF-8, and as a Western encoding each hiragana starts with the same sign. */
export function garbledAdvice(lines: { source: string }[], client: string): Message | undefined {
  const start = lines.reduce((text, { source }) => text + source.slice(0, 100), "");
  const signs = start.match(/[\uFFFD\x81\x82‚]/g)?.length ?? 0;
  if (signs < 3 || signs < start.length / 10 || /[ぁ-ん]{3}/.test(start)) return undefined;
  const command = HOW.find(([name]) => name.test(client))?.[1];
  return command ? filled(ADVICE.command, { command }) : ADVICE.general;
}
