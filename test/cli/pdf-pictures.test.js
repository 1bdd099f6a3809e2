import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, folder } from "../helpers.js";
import { REGULAR } from "../typeset/font-files.js";

test("the built command loads each decoder, and names an image that it cannot read", () => {
  const names = ["clear.png", "opaque.jpg", "clear.gif", "clear-lossy.webp"];
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(`test/pdf/pictures/${name}`)]),
  );
  files["cut.gif"] = files["clear.gif"].subarray(0, -30);
  const images = Object.keys(files).map((name) => `![絵](${name})\n\n`);
  const cwd = folder({ ...files, "a.md": images.join(""), "font.ttf": REGULAR });
  const flags = ["--title", "題", "--font", "font.ttf", "--print"];
  const { stderr } = cli(["book", "a.md", "-o", "a.pdf", ...flags], { cwd });
  expect(stderr.match(/the image \S+ is damaged/g)).toEqual(["the image cut.gif is damaged"]);
  const pdf = readFileSync(join(cwd, "a.pdf"), "latin1");
  expect(pdf.match(/\/Subtype \/Image/g)).toHaveLength(names.length);
});
