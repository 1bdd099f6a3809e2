// A web page as the model.

import { type DefaultTreeAdapterMap, parse } from "parse5";
import { parseLines } from "../../document/text-buffer.ts";
import { AozoraError, MAX_DEPTH } from "../../encoding/limits.ts";
import { BREAK_CLASSES } from "../../html/elements.ts";
import { decodePath } from "../../html/escape.ts";
import { type Block, linesIn } from "../../model/blocks.ts";
import { leftOut, lost, notKept } from "../../model/losses.ts";
import {
  emphasis,
  type Inline,
  isBlank,
  isLayout,
  NOWHERE,
  plainText,
  text,
} from "../../model/nodes.ts";
import { withNames } from "../../model/title.ts";
import { isDots } from "../../notation/punctuation.ts";
import type { BreakKind, Style } from "../../notation/style.ts";
import { readMeaning } from "../../reader/read-line.ts";
import type { Report } from "../../report/report.ts";
import { filled, message, words } from "../../report/words.ts";
import type { Engine } from "../../syntax/engine.ts";
import { type Marked, stylesOf } from "./element-styles.ts";
import { LineBuilder } from "./line-builder.ts";

type Node = DefaultTreeAdapterMap["childNode"];
type Element = DefaultTreeAdapterMap["element"];

const MAX_ELEMENT_DEPTH = 400;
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
  tooDeep: words("Line {line} nests elements over the limit of {limit}.", "{line} 行目で、要素の入れ子が上限の {limit} 段を超えています。"),
  noFile: words("an image without a file", "ファイルのない画像"),
  deepStyle: words("formatting nested over {limit} deep", "入れ子が {limit} 段を超える書式"),
};

const textIn = (node: Node): string =>
  "value" in node
    ? node.value
    : "childNodes" in node && !NO_TEXT.test(node.nodeName)
      ? node.childNodes.map(textIn).join("")
      : "";

function marked({ tagName, attrs }: Element): Marked {
  const attribute = (name: string): string | undefined =>
    attrs.find((each) => each.name === name)?.value;
  return { tag: tagName, classes: attribute("class")?.trim().split(/\s+/) ?? [], attribute };
}

class PageReader {
  readonly names: { title?: string; author?: string } = {};
  out = new LineBuilder();
  readonly #engine: Engine;
  readonly #reports: Report[];
  #preformatted = false;
  #inHeader = false;
  #depth = 0;

  constructor(engine: Engine, reports: Report[]) {
    this.#engine = engine;
    this.#reports = reports;
  }

  #lose(report: Report): void {
    this.#reports.push({ ...report, line: this.out.row });
  }

  read(nodes: Node[]): void {
    if (++this.#depth > MAX_ELEMENT_DEPTH)
      throw new AozoraError(
        "too-deep",
        filled(SAID.tooDeep, { line: this.out.row, limit: MAX_ELEMENT_DEPTH }),
      );
    for (const node of nodes) {
      this.out.row = node.sourceCodeLocation?.startLine ?? this.out.row;
      if ("value" in node) this.out.addText(node.value, this.#preformatted);
      else if ("tagName" in node && !this.#readLeaf(node, marked(node)))
        this.#readParent(node, marked(node));
    }
    this.#depth--;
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
    else this.out.addText(source, false);
  }

  #addRuby({ childNodes }: Element, { attribute }: Marked): void {
    let base: Node[] = [];
    const bases: Node[][] = [];
    const flush = (): void =>
      void (
        base.some(
          (each) => textIn(each).trim() || each.nodeName === "img" || "childNodes" in each,
        ) && bases.push(base)
      );
    for (const node of childNodes.filter(({ nodeName }) => nodeName !== "rp")) {
      const isReading = node.nodeName === "rt" || node.nodeName === "rtc";
      if (isReading || (node.nodeName === "rb" && base.some(({ nodeName }) => nodeName === "rb"))) {
        flush();
        base = [];
      }
      if (!isReading) {
        base.push(node);
        continue;
      }
      const [children, reading] = [this.#apart(bases.shift() ?? []), this.#apart([node])];
      const side = attribute("data-side");
      const type =
        marked(node as Element).classes[0] === "aozora-margin-note" ? "side_note" : "left_ruby";
      if (children.length === 0 && reading.length > 0)
        for (const each of [text("（"), ...reading, text("）")]) this.out.add(each);
      else if (reading.every(isBlank)) for (const each of children) this.out.add(each);
      else if (isDots(plainText(reading))) this.out.add({ ...emphasis(""), children });
      else if (side === "left" || side === "right")
        this.out.add({ type, side, children, reading, ...NOWHERE });
      else this.out.add({ type: "ruby", children, reading, ...NOWHERE });
    }
    this.read([...bases.flat(), ...base]);
  }

  #addImage({ classes, attribute }: Marked): void {
    const [source, alt] = [attribute("src") ?? "", attribute("alt") ?? ""];
    const [width, height] = ["width", "height"].map((name) => Number(attribute(name)));
    if (classes.includes("gaiji") && /^※\(.*\)$/.test(alt)) {
      this.#addAnnotation(`※［＃${alt.slice(2, -1)}］`);
    } else if (source === "" || source.startsWith("data:")) {
      this.#lose(lost("image-dropped", { what: filled(SAID.noFile) }));
      this.out.addText(alt, false);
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
    const has = (...names: string[]): boolean => names.some((name) => classes.includes(name));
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
    const has = (...names: string[]): boolean => names.some((name) => classes.includes(name));
    const read = (): void => this.read(element.childNodes);
    const role = this.#inHeader ? ROLES.exec(classes[0] ?? "")?.[1] : undefined;
    const url = tag === "a" ? attribute("href") : undefined;
    const outer = [this.#preformatted, this.#inHeader];
    this.#preformatted ||= tag === "pre";
    this.#inHeader ||= has("metadata", "aozora-header");

    if (role) {
      out.endLine();
      const children = this.#apart(element.childNodes);
      out.blocks.push({ type: "line", role: role.replace(/_(sub)?/, "-"), children });
    } else if (has("metadata", "aozora-header")) out.block({ type: "header", children: [] }, read);
    else if (
      has("bibliographical_information", "after_text", "notation_notes", "aozora-colophon") ||
      attribute("id") === "card"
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
    [this.#preformatted, this.#inHeader] = outer;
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
  const reader = new PageReader(engine, reports);
  reader.read(parse(source, { sourceCodeLocationInfo: true }).childNodes);
  const blocks = inOrder(reader.out.blocks);
  const { title, author } = reader.names;
  return blocks[0]?.type === "header" || !title ? blocks : withNames(blocks, { title, author });
}
