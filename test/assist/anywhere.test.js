import fc from "fast-check";
import { expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { fixes, rewrites } from "../../ts/assist/actions.ts";
import { complete } from "../../ts/assist/completion.ts";
import { selections } from "../../ts/assist/cursor.ts";
import { formatLines } from "../../ts/assist/format.ts";
import { hover } from "../../ts/assist/hover.ts";
import { linkAt, twinsAt } from "../../ts/assist/links.ts";
import { locate } from "../../ts/proof/diagnostics.ts";
import { applyEdits } from "../../ts/syntax/edit.ts";
import { holds, html, notation, using } from "../helpers.js";

test("at any place in any text, the editor's answers lie within the text", () => {
  const property = fc.property(notation(12), (text) =>
    using(text, (doc) => {
      const buffer = bufferOf(doc);
      const ranges = locate(buffer, {}, { start: 0, end: buffer.length }).flatMap((each) =>
        fixes(buffer, each, "en").flatMap(({ edits }) => edits),
      );
      for (let at = 0; at <= text.length; at += 3) {
        const edits = rewrites(
          buffer,
          { start: at, end: Math.min(text.length, at + 2) },
          "en",
        ).flatMap((each) => each.edits);
        ranges.push(
          hover(buffer, at, "ja"),
          complete(buffer, at),
          ...edits,
          ...selections(buffer, at),
        );
        ranges.push(...(linkAt(buffer, at) ?? []), ...(twinsAt(buffer, at) ?? []));
      }
      const outside = (range) =>
        range && !(range.start >= 0 && range.start <= range.end && range.end <= text.length);
      expect(ranges.filter(outside)).toEqual([]);
    }),
  );
  holds(property, 300);
});

test("formatting any text keeps its page, and is idempotent", () => {
  const format = (text) =>
    using(text, (doc) => {
      const { lines } = bufferOf(doc);
      const changes = formatLines(bufferOf(doc));
      return lines.map((line, i) => applyEdits(line.source, changes.get(i) ?? [])).join("");
    });
  const property = fc.property(notation(), (text) => {
    const once = format(text);
    expect(html(once)).toBe(html(text));
    expect(format(once)).toBe(once);
  });
  holds(property, 1500);
});
