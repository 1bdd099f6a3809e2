import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Language, Parser, Query } from "web-tree-sitter";
import { holds, notation, runtimes, using } from "../helpers.js";

await Parser.init();
const language = await Language.load(readFileSync("tree-sitter-aozora.wasm"));
const parser = new Parser().setLanguage(language);

const QUERIES = [
  ...["highlights", "folds", "tags"].map((name) => readFileSync(`queries/${name}.scm`, "utf8")),
  '(ruby base: (_) @b reading: (_) @r (#eq? @r "かんじ"))',
  '((text) @t (#not-match? @t "^[漢字]"))',
  '(emphasis target: (_) @t (#any-of? @t "漢" "あ"))',
  "(line (text) @a . (annotation target: (_) @b) (#eq? @a @b))",
  '(line . (_) @first) "《" @open',
].map((source) => [source, new Query(language, source)]);

const sorted = (rows) => rows.map(String).sort();

test.each(runtimes)("a query's captures are tree-sitter's own, on $runtime", (runtime) => {
  const property = fc.property(notation(), fc.constantFrom(...QUERIES), (text, [source, query]) => {
    const tree = parser.parse(text);
    const expected = query
      .matches(tree.rootNode)
      .flatMap(({ captures }) => captures)
      .map(({ name, node }) => [name, node.type, node.startIndex, node.endIndex]);
    tree.delete();
    const found = using(text, (doc) => doc.query(source), runtime);
    expect(sorted(found.map(({ name, type, start, end }) => [name, type, start, end]))).toEqual(
      sorted(expected),
    );
  });
  holds(property, 600);
});
