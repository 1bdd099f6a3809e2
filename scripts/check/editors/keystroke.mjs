// The benchmark's keystroke asks for all that Neovim really asks for: keystroke.mjs NVIM

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { REQUESTS } from "../../../bench/keystroke.mjs";

const flags = ["-n", "--headless", "--clean", "--cmd", "set rtp+=editors/neovim"];
const script = ["-S", "scripts/check/editors/neovim-keystroke.lua"];
const printed = execFileSync(process.argv[2], [...flags, "corpus/sample.aozora", ...script], {
  encoding: "utf8",
  timeout: 120_000,
});
const asked = JSON.parse(printed);
console.log(`After a keystroke, Neovim asks for ${asked.default.join(", ")}.`);
console.log(`With its hints and the server's folds on, it asks for ${asked.all.join(", ")}.`);
assert.ok(asked.default.length > 0, "Neovim asked for nothing.");
for (const method of [...asked.default, ...asked.all])
  assert.ok(
    REQUESTS.includes(method.replace("textDocument/", "")),
    `The benchmark lacks ${method}.`,
  );
