import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { count } from "../../ts/assist/count.ts";
import { firstDate } from "../../ts/notation/dates.ts";
import { holds, notation, SAMPLE, using } from "../helpers.js";

test("a work's header and colophon give its metadata", () => {
  const colophon = `底本：「『峠』の本　上」山文庫、山書店
　　　1980（昭和55）年8月1日第1刷発行
　　　1990（平成2）年1月1日第9刷発行
底本の親本：「全集」川書房
初出：「霧」
　　　大正十年十二月号
入力：甲
校正：乙`;
  expect(
    using(`峠《とうげ》\nThe Pass\n副題\n著者\n訳者訳\n\n𠮷の霧《きり》\n\n${colophon}\n`, (doc) =>
      doc.metadata(),
    ),
  ).toEqual({
    title: "峠",
    subtitle: "副題",
    author: "著者",
    translator: "訳者",
    first_published_in: "霧",
    first_published_on: "1921-12",
    source_edition: "『峠』の本　上",
    source_publisher: "山書店",
    source_published_on: "1980-08-01",
    typist: "甲",
    proofreader: "乙",
    characters: 3,
    rubies: 1,
    colophon,
  });
});

test("what a manuscript lacks is empty", () => {
  expect(using("一行目\n二行目", (doc) => doc.metadata())).toMatchObject({
    title: "",
    author: "",
    source_edition: "",
    characters: 6,
  });
});

test.each([
  ["昭和元年12月25日", "1926-12-25"],
  ["明治38（1905）年1月～8月", "1905-01"],
  ["１９３５（昭和10）年", "1935"],
  ["1935（昭和10年）2月30日", "1935-02"],
  ["1942（昭和17）11月30日", "1942-11-30"],
  ["第12号", ""],
])("%s is %s", (text, date) => expect(firstDate(text)).toBe(date));

test("the editor counts the characters that the corpus does", () => {
  const above = SAMPLE.replace("\n\n", "\n\n凡例の前の文。\n\n");
  holds(
    fc.property(notation(), (text) =>
      using(text, (doc) => count(bufferOf(doc)).characters === doc.metadata().characters),
    ),
    500,
  );
  expect(using(above, (doc) => count(bufferOf(doc)).characters)).toBe(
    using(SAMPLE, (doc) => doc.metadata().characters) + 7,
  );
});
