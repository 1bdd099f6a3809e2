// The extension's server runs from its own bundle, away from this package and its dependencies.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startClient } from "./support/lsp-client.mjs";

const [vsix = "out/aozora.vsix"] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "aozora-"));
execFileSync("python3", ["-m", "zipfile", "--extract", vsix, folder]);
const client = await startClient({}, [join(folder, "extension/server.js"), "--stdio"]);
try {
  assert.equal((await client.open("霧《きり》\n字《"))[0].code, "unclosed-bracket");
  const [first, second] = await client.ask("aozora/blocks");
  assert.match(first.html, /<rt>きり/);
  const again = await client.ask("aozora/blocks", { known: [first.key] });
  assert.deepEqual(
    again.map(({ html }) => html),
    [undefined, second.html],
  );
  console.log("1 passed, 0 failed");
} finally {
  client.stop();
  rmSync(folder, { recursive: true });
}
