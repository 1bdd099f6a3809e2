// Puts this machine's addon into the package, so that a like machine needs no compiler.

import { cpSync, existsSync } from "node:fs";

const addon = "build/Release/tree_sitter_aozora_binding.node";
if (existsSync(addon))
  cpSync(addon, `prebuilds/${process.platform}-${process.arch}/tree-sitter-aozora.node`);
