import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { aozora, html, SAMPLE } from "../helpers.js";

const text = (bytes, options) => aozora.parse(bytes, options).text;
const hex = (digits) => Buffer.from(digits, "hex");

test.each(["utf8", "utf16le", "utf16be", "shift_jis", "euc-jp"])("%s is detected", (encoding) => {
  for (const source of [SAMPLE, "青梅《おうめ》", `${"x".repeat(9001)}\nこれは本文。`]) {
    expect(text(iconv.encode(source, encoding))).toBe(source);
    if (encoding.startsWith("utf"))
      expect(text(iconv.encode(source, encoding, { addBOM: true }))).toBe(source);
  }
});

test("ISO-2022-JP is detected", () => {
  expect(text(hex("1b2442242224241b28420a"))).toBe("あい\n");
});

test("Shift_JIS is read as CP932, or as X0213 if it must be", () => {
  expect(text(hex("82a08740fbfc"))).toBe("あ①髙");
  expect(text(hex("82a082f5eb4082a2"))).toBe("あか゚擄い");
  expect(text(hex("82a0f04082a2"))).toBe("あ𠂉い");
});

test("an encoding can be named", () => {
  expect(text(hex("b0a1"), { encoding: "EUC-JP" })).toBe("亜");
  expect(text(hex("b0a1"), { encoding: "cp932" })).toBe("ｰ｡");
  expect(() => text(hex("b0a1"), { encoding: "latin9" })).toThrow(/Unknown encoding/);
});

test("undecodable bytes are reported with their position", () => {
  const bytes = Buffer.concat([
    Buffer.from("一行目です。\nこれは"),
    hex("e381"),
    Buffer.from("二行目です。"),
  ]);
  expect(() => text(bytes)).toThrow(
    "Byte 0xE3 at offset 28 (line 2, column 4) is not valid utf-8.",
  );
});

test("a binary file is refused", () => {
  expect(() => text(hex("89504e470d0a1a0a0000000d4948445200000001000000010806000000"))).toThrow(
    /not a text file/,
  );
});

test("LF, CRLF and CR are alike", () => {
  for (const end of ["\r\n", "\r"]) expect(html(SAMPLE.replaceAll("\n", end))).toBe(html(SAMPLE));
});
