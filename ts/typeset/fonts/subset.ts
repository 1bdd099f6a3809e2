// A static font of the glyphs that a book uses.

import { Failure } from "../../report/report.ts";
import type { Face } from "./font.ts";
import { type HarfBuzz, loadFace, tagOf } from "./harfbuzz.ts";
import { fontError } from "./reports.ts";
import type { FontSource } from "./sfnt.ts";

// biome-ignore format: a table
const TABLES = [
  "head", "hhea", "hmtx", "maxp", "cmap", "name", "post", "OS/2", "glyf", "loca", "cvt ", "fpgm", "prep",
  "CFF ", "CFF2", "fvar", "avar", "gvar", "cvar", "HVAR", "MVAR",
];

const FLAGS = { retainIds: 0x2, desubroutinize: 0x4, notdefOutline: 0x40, downgradeCff2: 0x4000 };

export function subsetOf(
  hb: HarfBuzz,
  source: FontSource,
  weight: number,
  ids: number[],
): ReturnType<Face["subset"]> {
  const { face, free } = loadFace(hb, source, TABLES);
  const input = hb.hb_subset_input_create_or_fail();
  const glyphs = hb.hb_subset_input_glyph_set(input);
  if (source.embedding === "whole") hb.hb_set_invert(glyphs);
  else for (const id of ids) hb.hb_set_add(glyphs, id);
  if (source.tables.has("fvar")) hb.hb_subset_input_pin_all_axes_to_default(input, face);
  if (source.weights) hb.hb_subset_input_pin_axis_location(input, face, tagOf("wght"), weight);
  // This build does not say how it renumbers, and it adds the parts of composite glyphs.
  const keepsIds = source.tables.has("glyf") || source.embedding === "whole";
  hb.hb_subset_input_set_flags(
    input,
    FLAGS.desubroutinize |
      FLAGS.notdefOutline |
      FLAGS.downgradeCff2 |
      (keepsIds ? FLAGS.retainIds : 0),
  );

  const subset = hb.hb_subset_or_fail(face, input);
  const blob = subset && hb.hb_face_reference_blob(subset);
  const length = blob && hb.hb_blob_get_length(blob);
  const start = blob && hb.hb_blob_get_data(blob, 0);
  const bytes = new Uint8Array(hb.memory.buffer, start, length).slice();
  hb.hb_blob_destroy(blob);
  hb.hb_face_destroy(subset);
  hb.hb_subset_input_destroy(input);
  free();
  if (!length) throw new Failure(fontError("font-damaged", { font: source.postScriptName }));

  if (keepsIds) return { bytes, idOf: (id) => id };
  const order = [...new Set([0, ...ids])].sort((a, b) => a - b);
  const newIds = new Map(order.map((id, index) => [id, index]));
  return { bytes, idOf: (id) => newIds.get(id) ?? 0 };
}
