// The title page (扉) and the cover.

import type { Picture } from "../../book/pictures.ts";
import type { Block, Line } from "../../model/blocks.ts";
import { plainText } from "../../model/nodes.ts";
import type { Style } from "../../notation/style.ts";
import type { Composer } from "../blocks/composer.ts";
import type { Frame } from "../placed.ts";
import type { Item } from "./flow.ts";
import { gap } from "./labels.ts";
import type { Layout } from "./layout.ts";
import { displayPages, type LoosePage } from "./parts.ts";

const PEOPLE = ["author", "translator", "editor"];
const isPerson = (line: Line | undefined): boolean => PEOPLE.includes(line?.role ?? "");

/** Against the body's type. A long title is made smaller before it is broken. */
function scaleOf(line: Line, characters: number): number {
  if (line.role !== "title") return isPerson(line) ? 1.2 : 1.1;
  const fitting = (0.8 * characters) / Math.max(1, plainText(line.children).length);
  return Math.max(1.3, Math.min(2, fitting));
}

export function titlePages(header: Line[], layout: Layout, composer: Composer): LoosePage[] {
  const { whole, vertical } = layout;
  const items = header.flatMap((line, index): Item[] => {
    const scale = scaleOf(line, whole.characters);
    const characters = Math.floor(whole.characters / scale);
    const size = (whole.size * whole.characters) / characters;
    const pitch = 1.7 * size;
    const lines = Math.max(1, Math.floor((whole.lines * whole.pitch) / pitch));
    const amount = Math.round(characters * (line.role === "title" ? 0.1 : 0.15));
    const style: Style = vertical
      ? { type: isPerson(line) ? "align_end" : "indent", amount }
      : { type: "center", axis: "line" };
    const bare: Line = { type: "line", children: line.children, position: line.position };
    const block: Block = { type: "container", style, children: [bare] };
    const set = composer.flowOf([block], { size, pitch, characters, lines });
    const isFirstName = index > 0 && isPerson(line) && !isPerson(header[index - 1]);
    return isFirstName ? [gap((vertical ? 1 : 3) * whole.pitch), ...set] : set;
  });
  return displayPages(items, layout, vertical ? 0.5 : 0.3).map((page) => ({
    ...page,
    headings: [],
  }));
}

/** As large as the page can show it whole. */
export function coverFrame(picture: Picture, { width, height }: Layout): Frame {
  const scale = Math.min(width / picture.width, height / picture.height);
  const [length, breadth] = [picture.width * scale, picture.height * scale];
  return {
    x: (width - length) / 2,
    y: (height - breadth) / 2,
    vertical: false,
    pieces: [{ type: "picture", picture, along: 0, across: 0, length, breadth }],
  };
}
