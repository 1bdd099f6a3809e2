import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../../ts/conformance/project.ts";
import * as conformance from "../../ts/conformance.ts";
import { loadBackend } from "../../ts/syntax/load.ts";
import { holds, notation, using } from "../helpers.js";

const under = (revision) => (text) => using(text, (doc) => conformance.inspect(doc, { revision }));
const [earlier, later] = [under("f02014d"), under("a547306")];
const cut = (text, { start, end }) => Buffer.from(text).subarray(start, end).toString();

test("a547306 counts offsets in the text as it was given", () => {
  const text = "𠮷\r\n\r\n〔OE&uvre ae&〕\r峠《とうげ》\r\n";
  const { nodes, pairs, diagnostics } = later(text);
  expect(nodes.map(({ span }) => cut(text, span))).toEqual(["峠《とうげ》"]);
  expect(diagnostics.map(({ span }) => cut(text, span))).toEqual(["〔OE&uvre ae&〕"]);
  expect(pairs.map(({ open, close }) => cut(text, open) + cut(text, close))).toEqual([
    "〔〕",
    "《》",
  ]);
  expect([earlier(text).nodes[0].span.start, nodes[0].span.start]).toEqual([22, 26]);
});

test("a case's source may start with a BOM, which a547306 counts", async () => {
  const { engine } = await loadBackend(undefined, false);
  const { projections, gaiji } = project(engine, "\uFEFF※［＃米印、1-2-8］", "a547306");
  expect([projections.nodes[0].span, gaiji[0].span]).toEqual(Array(2).fill({ start: 3, end: 29 }));
});

test("under a547306, each pair of any text points at its brackets", () => {
  const BRACKETS = {
    bracket: "［］",
    ruby: "《》",
    quote: "「」",
    tortoise: "〔〕",
    angleQuote: "≪≫",
  };
  holds(
    fc.property(notation(), (text) => {
      const source = `〔ae&〕\r\n${text}`;
      for (const { kind, open, close } of later(source).pairs)
        expect(cut(source, open) + cut(source, close)).toBe(BRACKETS[kind]);
    }),
    500,
  );
});

const HANGING = "［＃改行天付き、折り返して４字下げ］";
const tags = ({ html }) => html.replace(/ (class|data-\w+)="[^"]*"/g, "");

test.each([
  [`${HANGING}霧`, "<div>\n<p>霧</p>\n", "<div>\n<p>霧</p>\n</div>\n"],
  ["［＃ここから太字］霧", "<div>\n<p>霧</p>\n</div>", "<div>\n<p>霧</p>\n</div>\n"],
  [`［＃ここから太字］${HANGING}`, "<div>\n<div>\n</div>", "<div>\n<div></div></div>\n"],
])("a547306 ends every block that is left open: %s", (text, before, after) => {
  expect([tags(earlier(text)), tags(later(text))]).toEqual([before, after]);
});

test.each([
  ["nested-ruby", "｜山《や《ま》》"],
  ["mismatched-container-close", "［＃ここから太字］雲［＃ここで字詰め終わり］"],
  ["mismatched-container-close", "［＃太字］雲［＃斜体終わり］"],
  ["unclosed-bracket", "「雲"],
])("a547306 serializes the whole source unchanged after %s: %s", (code, slip) => {
  const text = `｜峠《とうげ》\r\n\r\n\r\n${slip}`;
  expect(later(text)).toMatchObject({ serialize: text, diagnostics: [{ code }] });
  expect(earlier(text).serialize).toMatch(/^峠《とうげ》\n\n[^\n]/);
});

test.each(["雲", "雲」", "［＃傍点］雲［＃傍線終わり］", "｜雲《》"])(
  "a547306 still writes the canonical form of %s",
  (rest) => {
    expect(later(`｜峠《とうげ》\r\n${rest}`).serialize).toBe(`峠《とうげ》\n${rest}`);
  },
);

test("each function takes the revision, and f02014d is the default", () => {
  const text = `〔ae&〕\r\n［＃ここから太字］｜山《や《ま》》［＃ここで太字終わり］${HANGING}`;
  const { inspect, containerPairs, ...others } = conformance;
  using(text, (doc) => {
    expect([doc, doc].map(inspect)).toEqual([earlier(text), earlier(text)]);
    for (const [axis, read] of Object.entries({ ...others, container_pairs: containerPairs })) {
      expect(read(doc)).toEqual(earlier(text)[axis]);
      expect(read(doc, { revision: "a547306" })).toEqual(later(text)[axis]);
      expect(later(text)[axis]).not.toEqual(earlier(text)[axis]);
    }
  });
});

test("an unknown revision is refused", () => {
  expect(() => under("main")("霧")).toThrow('revision must be "f02014d" or "a547306".');
  expect(() => using("霧", (doc) => conformance.html(doc, "a547306"))).toThrow(
    "The options must be an object, not string.",
  );
});
