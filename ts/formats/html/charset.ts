import sniff from "html-encoding-sniffer";
import { attempt, decodeAs } from "../../encoding/codecs.ts";
import { readInput } from "../../encoding/input.ts";

/** The text of a page in the encoding that it declares, if that reads it; or else as any text. */
export function readPage(bytes: Uint8Array): ReturnType<typeof readInput> {
  // Pages are often saved as UTF-8 with their old declaration, and little else passes for UTF-8.
  if (attempt("utf-8", bytes) !== undefined && !bytes.includes(0x1b)) return readInput(bytes);
  const top = decodeAs("windows-1252", bytes.subarray(0, 200));
  const declared = sniff(bytes, {
    defaultEncoding: /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(top)?.[1] ?? "",
  });
  try {
    if (/^(shift.jis|windows-1252)$/i.test(declared)) return readInput(bytes, declared);
    return readInput(new TextDecoder(declared, { fatal: true }).decode(bytes));
  } catch {
    return readInput(bytes);
  }
}
