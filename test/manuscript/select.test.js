import { parse } from "smol-toml";
import { expect, test } from "vitest";
import { assemble, authorOf } from "../../ts/book/assemble.ts";
import { initialSettings } from "../../ts/manuscript/init.ts";
import { inNaturalOrder } from "../../ts/manuscript/order.ts";
import { chaptersOf, textsOf } from "../../ts/manuscript/select.ts";
import { say } from "../../ts/report/words.ts";

const split = (names) => names.split(" ");

function folderOf(given) {
  const texts =
    typeof given === "string"
      ? Object.fromEntries(split(given).map((name) => [name, "　朝。\n"]))
      : given;
  const text = (file) => texts[file];
  return { name: "霧", files: Object.keys(texts), text, size: (file) => text(file).length };
}

const said = ({ reports }) => reports.map((report) => say(report, "en")).join("\n");

test.each([
  "まえがき 序章 プロローグ 第二話 第十話 第千一話 終章 最終話 エピローグ あとがき 奥付",
  "preface prologue chapter2 chapter10 epilogue afterword",
  "壱 弐 参 拾 拾壱",
  "霧_プロローグ 霧_第1話 霧_あとがき",
  "第1部/序 第1部/1 第1部/終章 第2部/序 あとがき",
  "1_朝 2_プロローグ 3_夜",
  "上巻 中巻 下巻",
])("the order of %s", (names) => {
  const files = split(names).map((name) => `${name}.txt`);
  expect(inNaturalOrder(files.toReversed())).toEqual(files);
});

test.each([
  ["1.txt 2.txt", "メモ.txt 登場人物紹介.txt 00_プロット.txt 1_メモ.txt LICENSE.txt 1.html"],
  ["episodes/1.md episodes/2.md episodes/3.md", "drafts/ 宣伝.md chapter.tpl.md"],
  ["1.txt", "aozora.toml.txt"],
  ["3_メモ.txt 最後のメモ.txt", "設定/"],
  ["drafts/1.md drafts/2.md", "README.md"],
])("%s are kept, and %s named", (kept, out) => {
  const chosen = chaptersOf(folderOf(`${kept} ${out.replaceAll("/", "/a.md")}`));
  expect(chosen.files).toEqual(split(kept));
  for (const name of split(out)) expect(said(chosen)).toContain(name);
});

test("a joined copy is left out, and a long chapter is not", () => {
  const [a, b] = ["港に霧が出ていた。\n", "船はまだ戻らない。\n"];
  const folder = folderOf({
    "1.txt": a,
    "2.txt": b,
    "霧.txt": a + b,
    "夜.txt": "長い夜。".repeat(9),
  });
  expect(chaptersOf(folder).files.toSorted()).toEqual(["1.txt", "2.txt", "夜.txt"]);
});

test("lists give the order, and what they miss is reported", () => {
  const folder = folderOf("z.txt 部(改)/2.txt 部(改)/10.txt 部(改)/x.txt 部(改)/0.txt b.txt");
  const chapters = ["./z.txt", "部(改)\\*.txt", "部(改)/0.txt", "無.txt"];
  const chosen = chaptersOf(folder, [{ chapters, exclude: ["**/x.*"] }]);
  expect(chosen.files).toEqual(split("z.txt 部(改)/2.txt 部(改)/10.txt 部(改)/0.txt"));
  expect(said(chosen)).toMatch(/無\.txt.*\n.*b\.txt/);
});

test.each([
  ["1.txt メモ.txt a.md", {}, "1.txt メモ.txt", /a\.md/],
  ["1.md 2.md", {}, "1.md 2.md", /^$/],
  ["1.txt a.md", { chapters: ["a.md"] }, "a.md", /1\.txt/],
  [
    "1.txt a/2.txt",
    { chapters: ["1.txt", "a/2.txt"], exclude: ["a"] },
    "1.txt",
    /a\/2\.txt.*exclude/,
  ],
  ["1.txt 2.txt", { exclude: ["2.txt"] }, "1.txt", /^$/],
])("of %s with %j, check takes %s", (files, lists, taken, report) => {
  const chosen = textsOf(folderOf(files), [lists]);
  expect(chosen.files).toEqual(split(taken));
  expect(said(chosen)).toMatch(report);
});

test("init's settings give the guessed book", async () => {
  const folder = folderOf({
    "README.md": '# 『港の"朝"』\n',
    "あとがき.txt": "　終わり。\n",
    "第1話.txt": "　《《霧》》の朝。\n",
    "メモ.txt": "案\n",
  });
  const toml = await initialSettings(folder, "ja");
  const settings = parse(toml);
  expect(toml).toContain("# この原稿");
  expect(settings).toMatchObject({ title: '港の"朝"', dialect: "web", chapters: ["*.txt"] });
  expect(chaptersOf(folder, [settings])).toEqual({
    files: ["第1話.txt", "あとがき.txt"],
    reports: [],
  });
});

test.each([
  [{}, undefined],
  [{ title: "全体" }, undefined],
  [{ title: "全体" }, true],
])("a chapter's first lines stay its own with %j and header %s", async (options, header) => {
  const texts = ["港の朝\n霧の日\n\n　本文。\n", "港の夜\n雨の日\n\n　続き。\n"];
  const book = await assemble(
    texts.map((input) => ({ input, header })),
    options,
    "全体",
  );
  expect([book.title, authorOf(book)]).toEqual(["全体", ""]);
});
