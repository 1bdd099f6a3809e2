// What an element's tag, classes and CSS ask for: in any page, in the library's, and in ours.

import { describeStyle } from "../../html/elements.ts";
import { MAX_AMOUNT } from "../../notation/lookup.ts";
import { isStyle, type Style } from "../../notation/style.ts";
import { TERMS } from "../../notation/vocabulary.js";

export interface Marked {
  tag: string;
  classes: string[];
  /** It is in one of the library's pages. */
  library: boolean;
  attribute(name: string): string | undefined;
}

const dots = (mark: string, side: "right" | "left" = "right"): Style => ({
  type: "emphasis",
  mark,
  side,
});
const heading = (level: 1 | 2 | 3): Style => ({ type: "heading", level, placement: "normal" });
const BOLD: Style = { type: "bold", face: "bold" };
const ITALIC: Style = { type: "italic" };
const STRUCK: Style = { type: "strikethrough", line: "single" };

// biome-ignore format: a table
const TAGS = new Map<string, Style>(Object.entries({
  b: BOLD, strong: BOLD, i: ITALIC, em: ITALIC, s: STRUCK, del: STRUCK, strike: STRUCK, u: dots("line"),
  sup: { type: "script", placement: "super" }, sub: { type: "script", placement: "sub" },
  big: { type: "size", direction: "larger", amount: 1 }, small: { type: "size", direction: "smaller", amount: 1 },
  h1: heading(1), h2: heading(2), h3: heading(3), h4: heading(3), h5: heading(3), h6: heading(3),
  figcaption: { type: "caption" }, center: { type: "center", axis: "line" },
}));

/** Novel sites and e-books use these, and nothing else is likely to. */
// biome-ignore format: a table
const COMMON_CLASSES = new Map<string, Style>(Object.entries({
  tcy: { type: "upright" }, emphasisDots: dots("sesame"), "em-sesame": dots("sesame"),
}));

// biome-ignore format: a table
const LIBRARY_CLASSES = new Map<string, Style>(Object.entries({
  futoji: BOLD, shatai: ITALIC, yokogumi: { type: "horizontal" }, keigakomi: { type: "box" }, caption: { type: "caption" },
  warichu: { type: "warichu" },
  superscript: { type: "script", placement: "super" }, subscript: { type: "script", placement: "sub" },
}));

// biome-ignore format: a table
const LIBRARY_MARKS = new Map(Object.entries({
  sesame_dot: "sesame", white_sesame_dot: "white-sesame", black_circle: "circle", white_circle: "white-circle",
  "black_up-pointing_triangle": "triangle", "white_up-pointing_triangle": "white-triangle", bullseye: "double-circle",
  fisheye: "fisheye", saltire: "cross", solid: "line", double: "double-line", dotted: "dotted-line", dashed: "dashed-line", wave: "wavy-line",
}));

const capped = (value: string | number): number =>
  Math.min(MAX_AMOUNT, Math.max(0, Math.round(Number(value) || 0)));

function libraryStyle(name: string): Style | undefined {
  const [, place, size] = /^(?:(dogyo|mado)-)?(o|naka|ko)-midashi$/.exec(name) ?? [];
  if (size) {
    const placement = place === "dogyo" ? "same-line" : place ? "window" : "normal";
    return { type: "heading", level: size === "o" ? 1 : size === "naka" ? 2 : 3, placement };
  }
  const [, kind, digits] = /^(jisage_|chitsuki_|jizume_|dai|sho)(\d+)$/.exec(name) ?? [];
  const amount = capped(digits);
  if (kind === "dai" || kind === "sho")
    return { type: "size", direction: kind === "dai" ? "larger" : "smaller", amount };
  if (kind)
    return {
      type: kind === "jisage_" ? "indent" : kind === "jizume_" ? "line_width" : "align_end",
      amount,
    };
  const mark = LIBRARY_MARKS.get(name.replace(/^(under|over)line_|_after$/, ""));
  const bare = /^(solid|double|dotted|dashed|wave)$/.test(name);
  return mark && !bare
    ? dots(mark, /^over|_after$/.test(name) ? "left" : "right")
    : LIBRARY_CLASSES.get(name);
}

const STYLES = TERMS.flatMap(({ meaning }) => (isStyle(meaning) ? meaning : []));

function ownStyle({ classes, attribute }: Marked): Style | undefined {
  const names = classes.map((name) => name.replace(/^aozora-(container-)?|-inline$/g, ""));
  const own = names.filter((name) => name !== "container").join(" aozora-");
  const found = STYLES.find((style) => {
    const [, name, attributes = ""] = describeStyle(style);
    const [, key, value] = /(data-kind|data-line|data-axis)="(.*?)"/.exec(attributes) ?? [];
    return name === own && (!key || attribute(key) === value);
  });
  if (!found || !("amount" in found)) return found;
  const [amount = found.amount] = ["amount", "steps", "offset", "width", "columns"].flatMap(
    (name) => attribute(`data-${name}`) ?? [],
  );
  const wrap = attribute("data-wrap");
  return { ...found, amount: capped(amount), ...(wrap && { hanging: capped(wrap) }) };
}

const cssValue = (css: string, name: string): string =>
  new RegExp(`(?:^|;)\\s*(?:-\\w+-)?(?:${name})\\s*:\\s*([^;]*)`, "i").exec(css)?.[1] ?? "";

export function isHidden({ attribute }: Marked): boolean {
  const display = cssValue(attribute("style") ?? "", "display");
  if (display) return /^none/i.test(display);
  return (attribute("hidden") ?? "until-found").toLowerCase() !== "until-found";
}

/** Which of the source's white space shows. */
export type WhiteSpace = "all" | "breaks" | "none";

/** Nothing, if the element takes its parent's. */
export function whiteSpaceOf({ tag, attribute }: Marked): WhiteSpace | undefined {
  const value = cssValue(attribute("style") ?? "", "white-space(?:-collapse)?");
  if (/^(pre-line|preserve-breaks)/i.test(value)) return "breaks";
  if (/^(pre|break-spaces)/i.test(value)) return "all";
  if (/^(normal|nowrap|collapse)/i.test(value)) return "none";
  return /^(pre|textarea|listing|xmp|plaintext)$/.test(tag) ? "all" : undefined;
}

function cssStyles(css: string, block: boolean): Style[] {
  const value = (name: string): string => cssValue(css, name);
  const ems = (name: string): number => Number(/^(-?[\d.]+)r?em/.exec(value(name))?.[1] ?? 0) || 0;
  const [rest, first] = [ems("(?:margin|padding)-(?:left|inline-start)"), ems("text-indent")];
  const align = block ? value("text-align") : "";
  const styles: (Style | false)[] = [
    block &&
      (rest > 0 || first > 0) && {
        type: "indent",
        amount: capped(rest + first),
        ...(first !== 0 && { hanging: capped(rest) }),
      },
    /right|end/.test(align) && {
      type: "align_end",
      amount: capped(ems("margin-(?:right|inline-end)")),
    },
    /center/.test(align) && { type: "center", axis: "line" },
    /bold|[6-9]00/.test(value("font-weight")) && BOLD,
    /italic/.test(value("font-style")) && ITALIC,
    /^(?!none)./.test(value("text-emphasis(?:-style)?")) && dots("sesame"),
    /underline/.test(value("text-decoration(?:-line)?")) && dots("line"),
    /line-through/.test(value("text-decoration(?:-line)?")) && STRUCK,
    /all|horizontal/.test(value("text-combine(?:-upright)?")) && { type: "upright" },
  ];
  return styles.filter((style) => style !== false);
}

/** A class that is known says all there is; otherwise the tag and the CSS both count. */
export function stylesOf(element: Marked, block: boolean): Style[] {
  const { tag, classes, library, attribute } = element;
  const own = classes[0]?.startsWith("aozora-") ? ownStyle(element) : undefined;
  if (own) return [own];
  const known = classes.flatMap(
    (name) => COMMON_CLASSES.get(name) ?? (library ? libraryStyle(name) : undefined) ?? [],
  );
  if (known.length > 0) return known;
  if (library && tag === "span" && attribute("dir") === "ltr") return [{ type: "upright" }];
  const css = cssStyles(attribute("style") ?? "", block);
  const usual = TAGS.get(tag);
  const replaced = css.some(
    ({ type }) => type === usual?.type || (tag === "em" && type === "emphasis"),
  );
  return usual && !replaced ? [...css, usual] : css;
}
