// Made-up fonts, so that tests of the typesetter need none installed.

/** A character that no font has. */
export const MISSING = "\u{10FFFD}";

const ASCENT = 0.88;
const clusters = new Intl.Segmenter("ja");
const isNarrow = (code) => code < 0x2000 || (code >= 0xff61 && code <= 0xff9f);

function fakeFace(name) {
  const widths = [1];
  const ids = new Map();
  return {
    name,
    outlines: "truetype",
    ascent: ASCENT,
    bounds: [0, ASCENT - 1, 1, ASCENT],
    italicAngle: 0,
    widthOf: (id) => widths[id],
    subset: () => ({ bytes: new TextEncoder().encode(name), idOf: (id) => id }),
    glyphFor(text) {
      if (!ids.has(text)) ids.set(text, widths.push(isNarrow(text.codePointAt(0)) ? 0.5 : 1) - 1);
      return ids.get(text);
    },
  };
}

/** Each cluster is one glyph: half an em wide if it is Latin or half-width, and otherwise an em. */
export function fakeFonts() {
  const faces = new Map();
  const shaped = new Map();
  return {
    shape(text, { family, bold, italic }, vertical) {
      const name = `Fake-${family}${bold ? "-Bold" : ""}${italic ? "-Italic" : ""}`;
      const key = `${name} ${vertical} ${text}`;
      if (!faces.has(name)) faces.set(name, fakeFace(name));
      const face = faces.get(name);
      const glyphOf = ({ segment }) => {
        const id = segment === MISSING ? 0 : face.glyphFor(segment);
        const width = face.widthOf(id);
        return vertical
          ? { face, id, text: segment, advance: 1, dx: -width / 2, dy: -ASCENT }
          : { face, id, text: segment, advance: width, dx: 0, dy: 0.5 - ASCENT };
      };
      if (!shaped.has(key)) shaped.set(key, Array.from(clusters.segment(text), glyphOf));
      return shaped.get(key);
    },
  };
}
