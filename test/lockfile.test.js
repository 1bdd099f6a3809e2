import { expect, test } from "vitest";
import lock from "../package-lock.json";

// npm 10 ignores `allowScripts`, but runs a locked package's script only if the lock file flags it.
// npm puts the flag back when it changes this package's version; delete that line again.
test("an install does not run tree-sitter-cli's script, which downloads from outside the registry", () => {
  expect(lock.packages["node_modules/tree-sitter-cli"]).not.toHaveProperty("hasInstallScript");
});
