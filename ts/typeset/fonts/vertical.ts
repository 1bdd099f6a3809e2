// A face's vertical metrics, which harfbuzzjs is built without. Lengths are in the font's units.

import { type FontSource, tableOf, viewOf } from "./sfnt.ts";

export interface VerticalMetrics {
  advance: number;
  /** From the glyph's baseline to the top of its cell, if the font says. */
  origin?: number;
}

/** `topOf` gives the top of a glyph's outline. */
export function verticalMetricsOf(source: FontSource, topOf: (id: number) => number) {
  const [vhea, vmtx, vorg] = ["vhea", "vmtx", "VORG"].map((tag) => viewOf(tableOf(source, tag)));
  const advances = vhea.byteLength >= 36 ? vhea.getUint16(34) : 0;
  const origins = new Map<number, number>();
  for (let at = 8; at + 4 <= vorg.byteLength; at += 4)
    origins.set(vorg.getUint16(at), vorg.getInt16(at + 2));

  return (id: number): VerticalMetrics | undefined => {
    const bearingAt = id < advances ? 4 * id + 2 : 4 * advances + 2 * (id - advances);
    if (!advances || bearingAt + 2 > vmtx.byteLength) return undefined;
    const advance = vmtx.getUint16(4 * Math.min(id, advances - 1));
    if (vorg.byteLength >= 8) return { advance, origin: origins.get(id) ?? vorg.getInt16(4) };
    // The bearings of a variable font hold only for its default weight.
    if (source.weights) return { advance };
    return { advance, origin: topOf(id) + vmtx.getInt16(bearingAt) };
  };
}
