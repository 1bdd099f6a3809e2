// The body as plain text, and what was taken out of it.

import {
  type Gaiji,
  type Inline,
  isKunten,
  isParent,
  type Note,
  plainText,
} from "../model/nodes.ts";
import { readMeaning } from "../reader/read-line.ts";
import type { SourceLine } from "../reader/source-line.ts";
import type { ParsedWork } from "./parts.ts";
import { bodyRange, linesAboveLegend } from "./parts.ts";

export interface BodyVisitor {
  /** Returns what stands for it in the text. */
  ruby(base: string, reading: string, isNote: boolean): string;
  gaiji?(gaiji: Gaiji): void;
  note?(note: Note): void;
}

const holdsRuby = (nodes: Inline[]): boolean =>
  nodes.some((node) => "reading" in node || (isParent(node) && holdsRuby(node.children)));

function textOf(nodes: Inline[], visitor: BodyVisitor, inRuby = false): string {
  let text = "";
  for (const node of nodes) {
    if (node.type === "gaiji") {
      visitor.gaiji?.(node);
      text += node.value ?? "※";
    } else if (node.type === "note") {
      visitor.note?.(node);
    } else if (node.type === "line_break") {
      text += inRuby ? "" : "\n";
    } else if (!isParent(node)) {
      text += node.type === "text" ? node.value : plainText([node]);
    } else if (
      !inRuby &&
      (node.type === "ruby" || ("reading" in node && !holdsRuby(node.children)))
    ) {
      text += visitor.ruby(
        textOf(node.children, visitor, true),
        textOf(node.reading, visitor, true),
        node.type !== "ruby",
      );
    } else if (!isKunten(node)) {
      text += textOf(node.children, visitor, inRuby);
    }
  }
  return text;
}

export function bodyLines({ lines, parts }: ParsedWork): SourceLine[] {
  return linesAboveLegend(lines, parts).concat(lines.slice(...bodyRange(lines, parts)));
}

/** Each line ends in LF. */
export function bodyText(work: ParsedWork, visitor: BodyVisitor): string {
  let text = "";
  for (const line of bodyLines(work)) {
    if (
      line.children().every((node) => line.type(node) === "text") &&
      !line.accentTo &&
      !line.accentFrom
    ) {
      text += `${line.content}\n`;
    } else {
      const { children, silent } = readMeaning(line);
      if (!silent) text += `${textOf(children, visitor)}\n`;
    }
  }
  return text;
}

/** Without line breaks, and without marks that combine with the character before them. */
export function countCharacters(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x309b && unit < 0xd800) count++;
    else if (unit === 0xdb40) i++;
    else if (!(unit === 0x0a || (unit >= 0xdc00 && unit < 0xe000) || isCombining(unit))) count++;
  }
  return count;
}

const isCombining = (unit: number): boolean =>
  unit === 0x3099 ||
  unit === 0x309a ||
  (unit >= 0x300 && unit < 0x370) ||
  (unit >= 0xfe00 && unit < 0xfe10);
