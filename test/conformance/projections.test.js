import fc from "fast-check";
import { expect, test } from "vitest";
import * as conformance from "../../ts/conformance.ts";
import { holds, notation, using } from "../helpers.js";

test("offsets count UTF-8 bytes of the sanitized source", () => {
  using("〔ae&〕\r\n𠮷《よし》", (doc) => {
    expect(conformance.serialize(doc)).toBe("〔æ〕\n𠮷《よし》");
    expect(conformance.nodes(doc)).toEqual([{ kind: "ruby", span: { start: 9, end: 25 } }]);
    expect(conformance.pairs(doc).map(({ kind }) => kind)).toEqual(["tortoise", "ruby"]);
    expect(conformance.diagnostics(doc)).toEqual([
      { code: "accent-decomposition-applied", severity: "note", span: { start: 0, end: 8 } },
    ]);
  });
});

test("containers are paired, and written between paragraphs", () => {
  using("［＃ここから太字］\n霧\n［＃ここで太字終わり］", (doc) => {
    expect(conformance.containerPairs(doc)).toEqual([
      { kind: "bold", open: { start: 0, end: 27 }, close: { start: 32, end: 65 } },
    ]);
    expect(conformance.html(doc)).toBe(
      '<div class="aozora-container aozora-container-futoji">\n<p>霧</p>\n</div>',
    );
  });
});

test("any text has nodes in order, and no markup of its own", () => {
  holds(
    fc.property(notation(), (text) => {
      const { nodes, html } = using(`${text}<x>`, conformance.inspect);
      const offsets = nodes.flatMap(({ span }) => [span.start, span.end]);
      expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      expect(html).toContain("&lt;x&gt;");
    }),
    2000,
  );
});
