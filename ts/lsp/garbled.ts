// The server gets text, not bytes, so all it can do about a wrong encoding is to say so.

const HOW: [client: RegExp, command: string][] = [
  [/vim/i, ":edit ++enc=cp932"],
  [/helix/i, ":encoding shift_jis, :reload"],
  [/eglot|emacs/i, "C-x RET r cp932"],
  [/code/i, "Reopen with Encoding"],
];

/** Shift_JIS is mostly not UTF-8, and as a Western encoding each hiragana starts with the same sign. */
export function garbledAdvice(start: string, client: string): string | undefined {
  const signs = start.match(/[\uFFFD\x81\x82‚]/g)?.length ?? 0;
  if (signs < 3 || signs < start.length / 10 || /[ぁ-ん]{3}/.test(start)) return undefined;
  const command = HOW.find(([name]) => name.test(client))?.[1];
  return command
    ? `This file seems to be in Shift_JIS. Do not save it; reopen it with: ${command}`
    : "This file seems to be in Shift_JIS. Do not save it; reopen it in that encoding.";
}
