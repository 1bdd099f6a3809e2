import { execFileSync } from "node:child_process";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../folder.js";
import { read } from "./pages.js";

test("the lists of rules are what scripts/generate/rules.mjs writes", () => {
  const pages = ["docs/rules.md", "docs/ja/rules.md"];
  const cwd = folder(Object.fromEntries(pages.map((page) => [page, ""])));
  execFileSync(process.execPath, [resolve("scripts/generate/rules.mjs")], { cwd });
  for (const page of pages) expect(read(page), page).toBe(read(join(cwd, page)));
});
