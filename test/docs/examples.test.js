import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLI, win32 } from "../command.js";
import { folder } from "../folder.js";
import { aozora } from "../helpers.js";

const PAGES = ["README.md", "docs/api.md", "docs/queries.md"];

const blocks = (language) =>
  PAGES.flatMap((page) =>
    [
      ...readFileSync(page, "utf8").matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, "gs")),
    ].map(([, code]) => ({ page, code })),
  );

const runnable = blocks("js").filter(
  ({ code }) => aozora.runtime === "native" || !code.includes('"tree-sitter"'),
);

test.each(runnable)("a script in $page prints what its comments say", ({ code }) => {
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    input: code,
    encoding: "utf8",
  });
  expect(stderr).toBe("");
  expect(stdout.split("\n").filter(Boolean)).toEqual(
    [...code.matchAll(/^\/\/ (.*)/gm)].map(([, line]) => line),
  );
});

const commands = blocks("sh").flatMap(({ code }) =>
  code.split("\n").filter((line) => line.startsWith("aozora-ts")),
);

// The examples are written for a POSIX shell.
test.skipIf(win32).each(commands)("%s", (command) => {
  const cwd = folder();
  for (const name of ["corpus", "works"])
    cpSync("corpus/sample.aozora", join(cwd, name, "sample.aozora"));
  expect(
    spawnSync(command.replace("aozora-ts", `"${process.execPath}" "${CLI}"`), { cwd, shell: true })
      .status,
  ).toBe(0);
});
