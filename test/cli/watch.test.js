import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CLI } from "../command.js";
import { folder } from "../folder.js";

test("--watch follows saves, also by renaming, and outlives a bad one", async () => {
  const cwd = folder({ "a.txt": "一" });
  const child = spawn(
    process.execPath,
    [CLI, "render", "a.txt", "--watch", "--fragment", "-o", "a.html"],
    { cwd, env: { ...process.env, LC_ALL: "C" } },
  );
  // Windows does not remove a folder that a process is still in.
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  let messages = "";
  child.stderr.on("data", (chunk) => {
    messages += chunk;
  });
  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  const page = () => readFileSync(join(cwd, "a.html"), "utf8");

  await soon(page).toBe("<p>一</p>\n");
  writeFileSync(join(cwd, "a.txt"), "\0\0\0\0");
  await soon(() => messages).toContain("not a text file");
  writeFileSync(join(cwd, "new"), "二");
  renameSync(join(cwd, "new"), join(cwd, "a.txt"));
  await soon(page).toBe("<p>二</p>\n");
});
