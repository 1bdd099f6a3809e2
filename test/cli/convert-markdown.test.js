import { expect, test } from "vitest";
import { cli } from "../command.js";
import { folder } from "../folder.js";

test("convert takes the format from the file's name, unless --from says it", () => {
  const cwd = folder({ "a.md": "それは**「約束」**だ\n" });
  const text = (...flags) => cli(["convert", "a.md", "--to", "text", ...flags], { cwd }).stdout;
  expect(text()).toBe("それは「約束」だ\n");
  expect(text("--from", "aozora")).toBe("それは**「約束」**だ\n");
});
