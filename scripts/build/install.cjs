// Builds the native addon if it can. The toolkit runs on wasm without it, so this never fails.

const { spawnSync } = require("node:child_process");

const { status } = spawnSync(process.execPath, [require.resolve("node-gyp-build/bin.js")], {
  stdio: "ignore",
});
if (status !== 0) console.log("tree-sitter-aozora: no native build; the toolkit will use wasm.");
