import type { Tree } from "../../syntax/tree.ts";
import { load } from "../../toolkit.ts";
import { displayName, eachFile, type InputOptions, readText } from "../inputs.ts";
import { json, oneLine, print } from "../terminal.ts";

/** Unclosed containers nest without bound; indenting them all would be quadratic. */
const MAX_INDENT = 40;

/** The named nodes with their offsets, and the text of each leaf. */
function outline(tree: Tree, text: string): string {
  const cursor = tree.walk();
  const named: boolean[] = [];
  let output = "";
  let depth = 0;
  let leaf = "";
  for (let done = false; !done; ) {
    named.push(cursor.nodeIsNamed);
    if (cursor.nodeIsNamed) {
      const { currentFieldName: field, nodeType, startIndex, endIndex } = cursor;
      const indent = depth === 0 ? "" : `\n${"  ".repeat(Math.min(depth, MAX_INDENT))}`;
      output += `${indent}(${nodeType} ${startIndex}..${endIndex}`.replace(
        "(",
        field ? `${field}: (` : "(",
      );
      depth++;
    }
    if (cursor.gotoFirstChild()) continue;
    if (named.at(-1)) leaf = ` ${json(text.slice(cursor.startIndex, cursor.endIndex)).trimEnd()}`;
    do {
      if (named.pop()) {
        output += `${leaf})`;
        leaf = "";
        depth--;
      }
      if (cursor.gotoNextSibling()) break;
      done = !cursor.gotoParent();
    } while (!done);
  }
  cursor.delete?.();
  return `${output}\n`;
}

export async function parse(files: string[], flags: InputOptions): Promise<void> {
  const aozora = await load();
  await eachFile(files, async (file) => {
    const document = aozora.parse(await readText(file, flags));
    if (files.length > 1) print(`; ${oneLine(displayName(file))}\n`);
    print(outline(document.tree, document.text));
    document.dispose();
  });
}
