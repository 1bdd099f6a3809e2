// Each editor's queries are ours, with the capture names that its themes know.

import { readFileSync, writeFileSync } from "node:fs";

// biome-ignore format: a table
const RENAMES = {
  "neovim/queries/aozora": { error: "comment.error", "markup.bold": "markup.strong" },
  "helix/queries/aozora": {
    "variable.member": "variable.other.member", "string.escape": "constant.character.escape",
    number: "constant.numeric", "markup.link": "markup.link.text", property: "label",
    "comment.documentation": "comment.block.documentation",
  },
  "zed/languages/aozora": {
    "markup.raw.block": "text.literal", "variable.member": "variable.special", "markup.bold": "emphasis.strong",
    "markup.italic": "emphasis", "markup.heading": "title", "markup.link": "link_text", "markup.link.url": "link_uri",
    "comment.documentation": "comment.doc", "markup.quote": "label", error: "hint",
  },
  emacs: {
    "markup.raw.block": "shadow", "variable.member": "font-lock-variable-name-face", string: "font-lock-string-face",
    constant: "font-lock-constant-face", "string.special": "font-lock-regexp-face", "string.escape": "font-lock-escape-face",
    attribute: "font-lock-preprocessor-face", "markup.bold": "bold", "markup.italic": "italic", type: "font-lock-type-face",
    "markup.heading": "font-lock-builtin-face", keyword: "font-lock-keyword-face",
    "punctuation.special": "font-lock-delimiter-face", function: "font-lock-function-name-face",
    operator: "font-lock-operator-face", property: "font-lock-property-name-face", "markup.link": "link",
    "markup.link.url": "link", "comment.documentation": "font-lock-doc-face", comment: "font-lock-comment-face",
    "markup.quote": "font-lock-doc-markup-face", number: "font-lock-number-face",
    "punctuation.bracket": "font-lock-bracket-face", error: "font-lock-warning-face",
  },
};

/** An editor's queries cannot know the dialect. Where a | is a slip, the server says so. */
const BAR = '\n((lookalike) @punctuation.bracket (#eq? @punctuation.bracket "|"))\n';

function derive(query, path, names) {
  const own = readFileSync(`queries/${query}.scm`, "utf8").replace(/^; Generated.*\n\n/, "");
  // Emacs spells its predicates otherwise in each release.
  const source = query === "highlights" && !path.startsWith("emacs") ? own + BAR : own;
  const renamed = source.replace(/@([\w.]+)/g, (_, name) => `@${names[name] ?? name}`);
  writeFileSync(`editors/${path}.scm`, `; Generated from queries/${query}.scm.\n\n${renamed}`);
}

for (const [folder, names] of Object.entries(RENAMES))
  derive("highlights", `${folder}/highlights`, names);
derive("folds", "neovim/queries/aozora/folds", {});
derive("tags", "zed/languages/aozora/outline", { "definition.section": "item" });
derive("tags", "emacs/tags", {});
