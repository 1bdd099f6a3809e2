import fc from "fast-check";
import { expect, test } from "vitest";
import { cffProgram } from "../../ts/pdf/cff.ts";
import { loadFonts } from "../../ts/typeset/fonts/load.ts";
import { holds } from "../helpers.js";
import { REGULAR } from "../typeset/font-files.js";
import { glyphsIn, HEIGHT, pageOf, WIDTH, write } from "./read.js";

const fonts = await loadFonts([REGULAR]);
const PLAIN = { family: "mincho", bold: false, italic: false };

function placed(char, along, { vertical = true, setting = "native", bold = false, ...rest } = {}) {
  const [glyph] = fonts.shape(char, { ...PLAIN, bold }, vertical && setting === "native");
  return { type: "glyph", glyph, along, across: 20, size: 10, setting, role: "text", ...rest };
}

const textOf = async (pieces) =>
  (await glyphsIn(await write([pageOf(pieces)]))).map(({ text }) => text);

function originOf({ glyph, along, across, size, setting, scale = 1 }, vertical) {
  const [x, y] = vertical ? [WIDTH - across, HEIGHT - along] : [along, HEIGHT - across];
  const [dx, dy] = [glyph.dx * size, glyph.dy * size];
  if (setting === "turned") return [x + dy, y - dx * scale];
  return vertical && setting === "native" ? [x + dx, y + dy * scale] : [x + dx * scale, y + dy];
}

test("a viewer draws each glyph where it was placed", async () => {
  const mostly = (usual, ...others) =>
    fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, fc.constantFrom(...others));
  const glyph = fc.record({
    char: fc.constantFrom(..."猫あ、「ーWi1𠮟〱"),
    gap: mostly(0, -5, 0.013, 2.5, 40),
    across: mostly(20, 20.4, 60),
    size: mostly(10, 4.3225),
    scale: mostly(1, 0.5, 2 / 3),
    bold: mostly(false, true),
    setting: mostly("native", "turned", "upright"),
  });
  const line = fc.array(glyph, { maxLength: 40, size: "max" });
  await holds(
    fc.asyncProperty(fc.boolean(), line, async (vertical, glyphs) => {
      let along = 0;
      const pieces = glyphs.map(({ char, gap, setting, ...look }) => {
        const options = { ...look, vertical, setting: vertical ? setting : "native" };
        const piece = placed(char, along + gap, options);
        along = piece.along + piece.glyph.advance * look.size * look.scale;
        return piece;
      });
      expect(await glyphsIn(await write([pageOf(pieces, vertical)]))).toEqual(
        pieces.map((piece, index) => {
          const [x, y] = originOf(piece, vertical).map((value) => expect.closeTo(value, 1));
          return { text: glyphs[index].char, x, y };
        }),
      );
    }),
    40,
  );
});

test("characters that share a glyph are each copied as themselves", async () => {
  const pieces = [
    placed("〝", 0),
    placed("〝", 10, { text: "“" }),
    placed("〝", 20, { text: '"' }),
    placed("葛", 30),
    placed("葛\u{E0101}", 40),
    placed("\u{10FFFC}", 50),
    placed("\u{10FFFD}", 60),
  ];
  const copied = ["〝", "“", '"', "葛", "葛\u{E0101}", "\u{10FFFC}", "\u{10FFFD}"];
  expect(await textOf(pieces)).toEqual(copied);
});

test("readings and marks follow the text, so that a phrase with ruby can be found", async () => {
  const pieces = [
    placed("猫", 0),
    placed("ね", 0, { role: "reading" }),
    placed("﹅", 10, { role: "mark" }),
    placed("だ", 10),
  ];
  expect((await textOf(pieces)).join("")).toBe("猫だね﹅");
});

/** An OpenType font whose CFF table has only what leads to its charset. */
function fontWith(charset, glyphs) {
  const ros = [139, 139, 139, 12, 30];
  const real = [30, 0xa0, 0x01, 0xff, 12, 31];
  const top = [...ros, ...real, 28, 0, 42, 15, 29, 0, 0, 0, 40, 17];
  const cff = Buffer.alloc(42);
  cff.set([1, 0, 4, 1, 0, 1, 1, 1, 2, 65, 0, 1, 1, 1, top.length + 1, ...top]);
  cff.writeUInt16BE(glyphs, 40);
  const header = Buffer.alloc(28);
  header.write("OTTO\0\x01\0\0\0\0\0\0CFF ");
  header.writeUInt32BE(28, 20);
  header.writeUInt32BE(42 + charset.length, 24);
  return Buffer.concat([header, cff, Buffer.from(charset)]);
}

// biome-ignore format: a table
test.each([
  [[0, 9, 9, 3, 3, 7, 7], [0, 0, 1, 0, 2, 0, 3]],
  [[1, 9, 9, 1, 7, 7, 0], [1, 0, 1, 1, 0, 3, 0]],
  [[2, 9, 9, 0, 1, 7, 7, 0, 0], [2, 0, 1, 0, 1, 0, 3, 0, 0]],
])("a CFF's CIDs become its glyph ids, in charset %j", (charset, renumbered) => {
  expect([...cffProgram(fontWith(charset, 4)).subarray(42)]).toEqual(renumbered);
});
