const { join } = require("node:path");

let binding;
try {
  binding = require("node-gyp-build")(join(__dirname, "..", ".."));
} catch (cause) {
  throw new Error(
    "tree-sitter-aozora has no native build here. Install a C compiler and run " +
      '`npm rebuild tree-sitter-aozora`, or use "tree-sitter-aozora/toolkit", which needs none.',
    { cause },
  );
}

module.exports = {
  name: "aozora",
  language: binding.language,
  nodeTypeInfo: require("../../src/node-types.json"),
};
