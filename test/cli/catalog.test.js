import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readCatalog } from "../../ts/corpus/catalog.ts";
import { cli } from "../command.js";
import { folder } from "../folder.js";

/** Some of the official index's columns, with rows that are made up. */
const CATALOG = `\uFEFF作品ID,作品名,作品名読み,副題読み,分類番号,文字遣い種別,作品著作権フラグ,姓,名,姓読み,名読み,役割フラグ,生年月日,没年月日\r
"000001","霧","きり","","NDC 913 914","旧字旧仮名","なし","訳者","丙","やくしゃ","へい","翻訳者","1890-01-01","1950-01-01"\r
"000001","霧","きり","","NDC 913 914","旧字旧仮名","なし","著者","甲","ちょしゃ","こう","著者","1850-02-03","1900-04-05"\r
"000002","峠, ""新""","とうげ","","NDC K913","新字新仮名","あり","著者","丁","ちょしゃ","てい","著者","1970",""\r
"000001","霧","きり","","NDC 913 914","旧字旧仮名","なし","乙","","おつ","","著者","","1910"\r
`;

const setUp = () =>
  folder({
    ...Object.fromEntries(
      ["1_ruby_9", "2_txt_8", "3_txt"].map((name) => [
        `in/${name}.txt`,
        `題\n名\n\n${name}の霧《きり》\n\n底本：「本」社`,
      ]),
    ),
    "list.csv": CATALOG,
    "list.zip": zipSync({ "list_person_all_extended_utf8.csv": Buffer.from(CATALOG) }),
    "other.csv": "a,b\n1,2\n",
  });
const corpus = (cwd, ...flags) => cli(["corpus", "in", "-o", "out", ...flags], { cwd });
const read = (cwd, name) => readFileSync(join(cwd, "out", name), "utf8");
const works = (cwd) =>
  read(cwd, "works.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test.each(["list.csv", "list.zip"])(
  "%s adds columns, with one row for a work of several people",
  (catalog) => {
    const cwd = setUp();
    expect(corpus(cwd, "--catalog", catalog).stderr).toContain(
      "1 in copyright, 1 missing from the catalog",
    );
    expect(works(cwd)).toMatchObject([
      {
        id: "1",
        in_copyright: false,
        orthography: "旧字旧仮名",
        ndc: "913 914",
        title_reading: "きり",
        author_name: "著者 甲、乙",
        author_reading: "ちょしゃ こう、おつ",
        author_born: "1850-02-03、",
        author_died: "1900-04-05、1910",
        translator_reading: "やくしゃ へい",
      },
      { id: "2", in_copyright: true },
      { id: "3", in_copyright: null, ndc: "" },
    ]);
    const rows = read(cwd, "works.csv").trim().split("\r\n");
    expect(rows[0]).toContain(",source_path,in_copyright,orthography,");
    expect(new Set(rows.map((row) => row.split(",").length)).size).toBe(1);
  },
);

test("--public-domain leaves no trace of the other works, also in a corpus that had them", () => {
  const [cwd, clean] = [setUp(), setUp()];
  corpus(cwd);
  for (const each of [cwd, clean])
    expect(corpus(each, "--catalog", "list.csv", "--public-domain").stderr).toContain(
      "Left out 2 works: 1 in copyright, 1 missing from the catalog",
    );
  expect(works(cwd).map(({ id }) => id)).toEqual(["1"]);
  expect(existsSync(join(cwd, "out/texts/2.txt"))).toBe(false);
  expect(read(cwd, "library.bin")).toBe(read(clean, "library.bin"));
});

test.each([
  [["--public-domain"], "--public-domain needs --catalog"],
  [["--catalog", "other.csv"], "The catalog other.csv cannot be used: It has no column 作品ID"],
  [["--catalog", "none.csv"], "The catalog none.csv cannot be used: No such file"],
])("%j is refused before anything is written", (flags, message) => {
  const cwd = setUp();
  expect(corpus(cwd, ...flags)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

const resaved = (date) =>
  readCatalog(join(folder({ "list.csv": CATALOG.replace("1900-04-05", date) }), "list.csv"));

test.each(["1900/4/5", "1900/04/05", "1900年4月5日"])(
  "a spreadsheet's %s is ISO again",
  async (date) => {
    expect((await resaved(date))("1_ruby.txt").author_died).toBe("1900-04-05、1910");
  },
);

test.each(["4/5/1900", "05.04.1900", "Jul-27", "10067", "#####"])(
  "a spreadsheet's %s is refused",
  async (date) => {
    await expect(resaved(date)).rejects.toThrow(`has the date ${date}, which a spreadsheet`);
  },
);
