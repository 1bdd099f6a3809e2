// One face in HarfBuzz: which characters it has, its measures, and the shaping of a run.

import type { Face, Glyph } from "./font.ts";
import { type HarfBuzz, loadFace, tagOf } from "./harfbuzz.ts";
import { type FontSource, tableOf, viewOf } from "./sfnt.ts";
import { subsetOf } from "./subset.ts";
import { verticalMetricsOf } from "./vertical.ts";

export interface OpenFace extends Face {
  /** False of a glyph without an outline, such as one that is drawn only in colour. */
  draws(code: number): boolean;
  /** Vertical text is shaped a cluster at a time. */
  shape(text: string, vertical: boolean): Glyph[];
}

// biome-ignore format: a table
const TABLES = [
  "head", "hhea", "hmtx", "maxp", "cmap", "OS/2", "glyf", "loca", "CFF ", "CFF2",
  "GDEF", "GSUB", "GPOS", "kern", "fvar", "avar", "gvar", "HVAR", "MVAR",
];
const DIRECTION = { leftToRight: 4, topToBottom: 6 };
/** Of hb_glyph_info_t, and of hb_glyph_position_t, in 32-bit words. */
const STRIDE = 5;
const FEATURE_SIZE = 16;
const USUAL_ASCENT = 0.88;
const VOICED = /[\u3099\u309a]$/;
/** How far a voicing mark may reach beyond its kana's cell. */
const VOICING_OVERHANG = 0.1;

/** A Latin font gets the usual em box, so that its baseline meets that of the Japanese. */
function ascentOf(source: FontSource, em: number): number {
  if (!source.japanese) return USUAL_ASCENT;
  const os2 = viewOf(tableOf(source, "OS/2"));
  const [ascender, descender] = [os2.getInt16(68), os2.getInt16(70)];
  return ascender - descender === em ? ascender / em : USUAL_ASCENT;
}

/** Whether a face has a character, or a variation sequence. Only its character map is loaded. */
export function coverageOf(hb: HarfBuzz, source: FontSource) {
  const font = hb.hb_font_create(loadFace(hb, source, ["cmap", "maxp"]).face);
  const id = hb.malloc(4);
  return (code: number, selector?: number): boolean =>
    (selector
      ? hb.hb_font_get_variation_glyph(font, code, selector, id)
      : hb.hb_font_get_nominal_glyph(font, code, id)) !== 0;
}

export function openFace(
  hb: HarfBuzz,
  subsetter: HarfBuzz,
  source: FontSource,
  weight: number,
): OpenFace {
  // CFF outlines are most of a large Japanese font, and shaping hardly needs them.
  const outlinesApart = source.japanese && source.tables.has("CFF ");
  const tables = outlinesApart ? TABLES.filter((tag) => tag !== "CFF ") : TABLES;
  const { face: loaded } = loadFace(hb, source, tables);
  const font = hb.hb_font_create(loaded);
  const em = hb.hb_face_get_upem(loaded);
  const buffer = hb.hb_buffer_create();
  const scratch = hb.malloc(16);
  const memory = () => new DataView(hb.memory.buffer);
  new Uint8Array(hb.memory.buffer).set(new TextEncoder().encode("ja"), scratch);
  const japanese = hb.hb_language_from_string(scratch, 2);
  if (source.weights) {
    memory().setInt32(scratch, tagOf("wght"), true);
    memory().setFloat32(scratch + 4, weight, true);
    hb.hb_font_set_variations(font, scratch, 1);
  }
  const ascent = ascentOf(source, em);
  const idOf = (code: number) =>
    hb.hb_font_get_nominal_glyph(font, code, scratch) ? memory().getUint32(scratch, true) : 0;
  const space = idOf(0x20);

  let outlines = outlinesApart ? undefined : font;
  function inkOf(id: number) {
    outlines ??= hb.hb_font_create(loadFace(hb, source, ["head", "maxp", "CFF "]).face);
    hb.hb_font_get_glyph_extents(outlines, id, scratch);
    const [left, top, width] = new Int32Array(hb.memory.buffer, scratch, 3);
    return { left, top, width };
  }
  const verticalMetrics = verticalMetricsOf(source, (id) => inkOf(id).top);

  function run(text: string, vertical: boolean): Glyph[] {
    const units = hb.malloc(2 * text.length);
    const written = new Uint16Array(hb.memory.buffer, units, text.length);
    // Fonts have no glyphs for tabs and line breaks.
    const spaced = text.replace(/[\t-\r\u2028\u2029]/g, " ");
    for (let at = 0; at < text.length; at++) written[at] = spaced.charCodeAt(at);
    hb.hb_buffer_reset(buffer);
    hb.hb_buffer_add_utf16(buffer, units, text.length, 0, text.length);
    hb.free(units);
    hb.hb_buffer_set_direction(buffer, vertical ? DIRECTION.topToBottom : DIRECTION.leftToRight);
    hb.hb_buffer_set_language(buffer, japanese);
    hb.hb_buffer_guess_segment_properties(buffer);
    const quotes = !vertical && /[a-z]/i.test(text) ? [...text.matchAll(/[‘’“”]/g)] : [];
    const features = hb.malloc(FEATURE_SIZE * quotes.length);
    // Among Latin letters, a quote takes its proportional form.
    new Int32Array(hb.memory.buffer, features, 4 * quotes.length).set(
      quotes.flatMap(({ index }) => [tagOf("pwid"), 1, index, index + 1]),
    );
    hb.hb_shape(font, buffer, features, quotes.length);
    hb.free(features);

    const size = STRIDE * hb.hb_buffer_get_length(buffer);
    const [infos, positions] = [
      hb.hb_buffer_get_glyph_infos(buffer, 0),
      hb.hb_buffer_get_glyph_positions(buffer, 0),
    ].map((start) => new Int32Array(hb.memory.buffer, start, size));
    const glyphs: Glyph[] = [];
    for (let at = 0; at < size; at += STRIDE) {
      const [id, , cluster] = infos.subarray(at);
      const [xAdvance, yAdvance, xOffset, yOffset] = positions.subarray(at);
      const first = at === 0 || infos[at - STRIDE + 2] !== cluster;
      // HarfBuzz hides a selector or joiner that the font does not use behind a space.
      if (!first && id === space && !xAdvance && !yAdvance) continue;
      let next = at;
      while (next < size && infos[next + 2] === cluster) next += STRIDE;
      const characters = text.slice(cluster, next < size ? infos[next + 2] : undefined);
      const glyph = {
        face,
        id,
        text: first ? characters : "",
        advance: (vertical ? 0 - yAdvance : xAdvance) / em,
        dx: xOffset / em,
        dy: yOffset / em + (vertical ? 0 : 0.5 - ascent),
      };
      // Some fonts give a combining voicing mark a cell of its own. It belongs at the kana's shoulder.
      if (!first && xAdvance && VOICED.test(characters)) {
        const { left, width } = inkOf(id);
        Object.assign(glyph, { advance: 0, dx: VOICING_OVERHANG - (left + width) / em });
      }
      glyphs.push(glyph);
    }
    return glyphs;
  }

  /** Centres what was shaped horizontally in one vertical cell. */
  function stoodUp(glyphs: Glyph[]): Glyph[] {
    let pen = -glyphs.reduce((width, { advance }) => width + advance, 0) / 2;
    return glyphs.map((glyph, index) => {
      const dx = pen + glyph.dx;
      pen += glyph.advance;
      const first = index === 0;
      return { ...glyph, advance: first ? 1 : 0, dx, dy: glyph.dy + (first ? -0.5 : 0.5) };
    });
  }

  function upright(cluster: string): Glyph[] {
    const glyphs = run(cluster, true);
    // Fonts place their combining marks for horizontal text.
    const marked = glyphs.some(({ id }, index) => index > 0 && id !== 0);
    if (marked) return stoodUp(run(cluster, false));
    const [glyph, ...missing] = glyphs;
    if (!glyph.advance) return glyphs;
    const { advance = em, origin = ascent * em } = verticalMetrics(glyph.id) ?? {};
    return [{ ...glyph, advance: advance / em, dy: -origin / em }, ...missing];
  }

  const head = viewOf(tableOf(source, "head"));
  const post = viewOf(tableOf(source, "post"));
  const edge = (at: number) => head.getInt16(at) / em;
  const face: OpenFace = {
    name: source.weights
      ? `${source.postScriptName.replace(/-[^-]*$/, "")}-W${weight}`
      : source.postScriptName,
    outlines: source.tables.has("glyf") ? "truetype" : "cff",
    ascent,
    bounds: [edge(36), edge(38), edge(40), edge(42)],
    italicAngle: post.byteLength >= 8 ? post.getInt32(4) / 0x10000 : 0,
    widthOf: (id) => hb.hb_font_get_glyph_h_advance(font, id) / em,
    inkWidthOf: (id) => (outlinesApart ? undefined : inkOf(id).width / em),
    subset: (ids) => subsetOf(subsetter, source, weight, ids),
    draws: (code) => outlinesApart || inkOf(idOf(code)).width !== 0,
    shape: (text, vertical) => (vertical ? upright(text) : run(text, false)),
  };
  return face;
}
