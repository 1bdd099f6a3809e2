import { escapeHtml } from "./escape.ts";

/** A longer table starts folded, so that the work itself is near the top. */
const OPEN_ENTRIES = 30;

export interface Entry {
  level: number;
  text: string;
  id: string;
}

const link = ({ id, text }: Entry): string =>
  `<a href="#${encodeURIComponent(id)}">${escapeHtml(text)}</a>`;

/** Lists within lists, by level. */
export function nestedList(entries: Entry[], item = link): string {
  const levels: number[] = [];
  let list = "";
  for (const entry of entries) {
    while (levels.length > 1 && levels[levels.length - 2] >= entry.level) {
      levels.pop();
      list += "</li></ol>";
    }
    const deeper = entry.level > (levels.at(-1) ?? -1);
    if (!deeper) levels.pop();
    levels.push(entry.level);
    list += `${deeper ? "<ol>" : "</li>"}\n<li>${item(entry)}`;
  }
  return list + "</li></ol>".repeat(levels.length);
}

/** Names each heading, and links to them all. */
export class Contents {
  readonly #entries: Entry[] = [];
  readonly #uses = new Map<string, number>();

  /** An id comes from the heading's text, so that a link outlives edits elsewhere. */
  add(level: number, text: string): string {
    const slug = [...text.replace(/[^\p{L}\p{N}]+/gu, "")].slice(0, 40).join("");
    const uses = (this.#uses.get(slug) ?? 0) + 1;
    this.#uses.set(slug, uses);
    const id = uses === 1 ? `h-${slug}` : `h-${slug}-${uses}`;
    if (text.trim() !== "") this.#entries.push({ level, text: text.trim(), id });
    return id;
  }

  toHtml(): string {
    if (this.#entries.length === 0) return "";
    const open = this.#entries.length <= OPEN_ENTRIES ? " open" : "";
    return `<nav class="aozora-toc" aria-label="目次"><details${open}><summary>目次</summary>\n${nestedList(this.#entries)}\n</details></nav>\n`;
  }
}
