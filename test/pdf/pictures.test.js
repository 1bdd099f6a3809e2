// Each file in pictures/ is red and blue above, and black and white below. In some the white is clear.

import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readPicture } from "../../ts/book/pictures.ts";
import { HEIGHT, pageOf, pictureIn, WIDTH, write } from "./read.js";

const FOLDER = "test/pdf/pictures";
const NAMES = readdirSync(FOLDER);
const bytesOf = (name) => readFileSync(`${FOLDER}/${name}`);

function pageWith(bytes, number) {
  const box = { along: 0, across: 0, length: HEIGHT, breadth: WIDTH };
  return pageOf([{ type: "picture", picture: readPicture(bytes), ...box }], true, number);
}

async function quartersOf(pdf) {
  const at = await pictureIn(pdf);
  return [0.75, 0.25].flatMap((y) => [0.25, 0.75].map((x) => at(x * WIDTH, y * HEIGHT)));
}

/** Within 5, for the lossy kinds. */
const near = (colour) => colour.map((value) => expect.closeTo(value, -1));

test.each(NAMES.filter((name) => name !== "inks.jpg"))("%s keeps its colours", async (name) => {
  const [red, blue, black, white] = await quartersOf(await write([pageWith(bytesOf(name))]));
  expect(red).toEqual(near([255, 0, 0, 255]));
  expect(blue).toEqual(near([0, 0, 255, 255]));
  expect(black).toEqual(near([0, 0, 0, 255]));
  if (name.startsWith("clear")) expect(white[3]).toBe(0);
  else expect(white).toEqual(near([255, 255, 255, 255]));
});

test("Adobe's inks are not shown as a negative", async () => {
  const [red, , black, white] = await quartersOf(await write([pageWith(bytesOf("inks.jpg"))]));
  expect([red[0] > 200, red[2] < 80, black[0] < 80, white[0] > 240]).not.toContain(false);
});

test.each(NAMES)("%s is grey and opaque for a printer", async (name) => {
  const pdf = await write([pageWith(bytesOf(name))], { grey: true });
  expect(await quartersOf(pdf)).toEqual([76, 29, 0, 255].map((n) => near([n, n, n, 255])));
  expect(Buffer.from(pdf).toString("latin1")).not.toMatch(/DeviceRGB|DeviceCMYK|SMask/);
});

test.each(NAMES)("%s is measured the way up that it is shown", (name) => {
  expect(readPicture(bytesOf(name))).toMatchObject({ width: 32, height: 48 });
});

test("a JPEG goes in once and as it is, however often it is shown", async () => {
  const bytes = bytesOf("opaque.jpg");
  const page = pageWith(bytes);
  const pdf = Buffer.from(await write([page, page]));
  expect(pdf.indexOf(bytes)).toBeGreaterThan(0);
  expect(pdf.lastIndexOf(bytes)).toBe(pdf.indexOf(bytes));
});

test.each([
  ["opaque.png", (bytes) => bytes.fill(0xff, 50, 70)],
  ["clear.png", (bytes) => bytes.fill(0xff, 50, 70)],
  ["opaque.webp", (bytes) => bytes.subarray(0, 32)],
  ["clear.gif", (bytes) => bytes.subarray(0, 20)],
  ["clear.gif", (bytes) => bytes.subarray(0, -30)],
  ["opaque.jpg", (bytes) => bytes.fill(0, bytes.indexOf("ffda", "hex"), bytes.length - 2)],
])("a damaged %s is reported with its page, and left out", async (name, damage) => {
  const pages = [];
  const onDamaged = (_, page) => pages.push(page);
  const pdf = await write([pageWith(damage(bytesOf(name)), 7)], { onDamaged });
  expect(pages).toEqual([7]);
  expect(await pictureIn(pdf)).toBeUndefined();
});
