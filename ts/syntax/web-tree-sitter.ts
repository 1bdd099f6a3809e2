import type { Tree as WebTree } from "web-tree-sitter";
import type { OwnedTree, TreeSitter } from "./tree.ts";

/** Without `runtime`, web-tree-sitter finds its own wasm file. */
export async function webTreeSitter(
  grammar: Uint8Array,
  webGrammar: Uint8Array,
  runtime?: Uint8Array,
): Promise<TreeSitter> {
  const { Language, Parser } = await import("web-tree-sitter");
  await Parser.init(runtime && { wasmBinary: runtime, locateFile: (name: string) => name });
  const parser = new Parser().setLanguage(await Language.load(grammar));
  const webParser = new Parser().setLanguage(await Language.load(webGrammar));
  return {
    parse: (text, old, web) =>
      (web ? webParser : parser).parse(text, old as WebTree | undefined) as OwnedTree,
  };
}
