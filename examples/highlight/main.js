// The bundler turns a .scm import into the file's text, and a .wasm import into its address.
import highlights from "tree-sitter-aozora/queries/highlights.scm";
import grammarFile from "tree-sitter-aozora/tree-sitter-aozora.wasm";
import { Language, Parser, Query } from "web-tree-sitter";
import runtimeFile from "web-tree-sitter/web-tree-sitter.wasm";

const locate = (file) => new URL(file, import.meta.url).href;

await Parser.init({ locateFile: () => locate(runtimeFile) });
const language = await Language.load(locate(grammarFile));
const parser = new Parser().setLanguage(language);
const query = new Query(language, highlights);

/** The name of the capture for each UTF-16 unit of the text. */
function captureNames(text) {
  const tree = parser.parse(text);
  const names = new Array(text.length).fill("");
  // An inner node paints over the outer one. On the same node, the later pattern wins.
  const length = ({ node }) => node.endIndex - node.startIndex;
  const captures = query
    .captures(tree.rootNode)
    .sort((a, b) => length(b) - length(a) || a.patternIndex - b.patternIndex);
  for (const { name, node } of captures) names.fill(name, node.startIndex, node.endIndex);
  tree.delete();
  return names;
}

function highlight(text) {
  const names = captureNames(text);
  const spans = document.createDocumentFragment();
  let start = 0;
  for (let end = 1; end <= text.length; end++) {
    if (names[end] === names[start]) continue;
    const span = document.createElement("span");
    span.dataset.capture = names[start];
    // Set as text, so that a < in the source is never read as HTML.
    span.textContent = text.slice(start, end);
    spans.append(span);
    start = end;
  }
  return spans;
}

const source = document.querySelector("#source");
const result = document.querySelector("#result");
const update = () => result.replaceChildren(highlight(source.value));
source.addEventListener("input", update);
update();
