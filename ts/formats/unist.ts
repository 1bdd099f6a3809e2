// The model in its public form, a unist tree: what `read` gives, `write` takes and `json` prints.

import {
  around,
  type Block,
  type BlockOf,
  type LineOf,
  type Point,
  type Positioned,
  within,
} from "../model/blocks.ts";
import { type Inline, isParent, isText, NOWHERE } from "../model/nodes.ts";
import type { BreakKind, Side, SpaceKind, Style } from "../notation/style.ts";
import { TERMS } from "../notation/vocabulary.js";

export type Phrasing = Positioned &
  (
    | { type: "text"; value: string }
    /** `value` is ※ if it is not `resolved`. */
    | { type: "gaiji"; value: string; description: string; resolved: boolean }
    | { type: "ruby"; children: Phrasing[]; reading: Phrasing[] }
    | { type: "side_note" | "left_ruby"; side: Side; children: Phrasing[]; reading: Phrasing[] }
    | (Style & { children: Phrasing[] })
    | { type: "kaeriten" | "okurigana"; children: Phrasing[] }
    | { type: "image"; path: string; alt: string; width?: number; height?: number }
    | { type: "line_break" | "divider" }
    | { type: "space"; kind: SpaceKind }
    | { type: "page_break"; kind: BreakKind }
    | { type: "note"; kind: "correction" | "sic" | "other"; value: string; footnote?: true }
    | { type: "link"; url: string; children: Phrasing[] }
    | { type: "jump"; page: number }
    | { type: "pixiv_image"; id: string; uploaded?: true }
    | { type: "narou_image"; id: string }
    /** What only Markdown has, by its HTML tag: `code`, `s`. */
    | { type: "markdown_span"; tag: string; children: Phrasing[] }
  );

export type Flow = BlockOf<LineOf<Phrasing>>;

export interface Root extends Positioned {
  type: "root";
  children: Flow[];
}

export function toPhrasing(node: Inline, origin?: Point): Phrasing {
  const { start, end, ...rest } = node;
  const place = origin && start >= 0 && { position: within(origin, start, end) };
  if (isText(node)) return { type: "text", value: node.value, ...place };
  if (node.type === "gaiji") {
    const { value, description } = node;
    return {
      type: "gaiji",
      value: value ?? "※",
      description,
      resolved: value !== undefined,
      ...place,
    };
  }
  const inner = (nodes: Inline[]): Phrasing[] => nodes.map((each) => toPhrasing(each, origin));
  const children = isParent(node) && { children: inner(node.children) };
  const reading = "reading" in node && { reading: inner(node.reading) };
  return Object.assign(rest, children, reading, place) as Phrasing;
}

function toFlow(block: Block): Flow {
  if (block.type !== "line") {
    const { position } = block;
    return { ...block, children: block.children.map(toFlow), ...(position && { position }) };
  }
  const { position, role } = block;
  const children = block.children.map((node) => toPhrasing(node, position?.start));
  return { type: "line", children, ...(position && { position }), ...(role && { role }) };
}

export function toUnist(blocks: Iterable<Block>): Root {
  const children = Array.from(blocks, toFlow);
  return { type: "root", children, ...around(children) };
}

// biome-ignore format: a list
const NAMES = ["type", "mark", "side", "face", "direction", "placement", "axis", "kind", "role", "amount", "hanging", "line", "level", "width", "height", "page", "start", "number"];

/** A caller's tree may hold anything, and writers put these fields into markup as they are. */
function checked<T extends object>(node: T): T {
  for (const [key, value] of Object.entries(node)) {
    if (NAMES.includes(key) && !/^[\w.-]*$/.test(String(value)))
      throw new TypeError(`${JSON.stringify(value)} is no ${key} of a node.`);
  }
  return node;
}

// biome-ignore format: a table
const NEEDS: Record<string, string> = {
  text: "value", gaiji: "description", note: "value", ruby: "children reading", side_note: "children reading side",
  left_ruby: "children reading side", image: "path alt", page_break: "kind", space: "kind", link: "children url", jump: "page",
  pixiv_image: "id", narou_image: "id", markdown_span: "children tag", line_break: "", divider: "", kaeriten: "children", okurigana: "children",
  root: "children", line: "children", container: "children style", header: "children", legend: "children", colophon: "children",
  markdown_block: "children tag",
};

/** Refuses a node that lacks a field, which would be written as "undefined". */
function complete<T extends object>(node: T, isStyle = false): T {
  const { type } = Object(node) as { type?: string };
  const meaning = TERMS.find((term) => term.meaning.type === type)?.meaning;
  const needs = Object.hasOwn(NEEDS, type ?? "")
    ? NEEDS[type as string].split(" ")
    : meaning && [...Object.keys(meaning), isStyle ? "" : "children"];
  if (!needs) throw new TypeError(`${JSON.stringify(type ?? node)} is no type of node.`);
  for (const key of needs.filter(Boolean)) {
    const value = (node as Record<string, unknown>)[key];
    const list = key === "children" || key === "reading";
    if (list ? !Array.isArray(value) : value === undefined || value === null)
      throw new TypeError(`A node of type ${type} needs ${list ? "an array of " : "a "}${key}.`);
  }
  return checked(node);
}

function fromPhrasing(node: Phrasing): Inline {
  const { position: _, ...rest } = complete(node);
  const value = node.type === "gaiji" && !node.resolved && { value: undefined };
  const children = "children" in node && { children: node.children.map(fromPhrasing) };
  const reading = "reading" in node && { reading: node.reading.map(fromPhrasing) };
  return Object.assign(rest, NOWHERE, value, children, reading) as Inline;
}

export function fromUnist({ children }: { children: Flow[] }): Block[] {
  return children.map((node): Block => {
    complete(node);
    if (node.type === "container") complete(node.style, true);
    if (node.type !== "line") return { ...node, children: fromUnist(node) };
    const { role, position = node.children[0]?.position } = node;
    return { type: "line", role, position, children: node.children.map(fromPhrasing) };
  });
}
