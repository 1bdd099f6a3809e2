import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { findFonts, fontFolders } from "../../ts/files/fonts.ts";
import { installHint } from "../../ts/files/install-hints.ts";
import { say } from "../../ts/report/words.ts";
import { loadFonts } from "../../ts/typeset/fonts/load.ts";
import { facesIn, readerOf } from "../../ts/typeset/fonts/sfnt.ts";
import { holds } from "../helpers.js";
import {
  BOLD,
  collectionOf,
  REGULAR,
  renamed,
  tablesOf,
  withFsType,
  without,
} from "./font-files.js";

const PLAIN = { family: "mincho", bold: false, italic: false };
const fonts = await loadFonts([REGULAR, BOLD]);
const down = (text, variant, from = fonts) => from.shape(text, { ...PLAIN, ...variant }, true);
const across = (text, variant) => fonts.shape(text, { ...PLAIN, ...variant }, false);

describe("shaping", () => {
  test("a glyph fills the em box around the pen's line, in both directions", () => {
    expect(down("永")).toMatchObject([{ text: "永", advance: 1, dx: -0.5, dy: -0.88 }]);
    expect(across("永")).toMatchObject([{ advance: 1, dx: 0, dy: 0.5 - 0.88 }]);
  });

  test("vertical text has vertical forms and the font's own heights", () => {
    for (const char of "、「ーっ…") expect(down(char)[0].id).not.toBe(across(char)[0].id);
    expect(down("〱")).toMatchObject([{ advance: 2, dy: -1.38 }]);
  });

  test("a font without vertical metrics still fills the cell", async () => {
    const flat = await loadFonts([without(REGULAR, "vmtx")]);
    expect(down("永", {}, flat)).toMatchObject([{ advance: 1, dy: -0.88 }]);
  });

  test("a selector chooses a variant, and a combining mark shares its cell", () => {
    expect(down("葛\u{e0100}")[0].id).not.toBe(down("葛\u{e0101}")[0].id);
    expect(down("か\u3099")).toMatchObject([{ id: down("が")[0].id, text: "か\u3099" }]);
    for (const text of ["あ\u3099", "漢\u3099", "永\u{e0120}"])
      expect(down(text).reduce((sum, { advance }) => sum + advance, 0)).toBe(1);
  });

  test("a form that no font has is the plain character, and says so", () => {
    const plain = down("永")[0].id;
    for (const text of ["永\u{e0120}", "永\u0e31"])
      expect(down(text)).toMatchObject([{ id: plain, text, advance: 1, simplified: true }]);
    expect(down("葛\u{e0100}")[0].simplified).toBeUndefined();
  });

  test("Latin is kerned, and its apostrophe is narrow", () => {
    expect(across("AV")[0].advance).toBeLessThan(across("A")[0].advance);
    expect(across("don’t")[3].advance).toBeLessThan(0.4);
  });

  test("what the faces lack is imitated", async () => {
    const [bold] = down("永", { bold: true });
    expect([bold.face.name, bold.embolden]).toEqual(["NotoSerifJP-Bold", undefined]);
    expect(down("永", { bold: true }, await loadFonts([REGULAR]))[0].embolden).toBe(true);
    expect(down("永", { family: "gothic" })[0].embolden).toBe(true);
    expect(across("a", { italic: true })[0].slant).toBe(true);
  });

  test("a character that no font has keeps its text, and only it sends for other fonts", async () => {
    let asked = 0;
    const others = () => {
      asked++;
      return [];
    };
    const lazy = await loadFonts({ faces: facesIn(readerOf(REGULAR)), others });
    expect(down("永\t\u200b", {}, lazy).map(({ id }) => id)).not.toContain(0);
    expect(asked).toBe(0);
    expect(down("😀\u{10fffd}", {}, lazy)).toMatchObject([{ id: 0, text: "😀" }, { id: 0 }]);
    expect(asked).toBe(1);
  });

  test("the glyphs of any text spell that text", () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 2 }),
      fc.constantFrom(..."あ葛fi’ \n\u3099\u0301\u200d\ufe0f\u{e0100}א", "\ud800"),
    );
    holds(
      fc.property(fc.array(piece, { maxLength: 8 }), fc.boolean(), (pieces, vertical) => {
        const glyphs = fonts.shape(pieces.join(""), PLAIN, vertical);
        expect(glyphs.map(({ text }) => text).join("")).toBe(pieces.join(""));
      }),
      1000,
    );
  });
});

describe("embedding", () => {
  const outlinesIn = async (font) => {
    const [{ face, id }] = down("永", {}, await loadFonts([font]));
    return tablesOf(face.subset([id]).bytes).get("glyf").length;
  };

  test("a subset is small, and the same each time", async () => {
    const [{ face, id }] = down("永");
    expect(await outlinesIn(REGULAR)).toBeLessThan(1000);
    expect(face.subset([id]).bytes).toEqual(face.subset([id]).bytes);
  });

  test("a font that forbids subsetting is embedded whole", async () => {
    expect(await outlinesIn(withFsType(REGULAR, 0x100))).toBeGreaterThan(5_000_000);
  });

  test.each(
    [
      [withFsType(REGULAR, 0x2), "font-not-embeddable"],
      [withFsType(REGULAR, 0x200), "font-not-embeddable"],
      [REGULAR.subarray(0, 100_000), "font-damaged"],
      [Buffer.from("wOF2"), "font-damaged"],
      [Buffer.alloc(0), "font-damaged"],
      [without(REGULAR, "glyf"), "font-damaged"],
    ].map(([font, code]) => [code, font]),
  )("%s is refused (%#)", async (code, font) => {
    await expect(loadFonts([font])).rejects.toMatchObject({ said: { code } });
  });

  test("a collection gives each of its faces", async () => {
    const both = await loadFonts([collectionOf(REGULAR, BOLD)]);
    const names = [false, true].map((bold) => down("永", { bold }, both)[0].face.name);
    expect(names).toEqual(["NotoSerifJP-Regular", "NotoSerifJP-Bold"]);
  });
});

describe("finding fonts", () => {
  function system(files) {
    const root = mkdtempSync(join(tmpdir(), "fonts-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    for (const [name, bytes] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), bytes);
    }
    return root;
  }
  const bodyOf = (root, font) => {
    const [{ families, weight }] = findFonts(font, root, [root]).faces;
    return `${families[0]} ${weight}`;
  };

  test("Windows' Mincho is preferred, with its bold and a gothic", async () => {
    const root = system({
      "msmincho.ttc": collectionOf(renamed(REGULAR, "MS Mincho")),
      "YuGothR.ttc": collectionOf(renamed(REGULAR, "Yu Gothic")),
      "yumindb.ttf": renamed(BOLD, "Yu Mincho"),
      "YUMIN.TTF": renamed(REGULAR, "Yu Mincho"),
      "broken.ttf": "not a font",
    });
    expect(bodyOf(root)).toBe("Yu Mincho 400");
    const found = await loadFonts(findFonts(undefined, root, [root]));
    expect(down("永", { bold: true }, found)[0].face.name).toBe("NotoSerifJP-Bold");
    const [gothic] = down("永", { family: "gothic" }, found);
    expect(gothic.face).not.toBe(down("永", {}, found)[0].face);
    expect(gothic.embolden).toBeUndefined();
  });

  test("any Mincho will do, unless it forbids embedding", () => {
    const root = system({
      "yumin.ttf": withFsType(renamed(REGULAR, "Yu Mincho"), 2),
      "a.ttf": renamed(REGULAR, "峠ゴシック"),
      "deep/er/b.ttf": renamed(REGULAR, "峠明朝 A"),
    });
    symlinkSync(root, join(root, "deep/loop"), "junction");
    expect(bodyOf(root)).toBe("峠明朝 A 400");
    expect(bodyOf(root, "峠明朝ａ")).toBe("峠明朝 A 400");
    expect(() => bodyOf(root, "yu mincho")).toThrow("does not allow embedding");
    expect(() => bodyOf(root, "霧明朝")).toThrow(/No font is called 霧明朝.*峠明朝 A/);
  });

  test("a file is used as it is, and its bold is found beside it", () => {
    const root = system({ "f/toge-r.ttf": REGULAR, "f/toge-b.ttf": BOLD });
    const weights = (font) => findFonts(font, root, []).faces.map(({ weight }) => weight);
    expect(weights("f/toge-r.ttf")).toEqual([400, 700]);
    expect(weights("f/toge-b.ttf")).toEqual([700, 400]);
    expect(() => weights("lost.otf")).toThrow("lost.otf: No such file");
  });

  test("with no Japanese font, it says what to install", () => {
    expect(() => findFonts(undefined, ".", [])).toThrow(/No Japanese font was found\. \w/);
    expect(say(installHint("mincho", "debian"), "en")).toContain("apt install fonts-noto-cjk");
    expect(say(installHint("mincho", "windows"), "ja")).toContain("日本語補助フォント");
  });

  test("a user's own fonts are looked for too", () => {
    const folders = (...args) => fontFolders(...args).map((path) => path.replaceAll("\\", "/"));
    expect(folders("win32", { WINDIR: "D:/Win", LOCALAPPDATA: "D:/me" })).toEqual([
      "D:/Win/Fonts",
      "D:/me/Microsoft/Windows/Fonts",
    ]);
    expect(folders("darwin", {}, "/me")).toContain("/me/Library/Fonts");
    expect(folders("linux", {}, "/me")).toContain("/me/.local/share/fonts");
  });
});
