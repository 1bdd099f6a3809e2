import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../ts/encoding/decode.ts";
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
  expect(text(hex("82a0f14082a2"))).toBe("あ儈い");
});

test("a user's own character does not change the others", () => {
  const bytes = hex("fbfc8bb40afab1f040");
  expect(decode(bytes, "cp932")).toEqual({ text: "髙橋\n﨑\uE000", encoding: "shift_jis" });
  expect(decode(bytes)).toEqual({
    text: "髙橋\n﨑\uE000",
    encoding: "shift_jis",
    guess: { encoding: "shift_jis", rival: "shift_jisx0213", line: 1 },
  });
  expect(() => decode(hex("82a082f5"), "cp932")).toThrow(/offset 2/);
  expect(decode(hex("82a082f5"), "Shift_JIS").text).toBe("あか゚");
});

test.each([
  ["ｺﾝﾆﾁﾊ ｾｶｲ", "cp932"],
  ["［＃二］耕戦［＃一］", "cp932"],
  ["学而時習之不亦説乎", "euc-jp"],
  ["café crème à la mode", "euc-jp"],
  ["It’s “fine” — naïve", "cp1252"],
  ["£5 ½ ©", "cp1252"],
])("%s is read from %s", (source, encoding) => {
  expect(text(iconv.encode(source, encoding))).toBe(source);
});

test.each([
  ["Привет мир, как дела", "cp1251"],
  ["안녕하세요 반갑습니다 오늘은 날씨가 좋네요", "euc-kr"],
])("%s in %s is refused", (source, encoding) => {
  expect(() => text(iconv.encode(source, encoding))).toThrow(/Save the file as UTF-8/);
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
