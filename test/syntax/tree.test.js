import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bufferOf } from "../../ts/api/document.ts";
import { SHAPES } from "../../ts/notation/vocabulary.js";
import { load } from "../../ts/toolkit.ts";
import { aozora, holds, notation, runtimes, SAMPLE, using } from "../helpers.js";

const leaves = (node) => (node.childCount === 0 ? node.text : node.children.map(leaves).join(""));

test("any text parses without an error, and the leaves give it back", () => {
  holds(
    fc.property(notation(), (text) =>
      using(text, ({ tree }) => {
        expect(tree.rootNode.hasError).toBe(false);
        expect(leaves(tree.rootNode)).toBe(text);
      }),
    ),
    3000,
  );
});

test("every pattern of the vocabulary parses as its family, and with another end as a note", () => {
  const fill = { X: "「的」", Y: "「読」", N: "２", H: "３", L: "１", A: "1-13-21", "…": "" };
  for (const { pattern, term } of SHAPES) {
    const body = pattern.replace(/[XYNHLA…]/g, (slot) => fill[slot]);
    const typeOf = (text) => using(text, (doc) => doc.query("(line (annotation) @a)")[0].type);
    expect(
      using(
        `［＃${body}］`,
        (doc) => doc.tree.rootNode.descendantsOfType(term.meaning.type).length,
      ),
      body,
    ).toBe(1);
    if (pattern === "Xに傍点" || pattern === "ここからN字下げ")
      expect(typeOf(`［＃${body}か］`)).toBe("note");
  }
});

test("the runtimes agree", async () => {
  const wasm = await load({ runtime: "wasm" });
  const results = (doc) => [
    doc.tree.rootNode.toString(),
    doc.toHtml(),
    doc.diagnostics(),
    doc.highlights(),
    doc.folds(),
  ];
  holds(
    fc.property(notation(), (text) => {
      expect(using(text, results, wasm)).toEqual(using(text, results));
    }),
    500,
  );
});

describe.each(runtimes)("$runtime", (runtime) => {
  test("queries count UTF-16 units", () => {
    const captures = using(
      "𠮷と青梅《おうめ》",
      (doc) => doc.query("(ruby reading: (_) @r)"),
      runtime,
    );
    expect(captures).toEqual([{ name: "r", type: "reading", text: "おうめ", start: 6, end: 9 }]);
  });

  test("a long text has a tree", () => {
    const text = SAMPLE.slice(SAMPLE.indexOf("［＃２字"), SAMPLE.indexOf("底本：")).repeat(100);
    expect(using(text, (doc) => doc.tree.rootNode.endIndex, runtime)).toBe(text.length);
  });

  test("a bad query says so", () => {
    expect(() => using("", (doc) => doc.query("(rubi) @r"), runtime)).toThrow(/query is not valid/);
  });

  test("a disposed document refuses work", () => {
    const doc = runtime.parse("字");
    doc.dispose();
    doc.dispose();
    expect(() => doc.toHtml()).toThrow(/disposed/);
    expect(() => doc.tree).toThrow(/disposed/);
  });
});

test.runIf(aozora.runtime === "native")("the package is a language for node-tree-sitter", () => {
  const require = createRequire(import.meta.url);
  const Parser = require("tree-sitter");
  const parser = new Parser();
  parser.setLanguage(require("tree-sitter-aozora"));
  expect(parser.parse("字《じ》").rootNode.toString()).toBe(
    "(document (line (ruby base: (base) reading: (reading))))",
  );
});

test("tags.scm names each form of heading", () => {
  const text =
    "甲［＃「甲」は大見出し］\n［＃中見出し］乙［＃中見出し終わり］\n［＃ここから小見出し］\n丙\n［＃ここで小見出し終わり］";
  const captures = using(text, (doc) => doc.query(readFileSync("queries/tags.scm", "utf8")));
  expect(captures.filter(({ name }) => name === "name").map(({ text }) => text.trim())).toEqual([
    "甲",
    "乙",
    "丙",
  ]);
});

test("load and parse name what is wrong with their arguments", async () => {
  await expect(load({ runtime: "jvm" })).rejects.toThrow(/Unknown runtime "jvm"/);
  expect(() => aozora.parse(3)).toThrow(/string or bytes/);
});

test("the named steps and fields lead where tree-sitter's do", () => {
  const theirs = (node, origin) => ({
    type: node.type,
    start: node.startIndex - origin,
    base: node.childForFieldName("base")?.text,
    reading: node.childForFieldName("reading")?.text,
    children: node.namedChildren.map((child) => theirs(child, origin)),
  });
  const ours = (line, node) => {
    const isRuby = line.type(node) === "ruby";
    const reading = isRuby ? line.reading(node) : line.child(node, "reading");
    return {
      type: line.type(node),
      start: line.start(node),
      base: isRuby ? line.text(line.base(node)) : undefined,
      reading: reading && line.text(reading),
      children: line.children(node).map((child) => ours(line, child)),
    };
  };
  holds(
    fc.property(notation(), (text) =>
      using(text, (doc) => {
        expect(
          bufferOf(doc).lines.map((line) => line.children().map((n) => ours(line, n))),
        ).toEqual(
          doc.tree.rootNode
            .descendantsOfType("line")
            .map((line) => line.namedChildren.map((node) => theirs(node, line.startIndex))),
        );
      }),
    ),
    500,
  );
});
