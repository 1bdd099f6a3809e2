// A web page as the model.

import { parseLines } from "../../document/text-buffer.ts";
import { MAX_DEPTH } from "../../encoding/limits.ts";
import { BREAK_CLASSES } from "../../html/elements.ts";
import { decodePath } from "../../html/escape.ts";
import { type Block, linesIn } from "../../model/blocks.ts";
import { leftOut, lost, notKept } from "../../model/losses.ts";
import { type Inline, isBlank, isLayout, NOWHERE, text } from "../../model/nodes.ts";
import { withNames } from "../../model/title.ts";
import type { BreakKind, Style } from "../../notation/style.ts";
import { readMeaning } from "../../reader/read-line.ts";
import type { Report } from "../../report/report.ts";
import { filled, message, words } from "../../report/words.ts";
import type { Engine } from "../../syntax/engine.ts";
import {
  isHidden,
  type Marked,
  stylesOf,
  type WhiteSpace,
  whiteSpaceOf,
} from "./element-styles.ts";
import { LineBuilder } from "./line-builder.ts";
import { type Element, marked, type Node, parsePage } from "./page.ts";
import { annotated, segmentsOf } from "./ruby.ts";

const BLOCKS =
  /^(p|div|h[1-6]|main|section|article|aside|header|footer|nav|figure|figcaption|address|center|d[ltd]|details|summary|caption|form|fieldset|body)$/;
/** The model has these by their tags. */
const STRUCTURES = /^(ul|ol|li|blockquote|table|thead|tbody|tr|th|td|pre)$/;
const NO_TEXT = /^(script|style|template|rp|link)$/;
const EMBEDDED = /^(iframe|video|audio|object|embed|canvas|noscript|svg)$/;
const ROLES =
  /^(?:aozora-)?(title|subtitle|original[-_]title|original_subtitle|author|translator|editor)(?:-translator)?$/;

// biome-ignore format: a table
const SAID = {
  hidden: words("the hidden text 「{text}」", "非表示の文字列「{text}」"),
  noFile: words("an image without a file", "ファイルのない画像"),
  deepStyle: words("formatting nested over {limit} deep", "入れ子が {limit} 段を超える書式"),
};

/** As much of a hidden text as its report shows. */
const EXCERPT = /^(.{20}).+/su;

const textIn = (node: Node): string =>
  "value" in node
    ? node.value
    : "childNodes" in node && !NO_TEXT.test(node.nodeName)
      ? node.childNodes.map(textIn).join("")
      : "";

/** Elsewhere, a class such as `notes` means what that page's author likes. */
const hasClass = ({ classes, library }: Marked, names: string[]): boolean =>
  names.some((name) => (library || name.startsWith("aozora-")) && classes.includes(name));

class PageReader {
  readonly names: { title?: string; author?: string } = {};
  out = new LineBuilder();
  readonly #engine: Engine;
  readonly #reports: Report[];
  readonly #library: boolean;
  #whiteSpace: WhiteSpace = "none";
  #inHeader = false;

  constructor(engine: Engine, reports: Report[], library: boolean) {
    this.#library = library;
    this.#engine = engine;
    this.#reports = reports;
  }

  #lose(report: Report): void {
    this.#reports.push({ ...report, line: this.out.row });
  }

  read(nodes: Node[]): void {
    for (const node of nodes) {
      this.out.row = node.sourceCodeLocation?.startLine ?? this.out.row;
      if ("value" in node) this.out.addText(node.value, this.#whiteSpace);
      if (!("tagName" in node)) continue;
      const mark = marked(node, this.#library);
      if (isHidden(mark)) this.#loseHidden(node);
      else if (!this.#readLeaf(node, mark)) this.#readParent(node, mark);
    }
  }

  #loseHidden(element: Element): void {
    const text = textIn(element).trim().replace(/\s+/g, " ").replace(EXCERPT, "$1…");
    if (text) this.#lose(leftOut(filled(SAID.hidden, { text })));
  }

  /** The content of a base or a reading. */
  #apart(nodes: Node[]): Inline[] {
    const { out } = this;
    this.out = Object.assign(new LineBuilder(), { row: out.row });
    this.read(nodes);
    const lines = this.out.blocks.flatMap(linesIn);
    this.out = out;
    return lines.flatMap(({ children }) => children);
  }

  /** Pages show as text the annotations that they do not carry out. */
  #addAnnotation(source: string): void {
    const { nodes } = this.out;
    const last = nodes.at(-1);
    const sign = source.startsWith("［＃") && last?.type === "text" && last.value.endsWith("※");
    const [line] = parseLines(this.#engine, (sign ? "※" : "") + source.replace(/\s*\n\s*/g, ""));
    const [only, more] = line ? readMeaning(line).children : [];
    const known = !more && ["gaiji", "page_break"].includes(only?.type);
    if (known && sign) last.value = last.value.slice(0, -1);
    if (known) this.out.add({ ...only, ...NOWHERE });
    else if (/^［＃.*］$/.test(source))
      this.out.add({ type: "note", kind: "other", value: source.slice(2, -1), ...NOWHERE });
    else this.out.addText(source);
  }

  #addRuby({ childNodes }: Element, { attribute }: Marked): void {
    const given = attribute("data-side");
    const side = given === "left" || given === "right" ? given : undefined;
    for (const { bases, levels } of segmentsOf(childNodes)) {
      let parts = bases.map((base) => this.#apart(base));
      for (const [index, { readings, spans }] of levels.entries()) {
        if (spans) parts = [parts.flat()];
        for (const [at, node] of readings.entries()) {
          const isNote = marked(node, false).classes[0] === "aozora-margin-note";
          const [children, reading] = [parts[at] ?? [], this.#apart([node])];
          // A base has two sides, so a third reading has no place but after it.
          parts[at] =
            index > 1
              ? [...children, ...annotated([], reading)]
              : annotated(children, reading, index > 0 ? "left" : side, isNote);
        }
      }
      for (const each of parts.flat()) this.out.add(each);
    }
  }

  #addImage(mark: Marked): void {
    const { attribute } = mark;
    const [source, alt] = [attribute("src") ?? "", attribute("alt") ?? ""];
    const [width, height] = ["width", "height"].map((name) => Number(attribute(name)));
    if (hasClass(mark, ["gaiji"]) && /^※\(.*\)$/.test(alt)) {
      this.#addAnnotation(`※［＃${alt.slice(2, -1)}］`);
    } else if (source === "" || source.startsWith("data:")) {
      this.#lose(lost("image-dropped", { what: filled(SAID.noFile) }));
      this.out.addText(alt);
    } else {
      const path = /^https?:/.test(source) ? source : decodePath(source);
      const size = Number.isInteger(width * height) && width * height > 0 && { width, height };
      this.out.add({ type: "image", path, alt, ...size, ...NOWHERE });
    }
  }

  /** False if the element's children are to be read as they are. */
  #readLeaf(element: Element, mark: Marked): boolean {
    const { out } = this;
    const { tag, classes, attribute } = mark;
    const has = (...names: string[]): boolean => hasClass(mark, names);
    const kind = Object.entries(BREAK_CLASSES).find(
      ([, names]) => names === classes.join(" "),
    )?.[0];
    if (tag === "title" && element.parentNode?.nodeName === "head")
      this.names.title = textIn(element).trim();
    else if (tag === "meta" && /^(dc\.creator|author)$/i.test(attribute("name") ?? ""))
      this.names.author = attribute("content");
    else if (tag === "br" && out.isInside("heading", "warichu"))
      out.add({ type: "line_break", ...NOWHERE });
    else if (tag === "br") out.endLine(true);
    else if (tag === "ruby") this.#addRuby(element, mark);
    else if (tag === "img") this.#addImage(mark);
    else if (has("notes", "aozora-note")) this.#addAnnotation(textIn(element));
    else if (has("aozora-bunsu"))
      out.add({ type: "fraction", children: [text(textIn(element))], ...NOWHERE });
    else if (has("kaeriten", "okurigana", "aozora-kaeriten", "aozora-okurigana"))
      out.add({
        type: classes[0].endsWith("kaeriten") ? "kaeriten" : "okurigana",
        children: this.#apart(element.childNodes),
        ...NOWHERE,
      });
    else if (tag === "hr" || kind) {
      out.endLine();
      out.add(
        kind
          ? { type: "page_break", kind: kind as BreakKind, ...NOWHERE }
          : { type: "divider", ...NOWHERE },
      );
      out.endLine();
    } else if (EMBEDDED.test(tag) || has("aozora-legend"))
      this.#lose(leftOut(message("<{tag}>", "<{tag}> の内容", { tag })));
    // Our contents only repeat the headings.
    else return NO_TEXT.test(tag) || has("aozora-toc");
    return true;
  }

  #styled(styles: Style[], block: boolean, read: () => void): void {
    const [style, ...rest] = styles;
    const inner = (): void => this.#styled(rest, block, read);
    if (!style) read();
    else if (this.out.depth >= MAX_DEPTH) {
      this.#lose(notKept(filled(SAID.deepStyle, { limit: MAX_DEPTH })));
      read();
    } else if (style.type !== "heading" && (block || isLayout(style.type)))
      this.out.block({ type: "container", style, children: [] }, inner);
    else this.out.span({ ...style, children: [], ...NOWHERE }, inner);
  }

  #readParent(element: Element, mark: Marked): void {
    const { out } = this;
    const { tag, classes, attribute } = mark;
    const has = (...names: string[]): boolean => hasClass(mark, names);
    const read = (): void => this.read(element.childNodes);
    const role = this.#inHeader ? ROLES.exec(classes[0] ?? "")?.[1] : undefined;
    const url = tag === "a" ? attribute("href") : undefined;
    const outer = [this.#whiteSpace, this.#inHeader] as const;
    this.#whiteSpace = whiteSpaceOf(mark) ?? this.#whiteSpace;
    this.#inHeader ||= has("metadata", "aozora-header");

    if (role) {
      out.endLine();
      const children = this.#apart(element.childNodes);
      out.blocks.push({ type: "line", role: role.replace(/_(sub)?/, "-"), children });
    } else if (has("metadata", "aozora-header")) out.block({ type: "header", children: [] }, read);
    else if (
      has("bibliographical_information", "after_text", "notation_notes", "aozora-colophon") ||
      (mark.library && attribute("id") === "card")
    )
      out.block({ type: "colophon", children: [] }, read);
    else if (STRUCTURES.test(tag)) out.block({ type: "markdown_block", tag, children: [] }, read);
    else if (url !== undefined && !/^(#|javascript:)/i.test(url))
      out.span({ type: "link", url, children: [], ...NOWHERE }, read);
    else if (tag === "code")
      out.span({ type: "markdown_span", tag, children: [], ...NOWHERE }, read);
    else {
      const styles = stylesOf(mark, BLOCKS.test(tag));
      const runIn = styles.some(
        (style) => style.type === "heading" && style.placement !== "normal",
      );
      const block = BLOCKS.test(tag) && !runIn;
      if (block) out.endLine();
      this.#styled(styles, block, read);
      if (block) out.endLine();
    }
    [this.#whiteSpace, this.#inHeader] = outer;
  }
}

const shows = (block: Block): boolean =>
  block.type !== "line" ||
  !block.children.every((node) => isBlank(node) || node.type === "divider");

/** One header at the top and one colophon at the end, however the page spreads them. */
function inOrder(blocks: Block[]): Block[] {
  const part = (type: "header" | "colophon"): Block[] => {
    const own = blocks.filter((block) => block.type === type);
    const lines = own.flatMap(linesIn).filter(shows);
    return lines.length > 0 ? [{ type, children: lines, position: own[0].position }] : [];
  };
  const body = blocks.filter(({ type }) => type !== "header" && type !== "colophon");
  return [...part("header"), ...body, ...part("colophon")];
}

export function readHtml(engine: Engine, source: string, reports: Report[]): Iterable<Block> {
  const { nodes, library } = parsePage(source);
  const reader = new PageReader(engine, reports, library);
  reader.read(nodes);
  const blocks = inOrder(reader.out.blocks);
  const { title, author } = reader.names;
  return blocks[0]?.type === "header" || !title ? blocks : withNames(blocks, { title, author });
}
