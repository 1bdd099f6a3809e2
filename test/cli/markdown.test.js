import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

const TEXT = "# 霧\n\n**朝《あさ》**と`夜《`。\n";

test("Markdown is known by its name or by --from", () => {
  const cwd = folder({ "a.md": TEXT });
  expect(cli(["check", "--strict", "a.md"], { cwd }).status).toBe(0);
  expect(cli(["check", "--strict", "--from", "markdown", "-"], { input: TEXT }).status).toBe(0);
  expect(cli(["check", "--strict", "--from", "aozora", "a.md"], { cwd }).status).toBe(1);
});

test("render sets Markdown, and highlight and fmt keep its markup", () => {
  const cwd = folder({ "a.md": TEXT });
  expect(cli(["render", "a.md"], { cwd }).stdout).toMatch(/<strong><ruby>.*<code>夜《<\/code>/);
  for (const command of ["highlight", "fmt"])
    expect(cli([command, "a.md"], { cwd }).stdout).toBe(TEXT);
});
