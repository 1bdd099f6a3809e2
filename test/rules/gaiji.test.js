import { expect, test } from "vitest";
import { inspect } from "../../ts/conformance.ts";
import { findGaiji } from "../../ts/notation/find-gaiji.ts";
import { html, shape, using } from "../helpers.js";

test.each([
  ["「口＋斗」", "呌"],
  ["「※」は「口へん＋斗」、読みは「さけ」", "呌"],
  ["感嘆符三つ", "!!!"],
  ["小書き片仮名ヰ", "ヰ"],
  ["小書き濁点付き片仮名カ", "ガ"],
  ["濁点付き片仮名エ", "エ\u3099"],
  ["丸公", "公"],
  ["上バー付きE小文字", "ē"],
  ["「雨かんむり／峠」", "※"],
])("%s is %s", (description, character) =>
  expect(shape(`※［＃${description}、12-3］`)).toBe(character),
);

test("a stand-in says how it is set and what it stands for", () => {
  expect(html("※［＃小書き片仮名ヰ、5-1］")).toContain(
    'class="aozora-gaiji aozora-gaiji-small" title="小書き片仮名ヰ、5-1">ヰ<',
  );
});

test("the specification's projections know no descriptions", () => {
  expect(using("※［＃「口＋斗」、12-3］", inspect).diagnostics[0].code).toBe("unresolved-gaiji");
});

test.each(["挘", "てへん＋劣", "扌 劣", "手劣", "1-84-77", "第3水準1-84-77", "U+6318", "6318"])(
  "%s finds its annotation",
  (word) => {
    expect(findGaiji(word)[0].annotation).toBe("※［＃「てへん＋劣」、第3水準1-84-77］");
  },
);
