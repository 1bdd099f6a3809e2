import type { Tree as WebTree } from "web-tree-sitter";
import type { OwnedTree, TreeSitter } from "./tree.ts";

/** Without `runtime`, web-tree-sitter finds its own wasm file. */
export async function webTreeSitter(
  grammar: Uint8Array,
  runtime?: Uint8Array,
): Promise<TreeSitter> {
  const { Language, Parser } = await import("web-tree-sitter");
  await Parser.init(runtime && { wasmBinary: runtime, locateFile: (name: string) => name });
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  return {
    parse: (text, old) => parser.parse(text, old as WebTree | undefined) as OwnedTree,
  };
}
