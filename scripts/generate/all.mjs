// Regenerates every committed file that is derived from another.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { treeSitter } from "./tree-sitter.mjs";

// ABI 14 is the newest that Neovim 0.7 loads.
treeSitter(["generate", "--abi", "14"]);
await import("./wasm.mjs");

writeFileSync(
  "ts/encoding/jis-x-0213.json",
  execFileSync("python3", ["scripts/generate/jis-table.py"]),
);

await import("./queries.mjs");
await import("./vocabulary.mjs");
await import("./rules.mjs");
await import("./editors.mjs");
