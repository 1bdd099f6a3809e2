// Embeds the subset of a face, and the CID fonts that use it.

import type { Face } from "../typeset/fonts/font.ts";
import { bytesOf, hashOf } from "./bytes.ts";
import { cffProgram } from "./cff.ts";
import type { Code, Font } from "./codes.ts";
import { type Dictionary, hex, type PdfFile, type Ref, utf16 } from "./objects.ts";

const EM = 1000;
/** Where a full-width glyph's origin lies below the pen, in most Japanese fonts. */
const USUAL_ASCENT = 880;
const SYMBOLIC = 4;
const ITALIC = 64;
/** The most that a CMap allows in one list. */
const MAPPINGS_IN_A_LIST = 100;
/** For a code with no text, some viewers would copy the code itself as a character. */
const NO_TEXT = "\u200B";

/** A subset's name starts with six capitals that tell it from other subsets of the face. */
function subsetName({ name }: Face, ids: number[]): string {
  const hash = hashOf(ids, hashOf(bytesOf(name)));
  const tag = Array.from({ length: 6 }, (_, at) => 65 + (Math.floor(hash / 26 ** at) % 26));
  return `/${String.fromCharCode(...tag)}+${name.replace(/[^\w.-]/g, "").slice(0, 100) || "Font"}`;
}

function toUnicode(codes: Code[]): Uint8Array {
  const mappings = codes.map(({ digits, text }) => `<${digits}> <${utf16(text || NO_TEXT)}>`);
  const lists: string[] = [];
  for (let at = 0; at < mappings.length; at += MAPPINGS_IN_A_LIST) {
    const list = mappings.slice(at, at + MAPPINGS_IN_A_LIST);
    lists.push(`${list.length} beginbfchar\n${list.join("\n")}\nendbfchar\n`);
  }
  return bytesOf(`/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <FFFF>
endcodespacerange
${lists.join("")}endcmap
CMapName currentdict /CMap defineresource pop
end
end
`);
}

/** The widths and vertical metrics that are not those of a full-width glyph. */
function metricsOf({ codes, vertical }: Font): Dictionary {
  const widths: (number | number[])[] = [];
  const heights: (number | number[])[] = [];
  for (const { glyph, digits, advance } of codes) {
    const cid = Number.parseInt(digits, 16);
    const [width, x, y] = [glyph.face.widthOf(glyph.id), -glyph.dx, -glyph.dy].map((ems) =>
      Math.round(ems * EM),
    );
    if (width !== EM) widths.push(cid, [width]);
    if (vertical && (advance !== EM || x !== width / 2 || y !== USUAL_ASCENT))
      heights.push(cid, [-advance, x, y]);
  }
  return {
    DW: EM,
    W: widths.length > 0 ? widths : undefined,
    DW2: vertical ? [USUAL_ASCENT, -EM] : undefined,
    W2: heights.length > 0 ? heights : undefined,
  };
}

function addProgram(file: PdfFile, face: Face, bytes: Uint8Array): Dictionary {
  if (face.outlines === "truetype")
    return { FontFile2: file.addStream({ Length1: bytes.length }, bytes) };
  const cff = cffProgram(bytes);
  const Subtype = cff ? "/CIDFontType0C" : "/OpenType";
  // CFF is dense already: compressing it saves a quarter of it, for a tenth of a novel's whole time.
  return { FontFile3: file.addStream({ Subtype, Filter: undefined }, cff ?? bytes) };
}

/** Fills in the digits of the fonts' codes, and gives each font by its name. */
export function embedFace(file: PdfFile, face: Face, fonts: Font[]): [string, Ref][] {
  const codes = fonts.flatMap((font) => font.codes);
  const ids = [...new Set(codes.map(({ glyph }) => glyph.id))].sort((a, b) => a - b);
  const subset = face.subset(ids);
  for (const code of codes) code.digits = hex(subset.idOf(code.glyph.id));

  const BaseFont = subsetName(face, ids);
  const FontDescriptor = file.add({
    Type: "/FontDescriptor",
    FontName: BaseFont,
    Flags: SYMBOLIC | (face.italicAngle ? ITALIC : 0),
    FontBBox: face.bounds.map((ems) => Math.round(ems * EM)),
    ItalicAngle: face.italicAngle,
    Ascent: Math.round(face.ascent * EM),
    Descent: Math.round((face.ascent - 1) * EM),
    // These two are required, but serve only to imitate a font that is not embedded.
    CapHeight: 700,
    StemV: 80,
    ...addProgram(file, face, subset.bytes),
  });
  const trueType = face.outlines === "truetype";
  return fonts.map((font) => {
    font.codes.sort((a, b) => (a.digits < b.digits ? -1 : 1));
    const descendant = file.add({
      Type: "/Font",
      Subtype: trueType ? "/CIDFontType2" : "/CIDFontType0",
      BaseFont,
      CIDSystemInfo: { Registry: "(Adobe)", Ordering: "(Identity)", Supplement: 0 },
      FontDescriptor,
      CIDToGIDMap: trueType ? "/Identity" : undefined,
      ...metricsOf(font),
    });
    const ref = file.add({
      Type: "/Font",
      Subtype: "/Type0",
      BaseFont,
      Encoding: font.vertical ? "/Identity-V" : "/Identity-H",
      DescendantFonts: [descendant],
      ToUnicode: file.addStream({}, toUnicode(font.codes)),
    });
    return [font.name, ref];
  });
}
