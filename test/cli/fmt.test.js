import { readFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { encode } from "../../ts/encoding/encode.ts";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const LOOSE =
  "［＃ここから2字下げ］　\r\nの｜霧《きり》と山｜道《みち》\n［＃ここで字下げ終り］\r［＃改頁］［＃「霜」に×傍点］";
const CANONICAL =
  "［＃ここから２字下げ］\r\nの霧《きり》と山｜道《みち》\n［＃ここで字下げ終わり］\r［＃改頁］［＃「霜」に×傍点］";

test("fmt prints the canonical form, but leaves a line whose note would change", () => {
  expect(cli(["fmt", "-"], { input: LOOSE }).stdout).toBe(CANONICAL);
});

test.each([
  ["shift_jis", false],
  ["euc-jp", false],
  ["utf8", true],
  ["utf16be", true],
  ["utf16le", false],
])("--write keeps %s and each line end", (encoding, addBOM) => {
  const cwd = folder({ "a.txt": iconv.encode(LOOSE, encoding, { addBOM }) });
  expect(cli(["fmt", "--write", "."], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "a.txt"))).toEqual(iconv.encode(CANONICAL, encoding, { addBOM }));
});

test("--check and --diff report, and write nothing", () => {
  const cwd = folder({ "a.txt": "［＃改頁］\n", "b.txt": "字\n" });
  expect(cli(["fmt", "--check", "."], { cwd })).toMatchObject({ stdout: "a.txt\n", status: 1 });
  expect(cli(["fmt", "--diff", "."], { cwd }).stdout).toContain("-［＃改頁］\n+［＃改ページ］\n");
  expect(readFileSync(join(cwd, "a.txt"), "utf8")).toBe("［＃改頁］\n");
});

test("the rarer encodings are written too, and never with a loss", () => {
  const hex = (text, encoding) => Buffer.from(encode(text, encoding)).toString("hex");
  expect(hex("aあ", "iso-2022-jp")).toBe("611b244224221b2842");
  expect(hex("か゚𠂉", "shift_jisx0213")).toBe("82f5f040");
  expect(() => encode("𠮷", "shift_jis")).toThrow('"𠮷" cannot be written in shift_jis.');
});
