import { existsSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { ENGLISH, JAPANESE, tokensOf } from "./pages.js";

/** As GitHub makes them from the headings, with a number after one that is repeated. */
function anchorsOf(page) {
  const tokens = tokensOf(page);
  const names = tokens
    .filter((_, index) => tokens[index - 1]?.type === "heading_open")
    .map(({ children }) => children.map(({ content }) => content).join(""))
    .map((text) => text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}_ -]/gu, ""))
    .map((text) => text.replaceAll(" ", "-"));
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((each) => each === name).length;
    return earlier ? `${name}-${earlier}` : name;
  });
}

const linksOf = (page) =>
  tokensOf(page)
    .map((token) => token.attrGet("href") ?? token.attrGet("src"))
    .filter((link) => link !== null && !/^\w+:/.test(link))
    .map(decodeURIComponent);

function leadsSomewhere(link, page) {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(target)) return false;
  return anchor === undefined || !target.endsWith(".md") || anchorsOf(target).includes(anchor);
}

test.each([...ENGLISH, ...JAPANESE])("the links of %s lead to files and headings", (page) => {
  expect(linksOf(page).filter((link) => !leadsSomewhere(link, page))).toEqual([]);
});

test("the Japanese manual's first page leads to all the others", () => {
  const linked = linksOf("docs/ja/README.md").map((link) => `docs/ja/${link.split("#")[0]}`);
  const others = JAPANESE.filter((page) => !page.includes("README"));
  expect(others.filter((page) => !linked.includes(page))).toEqual([]);
});
