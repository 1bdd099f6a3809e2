import type { Language } from "tree-sitter";

declare const language: Language & { name: "aozora" };
export = language;
