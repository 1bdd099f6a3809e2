import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { holds } from "../helpers.js";
import { composed, GRID, rowsOf, textOf } from "./flows.js";

const prose = (count) => "あ".repeat(count);
const block = (name, body, closer = name.replace(/^[０-９]+/, "")) =>
  `［＃ここから${name}］\n${body}\n［＃ここで${closer}終わり］`;
const rows = async (source, options) => rowsOf((await composed(source, options)).items);
const markdown = (source) => rows(source, { from: "markdown" });
const piecesOf = (items, type) =>
  items.flatMap(({ pieces }) => pieces).filter((piece) => piece.type === type);
const pad = (cells, text) => "　".repeat(cells) + text;

describe("the place of lines", () => {
  test("an indent holds for every line, and a hanging one for all but the first", async () => {
    expect(await rows(`［＃２字下げ］${prose(20)}`)).toEqual([pad(2, prose(18)), pad(2, "ああ")]);
    expect(await rows(block("１字下げ、折り返して３字下げ", prose(21), "字下げ"))).toEqual([
      pad(1, prose(19)),
      pad(3, "ああ"),
    ]);
  });

  test("a deep indent is kept as far as its text allows", async () => {
    expect(await rows("［＃１６字下げ］署名")).toEqual([pad(16, "署名")]);
    expect(await rows("［＃９９字下げ］署名")).toEqual([pad(18, "署名")]);
    expect(await rows(`［＃９９字下げ］${prose(9)}`)).toEqual([pad(12, prose(8)), pad(12, "あ")]);
  });

  test("地付き shares its line if there is room", async () => {
    expect(await rows("本文［＃地から１字上げ］署名")).toEqual([`本文${pad(15, "署名")}`]);
    expect(await rows("［＃地付き］署名")).toEqual([pad(18, "署名")]);
    expect(await rows(`${prose(19)}［＃地付き］署名`)).toEqual([prose(19), pad(18, "署名")]);
  });

  test("字詰め counts from the indent, and centring takes the middle", async () => {
    expect(await rows(block("２字下げ", block("５字詰め", prose(7))))).toEqual([
      pad(2, prose(5)),
      pad(2, "ああ"),
    ]);
    expect(await rows("［＃中央揃え］中央")).toEqual([pad(9, "中央")]);
  });

  test.each(["１段階大きな文字", "５段階大きな文字", "２段階小さな文字", "罫囲み", "大見出し"])(
    "%s keeps the text after it on the grid",
    async (name) => {
      const body = `漢字《かんじ》${prose(50)}`;
      const { items } = await composed(block(name, body, name.replace(/^.段階/, "")));
      const lines = items.reduce((sum, { breadth }) => sum + breadth, 0) / GRID.pitch;
      expect(lines).toBeCloseTo(Math.round(lines));
      expect(textOf(items)).toBe(`漢字${prose(50)}`);
    },
  );

  test("a block's style of letters reaches each of its lines", async () => {
    const { items } = await composed(block("横組み", block("太字", "あ\nい")));
    const glyphs = piecesOf(items, "glyph");
    expect(glyphs.map(({ setting, glyph }) => [setting, glyph.face.name])).toEqual(
      Array(2).fill(["turned", "Fake-mincho-Bold"]),
    );
  });

  test("several Japanese lines of 横組み stand upright, and run to the right", async () => {
    const { items } = await composed(block("横組み", "一二\n三\n［＃地付き］四"));
    const [one, two, three] = piecesOf(items, "glyph");
    expect(items.map(({ breadth }) => breadth)).toEqual([3 * GRID.pitch]);
    expect(two).toMatchObject({ setting: "upright", along: one.along, across: one.across - 10 });
    expect(three).toMatchObject({ along: one.along + GRID.pitch, across: one.across });
  });

  test("large type has an even pitch, with ruby or without", async () => {
    const body = `漢字《かんじ》${prose(80)}`;
    const { items } = await composed(block("２段階大きな文字", body, "大きな文字"));
    let edge = 0;
    const middles = items.flatMap((item) => {
      const glyphs = piecesOf([item], "glyph").filter(({ role }) => role === "text");
      edge += item.breadth;
      return [...new Set(glyphs.map(({ across }) => edge - item.breadth + across))];
    });
    const steps = middles.slice(1).map((middle, index) => (middle - middles[index]).toFixed(2));
    expect(steps).toEqual(Array(5).fill(((GRID.pitch * 4) / 3).toFixed(2)));
  });

  test("a table of spaces shrinks before it wraps", async () => {
    expect((await composed(block("表", prose(24)))).items).toHaveLength(1);
  });
});

describe("headings", () => {
  test("the writer's blank lines count towards 行取り, and stay with the heading", async () => {
    for (const gap of ["\n", "\n\n"]) {
      const { items } = await composed(["前", "章［＃「章」は中見出し］", "後"].join(gap));
      expect(rowsOf(items)).toEqual(["前", "", "章", "", "後"]);
      expect(items.slice(2).map(({ keepWithNext }) => !!keepWithNext)).toEqual([true, true, false]);
      expect(items[2].headings).toEqual([{ level: 2, text: "章", id: "h-1" }]);
    }
  });

  test("one within the text is anchored on the line where it stands", async () => {
    const { items } = await composed(`${prose(25)}節［＃「節」は同行小見出し］`);
    expect(items.map(({ headings }) => headings?.[0].text)).toEqual([undefined, "節"]);
    expect(piecesOf(items, "anchor")).toMatchObject([{ id: "h-1", along: 5 * GRID.size }]);
    expect(piecesOf(items, "link")).toEqual([]);
  });

  test("a window stays open for the next paragraph", async () => {
    const { items } = await composed(`窓辺［＃「窓辺」は窓小見出し］短い\n${prose(19)}`);
    expect(rowsOf(items)).toEqual(["窓辺　短い", pad(3, prose(17)), "ああ"]);
    expect(items[0]).toMatchObject({ keepWithNext: true, breadth: GRID.pitch });
    expect(items[0].pieces[0].across).toBeCloseTo(GRID.pitch);
  });

  test("a note on a heading takes no line of its own", async () => {
    const found = await rows("章［＃「章」は小見出し］［＃「章」は底本では「草」］");
    expect(found).toHaveLength(1);
  });
});

describe("boxes and columns", () => {
  test("each line of a box has its own sides, and its edges stay with its text", async () => {
    const { items } = await composed(block("罫囲み", prose(40)));
    expect(rowsOf(items)).toEqual(["", pad(1, prose(18)), pad(1, prose(18)), pad(1, prose(4)), ""]);
    expect(items.map((item) => piecesOf([item], "rule").length)).toEqual([3, 2, 2, 2, 3]);
    expect(items.map(({ keepWithNext }) => !!keepWithNext)).toEqual([
      true,
      false,
      false,
      true,
      false,
    ]);
  });

  test("字詰め counts the text in a box, and not the box", async () => {
    const found = await rows(block("６字詰め", block("罫囲み", prose(7))));
    expect(found).toEqual(["", pad(1, prose(6)), pad(1, "あ"), ""]);
  });

  test("a list in columns shrinks to keep its lines whole", async () => {
    const { items } = await composed(block("２段組み", `［＃２字下げ］${prose(9)}`));
    expect(items[0].items).toHaveLength(1);
  });

  test("columns are two characters apart", async () => {
    const { items } = await composed(block("２段組み", "上\n［＃改段］\n下"));
    expect(items).toMatchObject([{ type: "columns", count: 2, length: 90, step: 110 }]);
    expect(items[0].items.map(({ type }) => type)).toEqual(["strip", "column_break", "strip"]);
  });

  test("columns in a box are set side by side", async () => {
    const found = await rows(block("罫囲み", block("２段組み", "上\n［＃改段］\n下")));
    expect(found).toEqual(["", `　上${pad(9, "下")}`, ""]);
  });

  test("more columns than fit are reported with their line", async () => {
    const { items, book } = await composed(`前\n${block("９段組み", "文")}`);
    expect(items.at(-1).count).toBe(3);
    expect(book.reports).toMatchObject([{ code: "formatting-changed", source: 0, line: 3 }]);
  });
});

describe("pictures", () => {
  const image = "［＃挿絵（a.png）入る］";

  test("a figure takes its caption along, and both fit a page", async () => {
    const source = `${image}\n説明［＃「説明」はキャプション］\n後`;
    const { items } = await composed(source, { picture: [1000, 4000], vertical: false });
    expect(items.map(({ type }) => type)).toEqual(["figure", "strip"]);
    expect(items[0].breadth).toBeCloseTo(GRID.lines * GRID.pitch);
    expect(textOf([items[0]])).toBe("説明");
    const [{ length, breadth }] = piecesOf(items, "picture");
    expect(breadth / length).toBeCloseTo(4);
  });

  test("on a vertical page, the caption is horizontal, under the middle of the picture", async () => {
    const source = `${image}\n\n説明［＃「説明」はキャプション］`;
    const { items } = await composed(source, { picture: [200, 200] });
    const [picture] = piecesOf([items[0]], "picture");
    const [first, second] = piecesOf([items[0]], "glyph");
    expect(first).toMatchObject({ setting: "upright", along: second.along });
    expect(first.along).toBeGreaterThan(picture.along + picture.length);
    expect(second.across).toBeCloseTo(picture.across + picture.breadth / 2, -0.5);
  });

  test("one within a sentence keeps its place", async () => {
    const { items } = await composed(`前${image}後`, { picture: [200, 200] });
    expect(items.map(({ type }) => type)).toEqual(["strip", "strip", "strip"]);
    expect(piecesOf([items[1]], "picture")).toHaveLength(1);
  });
});

describe("Markdown", () => {
  test("lists hang from their labels, and quotes are indented", async () => {
    expect(await markdown(`- ${prose(19)}\n  - い`)).toEqual([
      `　・${prose(18)}`,
      pad(2, "あ"),
      pad(2, "・い"),
    ]);
    expect(await markdown("> 引用")).toEqual([pad(2, "引用")]);
    const numbered = await markdown("3. あ\n4. い");
    expect(numbered.map((row) => row.replaceAll("　", ""))).toEqual(["3.あ", "4.い"]);
  });

  test("code keeps its spaces and its notation", async () => {
    const { items } = await composed("```\n\ta《b》\n```", { from: "markdown", vertical: false });
    expect(textOf(items).trim()).toBe("a《b》");
    const a = piecesOf(items, "glyph").find(({ glyph }) => glyph.text === "a");
    expect(a.along).toBeCloseTo(GRID.size + 2 * a.size);
    expect(a.glyph.face.name).toBe("Fake-monospace");
  });

  test("a table's long cell wraps, and its short one does not", async () => {
    const source = `| 名前 | 説明 |\n|---|---|\n| 太郎 | ${prose(30)} |`;
    const { items } = await composed(source, { from: "markdown" });
    expect(items.map((item) => textOf([item]))).toEqual([
      "名前説明",
      `太郎${prose(19)}`,
      prose(11),
    ]);
    expect(items.map(({ keepWithNext }) => keepWithNext)).toEqual([true, true, false]);
  });

  test("a table of any width stays within the line", async () => {
    const row = (cell) => `|${`${cell}|`.repeat(30)}\n`;
    const { items } = await composed(row("頭") + row("-") + row("本文本文"), { from: "markdown" });
    expect(textOf(items)).toHaveLength(30 * 5);
    for (const { to } of piecesOf(items, "rule")) expect(to.along).toBeLessThan(200.01);
  });
});

describe("notes", () => {
  const source = "誤［＃「誤」はママ］";

  test("a mark and its end note link to each other", async () => {
    const { items, notes } = await composed(block("表", source));
    expect(piecesOf(items, "link")[0].target).toBe("#note-1");
    expect(piecesOf(items, "anchor")).toMatchObject([{ id: "mark-1" }]);
    expect(piecesOf(notes, "link")[0].target).toBe("#mark-1");
    expect(piecesOf(notes, "anchor")).toMatchObject([{ id: "note-1" }]);
    expect(textOf(notes)).toBe("「誤」はママ");
  });

  test("a mark fills one cell of a vertical line", async () => {
    const { items } = await composed(`${source}後`);
    expect(piecesOf(items, "glyph").at(-1).along).toBeCloseTo(2 * GRID.size);
  });

  test("they may stay in the text or be left out, but a footnote always shows", async () => {
    expect(textOf((await composed(source, { notes: "inline" })).items)).toBe(source);
    expect(textOf((await composed(source, { notes: "none" })).items)).toBe("誤");
    const { notes } = await composed("文[^1]\n\n[^1]: 脚注", { from: "markdown", notes: "none" });
    expect(textOf(notes)).toBe("脚注");
  });
});

test("blocks within blocks keep their text, and stay within any grid", async () => {
  // biome-ignore format: a list
  const names = [
    ["３字下げ"], ["９９字下げ"], ["２字下げ、折り返して９字下げ", "字下げ"], ["３字詰め"], ["地付き"], ["罫囲み"], ["横組み"],
    ["２段組み"], ["表"], ["中見出し"], ["窓小見出し"], ["キャプション"], ["後書き"], ["５段階大きな文字", "大きな文字"],
  ];
  // biome-ignore format: a list
  const lines = [
    "", "漢", "漢".repeat(45), "漢漢《かんかん》", "漢［＃地から３字上げ］漢漢", "漢漢［＃「漢漢」は窓中見出し］漢", "［＃改段］",
    "漢［＃「漢」は大見出し］", "［＃挿絵（a.png）入る］", "漢［＃「漢」はキャプション］", "［＃区切り線］", "漢\n漢\n漢",
  ];
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie("one"), { minLength: 1, maxLength: 3 }).map((all) => all.join("\n")),
    one: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...lines),
      fc
        .tuple(fc.constantFrom(...names), tie("blocks"))
        .map(([[name, closer], body]) => block(name, body, closer)),
    ),
  }));
  const counts = [fc.integer({ min: 4, max: 40 }), fc.integer({ min: 3, max: 18 })];
  const check = async (source, characters, lines, vertical) => {
    const grid = { ...GRID, characters, lines };
    const options = { grid, vertical, picture: [300, 200], notes: "none" };
    const { items } = await composed(source, options);
    const strips = items.flatMap((item) => item.items ?? item).filter(({ pieces }) => pieces);
    const written = source.replace(/［＃.*?］|《.*?》|\n/g, "");
    expect(textOf(strips).replaceAll("　", "")).toBe(written);
    for (const { breadth, pieces } of strips) {
      expect(breadth / grid.pitch).toBeCloseTo(Math.round(breadth / grid.pitch));
      for (const { along, length = 0, size = 0, setting, role } of pieces) {
        if (role === "reading") continue;
        const end = along + length + (setting === "upright" ? size / 2 : size);
        expect(along).toBeGreaterThan(-0.01);
        expect(end).toBeLessThan(characters * grid.size + 0.01);
      }
    }
  };
  await holds(fc.asyncProperty(blocks, ...counts, fc.boolean(), check), 150);
});
