// Builds dist/ after an install in a clone, and before packing.
// For a git URL, npm does both in a temporary clone, where one build is enough.

import { execSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";

const BUILT = "out/built-for-git-url";

if (!existsSync(BUILT)) {
  execSync("npm run build", { stdio: "inherit" });
  if (process.env._PACOTE_NO_PREPARE_ !== undefined) writeFileSync(BUILT, "");
}
