import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Language, Parser, Query } from "web-tree-sitter";
import { aozora, holds, notation, runtimes, SAMPLE, using } from "../helpers.js";

await Parser.init();
const WEB = {
  Query,
  language: await Language.load(readFileSync("tree-sitter-aozora.wasm")),
  Parser,
};

// Releases of tree-sitter differ on odd patterns. The engine has that of node-tree-sitter, which needs a compiler.
const require = createRequire(import.meta.url);
const isNative = aozora.runtime === "native";
const NODE = isNative && {
  Query: require("tree-sitter").Query,
  language: require("tree-sitter-aozora"),
  Parser: require("tree-sitter"),
};

const WRITTEN = [
  ...["highlights", "folds", "tags"].map((name) => readFileSync(`queries/${name}.scm`, "utf8")),
  '(ruby base: (_) @b reading: (_) @r (#eq? @r "かんじ"))',
  '((text) @t (#not-match? @t "^[漢字]"))',
  '(emphasis target: (_) @t (#any-of? @t "漢" "あ"))',
  "(line (text) @a . (annotation target: (_) @b) (#eq? @a @b))",
  '(line . (_) @first) "《" @open',
  '((line) @l (#match? @l "字\\\\s"))',
  "((line) @a . (line) @b)",
  "opener: (line) @l",
  "(colophon (line (ruby) @r))",
  "(legend . (line) @l) (stray) @s",
  "(_ (ruby) @r) @holder",
];

/** Patterns put together at random, of which tree-sitter refuses some. */
const { pattern } = fc.letrec((tie) => ({
  leaf: fc.constantFrom(
    ...[
      "text",
      "ruby",
      "base",
      "reading",
      "line",
      "annotation",
      "emphasis",
      "target",
      "gaiji",
      "stray",
      "note",
      "_",
    ].map((type) => `(${type})`),
    ...['"《"', '"newline"', "_", "(colophon)", "(container)"],
  ),
  parent: fc
    .tuple(
      fc.constantFrom(
        "line",
        "line",
        "ruby",
        "emphasis",
        "annotation",
        "colophon",
        "legend",
        "chapter",
        "_",
      ),
      fc.constantFrom("", ". "),
      tie("pattern"),
    )
    .map(([type, anchor, child]) => `(${type} ${anchor}${child})`),
  pair: fc
    .tuple(tie("pattern"), tie("pattern"), fc.nat(2))
    .map(([a, b, kind]) => [`[${a} ${b}]`, `(${a} ${b})`, `(${a} . ${b})`][kind]),
  pattern: fc
    .tuple(
      fc.oneof({ maxDepth: 2 }, tie("leaf"), tie("parent"), tie("pair")),
      fc.constantFrom("", "", "", "", "?", "+", "*"),
      fc.constantFrom("", " @a", " @b"),
    )
    .map(
      ([node, quantifier, capture]) => node + (/^\(\w+\)$/.test(node) ? quantifier : "") + capture,
    ),
}));
const random = fc
  .tuple(
    pattern,
    fc.constantFrom(
      "",
      "",
      '(#eq? @a "かんじ")',
      '(#match? @a "漢")',
      '(#not-eq? @a "字")',
      '(#any-of? @a "漢字" "あ")',
    ),
  )
  .map(([nodes, predicate]) => `(${nodes} @a ${predicate})`);

function compiled(source, { Query, language, Parser } = WEB) {
  const parser = new Parser();
  parser.setLanguage(language);
  try {
    return { parser, query: new Query(language, source) };
  } catch {
    return undefined;
  }
}

const sorted = (rows) => rows.map(String).sort();
const row = ({ name, type, start, end }) => [name, type, start, end];
const rows = (matches) =>
  sorted([...matches].map(({ pattern, all }) => [pattern, sorted(all.map(row))]));

/** A range is only given to node-tree-sitter, which takes its start in bytes. */
function theirs({ parser, query }, text, range) {
  const tree = parser.parse(text);
  const found = query
    .matches(tree.rootNode, range && { startIndex: range.start * 2, endIndex: range.end })
    .map(({ patternIndex, pattern = patternIndex, captures }) => ({
      pattern,
      all: captures.map(({ name, node }) => ({
        name,
        type: node.type,
        start: node.startIndex,
        end: node.endIndex,
      })),
    }));
  tree.delete?.();
  return found.filter(({ all }) => all.length > 0);
}

const texts = fc.oneof(
  { arbitrary: notation(), weight: 8 },
  notation().map((text) => SAMPLE + text),
);

const queries = new Map();
const queryOf = (source) =>
  queries.get(source) ?? queries.set(source, compiled(source)).get(source);

describe.each(runtimes)("$runtime", (runtime) => {
  test("a query's captures are tree-sitter's own", () => {
    const property = fc.property(texts, fc.constantFrom(...WRITTEN), (text, source) => {
      const expected = theirs(queryOf(source), text).flatMap(({ all }) => all);
      expect(sorted(using(text, (doc) => doc.query(source), runtime).map(row))).toEqual(
        sorted(expected.map(row)),
      );
    });
    holds(property, 600);
  });

  test.runIf(isNative)("so are the matches of any query, in any range, after an edit", () => {
    const cases = fc.array(fc.tuple(texts, notation(3), fc.nat(100), fc.nat(100)), {
      minLength: 6,
      maxLength: 6,
    });
    const property = fc.property(
      fc.oneof(random, fc.constantFrom(...WRITTEN)),
      cases,
      (source, all) => {
        const query = compiled(source, NODE);
        fc.pre(query !== undefined);
        for (const [text, typed, from, length] of all)
          using(
            text,
            (doc) => {
              expect(rows(doc.matches(source))).toEqual(rows(theirs(query, doc.text)));
              const start = Math.floor((from / 100) * doc.text.length);
              doc.edit({ start, end: start, text: `${typed}字` });
              const range = { start, end: Math.min(doc.text.length, start + 1 + length) };
              expect(rows(doc.matches(source, range))).toEqual(
                rows(theirs(query, doc.text, range)),
              );
            },
            runtime,
          );
      },
    );
    holds(property, 120);
  });
});

const RUBY = "(ruby base: (_) @base reading: (_) @reading)";

test("a match pairs its captures by name, and a range keeps to what overlaps it", () => {
  using("青梅《おうめ》\n霧《きり》と峠《とうげ》\n", (doc) => {
    const pairs = (range) =>
      [...doc.matches(RUBY, range)].map(
        ({ captures: { base, reading } }) => `${base.text}=${reading.text}`,
      );
    expect(pairs()).toEqual(["青梅=おうめ", "霧=きり", "峠=とうげ"]);
    expect(pairs({ start: 10, end: 11 })).toEqual(["霧=きり"]);
    expect(pairs({ start: 14, end: Number.POSITIVE_INFINITY })).toEqual(["峠=とうげ"]);
    expect(pairs({ end: 0 })).toEqual([]);
    expect(doc.query(RUBY, { start: 10, end: 11 }).map(({ text }) => text)).toEqual(["きり"]);
  });
});

test("lines that are far apart keep their places", () => {
  const text = `甲《こう》\r乙\n\n${"字《じ》\n地の文\n".repeat(6000)}`;
  const source = '(line . "newline" @n) (ruby) @r';
  expect(using(text, (doc) => rows(doc.matches(source)))).toEqual(
    rows(theirs(compiled(source), text)),
  );
});

test("a bad query throws at once, and an edit ends the matches", () => {
  const doc = aozora.parse("霧《きり》峠《とうげ》");
  expect(() => doc.matches("(rubi) @r")).toThrow(/not valid/);
  const matches = doc.matches(RUBY);
  matches.next();
  doc.edit({ start: 0, end: 0, text: "朝" });
  expect(() => matches.next()).toThrow(/was edited/);
});
