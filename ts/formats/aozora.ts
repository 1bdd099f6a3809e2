// Writes the model in Aozora notation.

import type { Block } from "../model/blocks.ts";
import { asPlainEmphasis, inLine, type Lose } from "../model/losses.ts";
import { type Inline, plainText } from "../model/nodes.ts";
import { asGaiji } from "../notation/gaiji.ts";
import { MAX_AMOUNT } from "../notation/lookup.ts";
import { fullWidth } from "../notation/respellings.ts";
import type { Form, Style } from "../notation/style.ts";
import { TERMS } from "../notation/vocabulary.js";
import { closerFor } from "../reader/delimiter.ts";
import { conversionReport } from "./reports.ts";

const escapeText = (value: string): string =>
  value
    .replace(/[《》［］〔〕｜＃※＼]/g, asGaiji)
    .replaceAll("〳〵", "／＼")
    .replaceAll("〴〵", "／″＼")
    .replace(/[\r\n]+/g, "［＃改行］");

/** A body's line must not read as the start of a legend or colophon. */
const escapeLine = (line: string): string =>
  line.replace(/^(?=底本|定本：|入力者注$|【テキス)./, asGaiji);

/** Free text inside an annotation, where brackets must pair. */
const inert = (value: string): string =>
  value
    .replace(/[\r\n]/g, " ")
    .replaceAll("［", "[")
    .replaceAll("］", "]");

/** The opener and closer of a style, or its one annotation and nothing. */
export function spell(style: Style | { type: string }, form: Form): [string, string] | undefined {
  const values = style as Record<string, unknown>;
  const term = TERMS.find(({ meaning }) =>
    Object.entries(meaning).every(([key, value]) => key === "amount" || values[key] === value),
  );
  const needs = (slot: string, wanted: boolean) => (each: string) => each.includes(slot) === wanted;
  const patterns = term?.forms[form] ?? [];
  const pattern =
    patterns
      .filter(needs("H", values.hanging !== undefined))
      .find(needs("N", Boolean(values.amount) || values.type === "indent")) ?? patterns[0];
  if (!term || !pattern) return undefined;
  const filled = pattern
    .replace("N", fullWidth(Number(values.amount)))
    .replace("H", fullWidth(Number(values.hanging)));
  return [`［＃${filled}］`, form.endsWith("open") ? closerFor({ pattern, form, term }) : ""];
}

function writeNode(node: Inline, lose: Lose, inBase: boolean): string {
  const inner = (nodes: Inline[], base = inBase): string =>
    nodes.map((each) => writeNode(each, lose, base)).join("");
  switch (node.type) {
    case "text":
    case "accent":
    case "kunojiten":
      return escapeText(node.value);
    case "gaiji":
      return `※［＃${node.description}］`;
    case "note":
      // The word before a footnote keeps it from being read as an instruction.
      return `［＃${node.footnote ? `注：${inert(node.value)}` : node.value}］`;
    case "ruby":
      if (inBase) break;
      return `｜${inner(node.children, true)}《${inner(node.reading, true)}》`;
    case "side_note":
    case "left_ruby": {
      const [open, close] = spell(node, "open") ??
        spell({ ...node, side: "left" } as Inline, "open") ?? ["", ""];
      return open + inner(node.children) + close.replace("…", () => inner(node.reading, true));
    }
    case "kaeriten":
      return `［＃${inert(plainText(node.children, "\n"))}］`;
    case "okurigana":
      return `［＃（${inner(node.children)}）］`;
    case "image":
      return `［＃${inert(node.alt) || "挿絵"}（${inert(node.path)}${node.width ? `、横${node.width}×縦${node.height}` : ""}）入る］`;
    case "line_break":
    case "page_break":
    case "divider":
    case "space":
      return spell(node, "point")?.[0] ?? "";
    case "link":
      lose(node, conversionReport("link-as-note", { url: node.url }));
      return `${inner(node.children)}［＃リンク：${inert(node.url)}］`;
    case "markdown_span":
      if (node.tag !== "s") break;
      return inner([{ ...node, type: "strikethrough", line: "single" }]);
    case "fraction":
      return `${inner(node.children)}［＃「${escapeText(plainText(node.children, "\n"))}」は分数］`;
    default: {
      if (node.type === "emphasis" && node.sign) lose(node, asPlainEmphasis(node.sign));
      const pair = "children" in node && (spell(node, "open") ?? spell(node, "line"));
      if (pair) return pair[0] + inner(node.children) + pair[1];
    }
  }
  lose(node);
  return "children" in node ? inner(node.children) : "";
}

type Indent = Extract<Style, { type: "indent" }>;

const indentOf = (block: Block): Indent | undefined =>
  block.type === "container" && block.style.type === "indent" ? block.style : undefined;

/** One indent ends another, so those that are nested are written side by side, each with the sum. */
function unnested(style: Indent, children: Block[]): Block[] {
  const parts: Block[] = [];
  let open: Block[] | undefined;
  for (const child of children) {
    const inner = indentOf(child);
    if (inner && child.type !== "line") {
      const add = (amount: number): number =>
        Math.min(MAX_AMOUNT, amount + (style.hanging ?? style.amount));
      const sum = {
        ...inner,
        amount: add(inner.amount),
        ...(inner.hanging !== undefined && { hanging: add(inner.hanging) }),
      };
      for (const part of unnested(sum, child.children)) parts.push(part);
      open = undefined;
    } else if (open) open.push(child);
    else {
      open = [child];
      parts.push({ type: "container", style, children: open });
    }
  }
  return parts;
}

function writeBlock(node: Block, lose: Lose, body: boolean): string {
  if (node.type === "line") {
    const line = node.children.map((each) => writeNode(each, inLine(lose, node), false)).join("");
    return `${body ? escapeLine(line) : line}\n`;
  }
  const indent = indentOf(node);
  if (indent && node.children.some(indentOf))
    return unnested(indent, node.children)
      .map((each) => writeBlock(each, lose, body))
      .join("");
  if (node.type === "legend")
    return `${node.children.map((line) => (line.type === "line" ? plainText(line.children, "\n") : "")).join("\n")}\n\n`;
  const content = node.children
    .map((each) => writeBlock(each, lose, body && node.type !== "colophon"))
    .join("");
  if (node.type === "header") return `${content}\n`;
  if (node.type === "colophon")
    return `\n${/^(底本|定本|入力者注)/.test(content) ? "" : "［＃本文終わり］\n"}${content}`;
  const pair = node.type === "container" && spell(node.style, "block-open");
  if (!pair) lose(node);
  return pair ? `${pair[0]}\n${content}${pair[1]}\n` : content;
}

export function writeAozora(blocks: Iterable<Block>, lose: Lose): string {
  return Array.from(blocks, (node) => writeBlock(node, lose, true)).join("");
}
