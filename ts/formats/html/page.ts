// A page's elements, at a depth that is safe to walk, and whether the page is the library's.

import { type DefaultTreeAdapterMap, Parser, Token, TokenizerMode } from "parse5";
import { AozoraError } from "../../encoding/limits.ts";
import { message } from "../../report/words.ts";
import type { Marked } from "./element-styles.ts";

export type Node = DefaultTreeAdapterMap["childNode"];
export type Element = DefaultTreeAdapterMap["element"];

/** Browsers nest no deeper either. */
const MAX_ELEMENT_DEPTH = 512;
/** Old pages open a <font> on each line and close none. Below this depth, a plain one is skipped. */
const MAX_FONT_DEPTH = 64;
/** Left open, these would take the rest of the page for their own. */
const SWALLOWING =
  /^(script|style|title|textarea|iframe|noscript|noembed|noframes|xmp|template|object|video|audio|canvas)$/;
const XHTML = /^\s*<\?xml|<!DOCTYPE[^<>]*XHTML|xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/i;

const tooDeep = (line = 1): AozoraError =>
  new AozoraError(
    "too-deep",
    message(
      "Line {line} nests elements over the limit of {limit}.",
      "{line} 行目で、要素の入れ子が上限の {limit} 段を超えています。",
      { line, limit: MAX_ELEMENT_DEPTH },
    ),
  );

/** HTML's parser with XML's empty elements and CDATA. Few pages that claim XHTML would pass as XML. */
class PageParser extends Parser<DefaultTreeAdapterMap> {
  xhtml = false;

  override onStartTag(token: Token.TagToken): void {
    const { tagName, attrs } = token;
    const depth = this.openElements.stackTop;
    const plain = attrs.every(({ name }) => /^(size|color|face)$/.test(name));
    if (tagName === "font" && plain && depth > MAX_FONT_DEPTH) return;
    // Before the page is whole, since each further level slows the parser.
    if (depth > MAX_ELEMENT_DEPTH) throw tooDeep(token.location?.startLine);
    super.onStartTag(token);
    if (token.selfClosing && !token.ackSelfClosing && (this.xhtml || SWALLOWING.test(tagName))) {
      this.tokenizer.state = TokenizerMode.DATA;
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, attrs: [], selfClosing: false });
    }
    this.#allowCdata();
  }

  override onEndTag(token: Token.TagToken): void {
    super.onEndTag(token);
    this.#allowCdata();
  }

  #allowCdata(): void {
    this.tokenizer.inForeignNode ||= this.xhtml;
  }
}

export function marked({ tagName, attrs }: Element, library: boolean): Marked {
  const attribute = (name: string): string | undefined =>
    attrs.find((each) => each.name === name)?.value;
  const classes = attribute("class")?.trim().split(/\s+/) ?? [];
  return { tag: tagName, classes, library, attribute };
}

/** Misnested tags can make the tree deeper than the parser's stack ever was. */
function* elementsIn(nodes: Node[]): Generator<Element> {
  for (let depth = 0, level = nodes; level.length > 0; depth++) {
    const elements = level.filter((node) => "tagName" in node);
    if (depth > MAX_ELEMENT_DEPTH && elements.length > 0)
      throw tooDeep(elements[0].sourceCodeLocation?.startLine);
    yield* elements;
    level = elements.flatMap(({ childNodes }) => childNodes);
  }
}

const namesLibrary = ({ tag, attribute }: Marked): boolean =>
  tag === "meta"
    ? attribute("name")?.toLowerCase() === "dc.publisher" && attribute("content") === "青空文庫"
    : tag === "link" && /(^|\/)aozora\.css$/.test(attribute("href") ?? "");

export function parsePage(source: string): { nodes: Node[]; library: boolean } {
  const parser = new PageParser({ sourceCodeLocationInfo: true });
  parser.xhtml = XHTML.test(source.slice(0, 2048));
  parser.tokenizer.write(source, true);
  const nodes = parser.document.childNodes;
  let [named, body, frame] = [false, false, false];
  for (const element of elementsIn(nodes)) {
    const mark = marked(element, false);
    named ||= namesLibrary(mark);
    body ||= mark.classes[0] === "main_text";
    frame ||= ["metadata", "bibliographical_information"].includes(mark.classes[0]);
  }
  return { nodes, library: named || (body && frame) };
}
