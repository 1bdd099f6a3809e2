import { type DefaultTreeAdapterMap, parse } from "parse5";
import { attempt, decodeAs } from "../../encoding/codecs.ts";
import { readInput } from "../../encoding/input.ts";

/** As far as a browser looks for the declaration. */
const PRESCAN_BYTES = 1024;

/** html-encoding-sniffer does this too, but needs Node's own modules and so breaks a browser's bundle. */
function labelsIn(node: DefaultTreeAdapterMap["node"]): string[] {
  if (!("childNodes" in node)) return [];
  if (!("attrs" in node) || node.tagName !== "meta") return node.childNodes.flatMap(labelsIn);
  const attributes = new Map(node.attrs.map(({ name, value }) => [name, value]));
  const isPragma = attributes.get("http-equiv")?.toLowerCase() === "content-type";
  const content = (isPragma && attributes.get("content")) || "";
  const label = attributes.get("charset") ?? /charset\s*=\s*["']?([\w-]+)/i.exec(content)?.[1];
  return label ? [label] : [];
}

function isKnown(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

/** As in a browser, a label that names no encoding is passed over for the next. */
function declaredIn(bytes: Uint8Array): string | undefined {
  const top = decodeAs("windows-1252", bytes.subarray(0, PRESCAN_BYTES));
  const [, ...inXml] = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(top) ?? [];
  return [...labelsIn(parse(top)), ...inXml].find(isKnown);
}

/** The text of a page in the encoding that it declares, if that reads it; or else as any text. */
export function readPage(bytes: Uint8Array): ReturnType<typeof readInput> {
  // Pages are often saved as UTF-8 with their old declaration, and little else passes for UTF-8.
  if (attempt("utf-8", bytes) !== undefined && !bytes.includes(0x1b)) return readInput(bytes);
  try {
    const decoder = new TextDecoder(declaredIn(bytes), { fatal: true });
    const { encoding } = decoder;
    if (encoding === "shift_jis" || encoding === "windows-1252") return readInput(bytes, encoding);
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    return readInput(encoding.startsWith("utf-16") ? bytes : decoder.decode(bytes));
  } catch {
    return readInput(bytes);
  }
}
