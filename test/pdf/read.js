// Makes small PDFs, and reads them back with PDF.js.

import { getDocumentProxy, getResolvedPDFJS } from "unpdf";
import { writePdf } from "../../ts/pdf/document.ts";

// PDF.js needs this for fonts, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (length) {
  return this.slice(0, length);
};

const { OPS, Util } = await getResolvedPDFJS();

export const [WIDTH, HEIGHT] = [300, 400];

export const pageOf = (pieces, vertical = true, number = 1) => ({
  number,
  frames: [{ x: vertical ? WIDTH : 0, y: 0, vertical, pieces }],
});

export const write = (pages, { bleed = 0, bookmarks = [], ...options } = {}) =>
  writePdf(
    { width: WIDTH, height: HEIGHT, bleed, pages, bookmarks },
    { title: "題", vertical: true, ...options },
  );

export const open = (bytes) => getDocumentProxy(bytes.slice(), { verbosity: 0 });

async function operationsOn(page) {
  const { fnArray, argsArray } = await page.getOperatorList();
  return fnArray.map((operator, index) => [operator, argsArray[index]]);
}

/** Each glyph on the first page: its text, and where a viewer puts its horizontal origin. */
export async function glyphsIn(bytes) {
  const page = await (await open(bytes)).getPage(1);
  const glyphs = [];
  let [font, size, matrix] = [];
  for (const [operator, args] of await operationsOn(page)) {
    if (operator === OPS.setFont) [font, size] = [page.commonObjs.get(args[0]), args[1]];
    if (operator === OPS.setTextMatrix) matrix = args.length === 1 ? Object.values(args[0]) : args;
    if (operator !== OPS.showText) continue;
    let pen = 0;
    for (const item of args[0]) {
      if (typeof item === "number") {
        pen -= item;
        continue;
      }
      const [advance, x, y] = font.vertical
        ? (item.vmetric ?? [font.defaultVMetrics[0], item.width / 2, font.defaultVMetrics[2]])
        : [item.width];
      const [u, v] = (font.vertical ? [-x, pen - y] : [pen, 0]).map((n) => (n * size) / 1000);
      const [a, b, c, d, e, f] = matrix;
      glyphs.push({ text: item.unicode, x: a * u + c * v + e, y: b * u + d * v + f });
      pen += advance;
    }
  }
  return glyphs;
}

/** The colour and alpha that the first page's picture has at a point. */
export async function pictureIn(bytes) {
  const page = await (await open(bytes)).getPage(1);
  let matrix = [1, 0, 0, 1, 0, 0];
  for (const [operator, args] of await operationsOn(page)) {
    if (operator === OPS.transform) matrix = Util.transform(matrix, args);
    if (operator === OPS.paintFormXObjectBegin) matrix = Util.transform(matrix, args[0]);
    if (operator !== OPS.paintImageXObject) continue;
    const { width, height, data } = await new Promise((done) => page.objs.get(args[0], done));
    const channels = data.length / (width * height);
    const [a, b, c, d, e, f] = Util.inverseTransform(matrix);
    return (x, y) => {
      const column = Math.floor((a * x + c * y + e) * width);
      const row = Math.floor((1 - (b * x + d * y + f)) * height);
      const at = channels * (row * width + column);
      return [...data.subarray(at, at + channels), 255].slice(0, 4);
    };
  }
  return undefined;
}
